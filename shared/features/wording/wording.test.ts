import type { MemoryOffice } from '@shared/kernel/memory-office';
import { STATEWIDE } from '@shared/kernel/scopes';
import { missingFromFont } from '@shared/letters/glyphs';
import { renderPdf } from '@shared/letters/render-pdf';
import { blanksIn, type Editions } from '@shared/letters/wording';
import { beforeEach, describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { openHeadquarters, publishTo } from '../headquarters.fixture';
import { type Letter, letterKind } from '../letters';
import { MANOR, refusalsOf, refused, TrialCase, warned } from '../office.fixture';
import { noticeOfObligation, setPatientPay } from '../patient-pay';
import { Casework } from '../patient-pay/casework.fixture';
import {
  CATALOGUES,
  Catalogue,
  findMeaning,
  LIBRARY,
  lagsEnglish,
  languagesOf,
  publishWording,
  restoreWording,
  roomFor,
  shippedTexts,
  subjectOfText,
  textsInForce,
} from '.';

const TODAY = '2026-03-02';
const HELP = { catalogue: 'every-notice', key: 'help', effective: TODAY } as const;
const RING = 'Ring {phone} and ask for {worker}.';
const SHIPPED = shippedTexts(HELP.catalogue, TODAY).get(HELP.key);

describe('at headquarters', () => {
  let headquarters: MemoryOffice;
  beforeEach(() => {
    headquarters = openHeadquarters(TODAY);
  });
  const publish = (changes: object = {}) =>
    headquarters.run(publishWording, { ...HELP, text: RING, ...changes });
  const restore = (effective: string) => headquarters.run(restoreWording, { ...HELP, effective });
  const textsOn = (...days: string[]) =>
    days.map((day) => textsInForce(headquarters.recordsOf(''), HELP.catalogue, day).get(HELP.key));

  it('a wording holds from its day until the next, and the shipped text can come back', () => {
    publish({ effective: '2026-04-01' });
    expect(headquarters.log.at(-1)?.changes).toMatchObject([
      { scope: STATEWIDE, subject: subjectOfText(HELP) },
    ]);
    restore('2026-06-01');
    expect(textsOn('2026-03-31', '2026-04-01', '2026-05-31', '2026-06-01')).toEqual([
      SHIPPED,
      RING,
      RING,
      SHIPPED,
    ]);
  });

  it('a change to come outlasts an earlier one, with a warning, and can be called off', () => {
    publish({ effective: '2026-04-01' });
    expect(warned(publish({ text: `${RING} Soon.` }))).toEqual(['INPUT effective']);
    expect(textsOn(TODAY, '2026-04-01')).toEqual([`${RING} Soon.`, RING]);
    restore('2026-04-01');
    expect(textsOn('2026-04-01')).toEqual([SHIPPED]);
  });

  it.each([
    ['Ring {phone}, {worker} or {boss}.', 'Nothing fills {boss}.'],
    ['Ring {phone}.', 'Keep {worker} in the text'],
    [`${RING} { phone }`, 'A brace is out of place'],
    [`${RING} 你`, 'cannot print 你'],
    [RING.repeat(20), 'so that it fits'],
    [' ', 'Enter the text.'],
    [SHIPPED, 'already have these words'],
  ])('refuses bad text %#', (text, message) => {
    expect(refusalsOf(publish({ text }))).toMatchObject([
      { field: 'text', message: expect.stringContaining(message) },
    ]);
  });

  it('refuses a day gone by, a text that does not exist, and a way back from nothing', () => {
    expect(refused(publish({ effective: '2026-03-01' }))).toEqual(['INPUT effective']);
    expect(refused(publish({ key: 'constructor' }))).toEqual(['INPUT key']);
    expect(refused(restore(TODAY))).toEqual(['INPUT text']);
  });

  it('each language has its own wordings, and a translation that is left behind is found', () => {
    const spanish = () => textsInForce(headquarters.recordsOf(''), HELP.catalogue, TODAY, 'es').get(HELP.key);
    const lags = () => lagsEnglish(headquarters.recordsOf(''), { ...HELP, language: 'es' }, '2026-04-01');
    expect(lags()).toBe(false);
    publish();
    expect([spanish(), lags()]).toEqual([expect.stringContaining('Llame a'), true]);
    publish({ language: 'es', text: 'Marque {phone}: {worker}.' });
    expect([...textsOn(TODAY), spanish(), lags()]).toEqual([RING, 'Marque {phone}: {worker}.', false]);
    publish({ text: `${RING} Soon.`, effective: '2026-04-01' });
    expect(lags()).toBe(true);
    publish({ language: 'es', text: 'Marque {phone}: {worker}.', effective: '2026-04-01' });
    expect(lags()).toBe(false);
    expect(refused(publish({ catalogue: 'billing-authorization', language: 'es' }))).toEqual([
      'INPUT language',
    ]);
  });

  it('a wording whose blanks a release has changed gives way to the shipped text', () => {
    publish();
    const records = headquarters.recordsOf('');
    const stored = records.findStored(headquarters.log.at(-1)?.changes[0]?.id ?? '');
    const outdated = stored ? [{ ...stored, data: { ...stored.data, text: 'Ring {pager}.' } }] : [];
    expect(textsInForce(records.with(outdated), HELP.catalogue, TODAY).get(HELP.key)).toBe(SHIPPED);
  });
});

it.each(Catalogue.options)('explains every blank of %s', (catalogue) => {
  const blanks = blanksIn([...shippedTexts(catalogue, '2199-12-31').values()].join(' '));
  expect(blanks.filter((blank) => !findMeaning(catalogue, blank))).toEqual([]);
});

it.each(Catalogue.options.filter((each) => languagesOf(each).includes('es')))(
  'the Spanish of %s has the editions, keys and blanks of the English, in letters that print',
  (catalogue) => {
    const { editions, translations } = CATALOGUES[catalogue];
    const spanish: Editions = 'es' in translations ? translations.es : [];
    const shapeOf = (each: Editions) =>
      each.map(({ effective, texts }) => [
        effective,
        Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, blanksIn(text)])),
      ]);
    expect(shapeOf(spanish)).toEqual(shapeOf(editions));
    expect(missingFromFont(JSON.stringify(spanish))).toEqual([]);
  },
);

describe('in an office', () => {
  async function printed(letter: Letter | undefined): Promise<string> {
    const [copy] = letter?.copies ?? [];
    if (!copy) throw new Error('No letter was written');
    const pages = await readPdf((await renderPdf(copy)).bytes);
    return pages.map(({ text }) => text).join(' ');
  }

  it('notices use a wording from its day, and one already issued stays as it was', async () => {
    const work = Casework.notified(TODAY, { ssa: 1240 });
    const [first] = work.records.all(letterKind);
    publishTo(work.office, publishWording, { ...HELP, text: RING, effective: '2026-03-04' });
    publishTo(work.office, publishWording, {
      catalogue: 'worksheet',
      key: 'ssa',
      text: 'SSA benefit',
      effective: TODAY,
    });

    expect(work.due).toBeUndefined();

    work.on('2026-03-03').change('2026-03-03', { ssa: 1200 });
    const early = await printed(work.mail()[0]);
    expect(early).toContain('SSA benefit');
    expect(early).toContain('Call Sam Sample at');
    work.on('2026-03-04').change('2026-03-04', { ssa: 1100 });
    expect(await printed(work.mail()[0])).toContain('Ring (540) 555-0101 and ask for Sam Sample.');
    expect(work.records.all(letterKind)[0]).toEqual(first);
    expect(await printed(first)).not.toContain('SSA benefit');
  });

  it('a Spanish notice uses the Spanish wording, and never the English one', async () => {
    const work = Casework.notified(TODAY, { ssa: 1240 }, { member: { language: 'Spanish' } });
    publishTo(work.office, publishWording, { ...HELP, text: RING });
    publishTo(work.office, publishWording, { ...HELP, key: 'help.lead', language: 'es', text: '¿Dudas?' });
    work.change(TODAY, { ssa: 1200 });
    expect(await printed(work.mail()[0])).toContain('¿Dudas? Llame a Sam Sample');
  });

  it('letters can still be printed when every text is as long as it may be', async () => {
    const trial = new TrialCase('020', {}, TODAY);
    for (const catalogue of Catalogue.options.filter((each) => each !== LIBRARY)) {
      for (const [key, shipped] of shippedTexts(catalogue, TODAY)) {
        const text = `${shipped} ${'WORDY '.repeat(200)}`.slice(0, roomFor(shipped));
        publishTo(trial.office, publishWording, { catalogue, key, text, effective: TODAY });
      }
    }
    const authorization = trial.issue(trial.admit({ begin: '2026-03-01' }));
    expect(await printed(authorization)).toContain('ATTN BILLING OFFICE WORDY');
    trial.must(setPatientPay, { reason: 'IA', begin: '2026-03-01', budget: { setting: 'NF', ssa: 124_000 } });
    const [notice] = trial.must(noticeOfObligation.issue, { key: noticeOfObligation.name });
    expect(await printed(notice)).toContain(`you pay $1,200.00 a month to ${MANOR.name}. WORDY`);
  });
});
