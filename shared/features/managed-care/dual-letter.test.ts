import { Standards } from '@shared/kernel/standards';
import { renderPdf } from '@shared/letters/render-pdf';
import { windowLines } from '@shared/letters/window.fixture';
import { mailDueLetters } from '@shared/sample/trial-office';
import { beforeEach, describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { providerName } from '../level-of-care';
import { caseworkLines } from '../merge';
import { type CareGiven, MANOR, refused, TrialCase, warned } from '../office.fixture';
import { addProvider } from '../providers';
import {
  addPriorAuthorization,
  correctEnrollment,
  dualEnrollmentLetter,
  enrollInPlan,
  voidEnrollment,
  voidPriorAuthorization,
} from '.';

const PLAN = { type: 'MCO', name: 'Sample Health Plan', begin: '2016-02-01' } as const;
const [SERVICING, REFERRING] = [MANOR.name, 'Mock Haven'];
let trial: TrialCase;
beforeEach(() => {
  trial = new TrialCase();
});

const onWaiver = (changes: Partial<CareGiven> = {}) =>
  trial.admit({ code: '9', begin: '2016-01-10', ...changes });
const authorize = (changes: object = {}) =>
  trial.run(addPriorAuthorization, {
    code: '9',
    servicingProviderId: trial.manor,
    begin: '2016-01-10',
    ...changes,
  });
const toTell = () =>
  dualEnrollmentLetter
    .due(trial.records, Standards.shipped)
    .map(({ providerId }) => providerName(trial.records, providerId));
const mail = () => mailDueLetters(trial.office, trial.memberId);

describe('LOC-32 AS-O-148', () => {
  it.each([
    ['9', 1],
    ['A', 1],
    ['R', 1],
    ['S', 1],
    ['T', 1],
    ['Y', 1],
    ['MP', 0],
    ['PP', 0],
    ['1', 0],
  ] as const)('for an MCO and level %s falls due %i time(s)', (code, count) => {
    trial.must(enrollInPlan, PLAN);
    onWaiver({ code });
    expect(toTell()).toHaveLength(count);
  });

  it('needs a shared day with an MCO, and an approved waiver', () => {
    onWaiver({ end: '2016-01-31', endReason: 'discharged' });
    const { id } = trial.must(enrollInPlan, PLAN);
    expect(toTell()).toEqual([]);
    trial.must(correctEnrollment, { ...PLAN, id, begin: '2016-01-31', type: 'PCP' });
    expect(toTell()).toEqual([]);
    trial.must(correctEnrollment, { ...PLAN, id, begin: '2016-01-31' });
    expect(toTell()).toEqual([SERVICING]);
    trial.must(voidEnrollment, { id });
    expect(toTell()).toEqual([]);

    trial = new TrialCase('007');
    onWaiver();
    trial.must(enrollInPlan, PLAN);
    expect(toTell()).toEqual([]);
  });

  it("goes to the authorization's providers in place of the segment's, each once", () => {
    onWaiver({ providerId: trial.haven });
    trial.must(enrollInPlan, PLAN);
    authorize({ end: '2016-01-31' });
    expect(toTell()).toEqual([REFERRING]);
    authorize({ referringProviderId: trial.manor });
    expect(toTell()).toEqual([SERVICING]);
    const second = authorize({ referringProviderId: trial.haven });
    expect(toTell()).toEqual([SERVICING, REFERRING]);
    trial.must(voidPriorAuthorization, { id: second.ok ? second.result.id : '' });
    expect(toTell()).toEqual([SERVICING]);
  });

  it('is sent once for an overlap, however its dates are corrected, and to a provider who comes later', () => {
    onWaiver();
    const { id } = trial.must(enrollInPlan, PLAN);
    mail();
    trial.must(correctEnrollment, { ...PLAN, id, begin: '2016-02-15', end: '2016-12-31' });
    expect(toTell()).toEqual([]);
    onWaiver({ providerId: trial.haven, begin: '2016-03-01' });
    expect(toTell()).toEqual([REFERRING]);
    mail();
    expect([toTell(), trial.tasks.filter(({ rule }) => rule === 'LETTER')]).toEqual([[], []]);
  });

  it('is sent again for another plan, and after a break in the waiver', () => {
    const care = onWaiver();
    trial.must(enrollInPlan, PLAN);
    mail();
    trial.must(enrollInPlan, { ...PLAN, name: 'Mock Care', begin: '2016-03-01' });
    expect(mail().map(({ about }) => about)).toEqual([
      'With Mock Care and in a waiver from March 1, 2016 on.',
    ]);
    trial.correct(care, { end: '2016-03-05', endReason: 'discharged' });
    expect(toTell()).toEqual([]);
    onWaiver({ begin: '2016-03-10' });
    expect(toTell()).toEqual([SERVICING]);
  });

  it('LOC-27 is to be withdrawn if its dates, its reader or its cause change before it is mailed', () => {
    const isOutdated = () => trial.tasks.some(({ text }) => /managed care.*Withdraw it/.test(text));
    onWaiver();
    const { id } = trial.must(enrollInPlan, PLAN);
    const [{ key = '' } = {}] = dualEnrollmentLetter.due(trial.records, Standards.shipped);
    trial.office.must(dualEnrollmentLetter.issue, { subject: trial.memberId, key });
    expect(isOutdated()).toBe(false);
    trial.must(correctEnrollment, { ...PLAN, id, end: '2016-06-30' });
    expect(isOutdated()).toBe(true);
    trial.must(correctEnrollment, { ...PLAN, id });
    const other = authorize({ servicingProviderId: trial.haven });
    expect(isOutdated()).toBe(true);
    trial.must(voidPriorAuthorization, { id: other.ok ? other.result.id : '' });
    expect(isOutdated()).toBe(false);
    trial.must(voidEnrollment, { id });
    expect(isOutdated()).toBe(true);
  });

  it('raises a task while there is nobody to tell', () => {
    onWaiver({ providerId: null });
    trial.must(enrollInPlan, PLAN);
    const rules = () => trial.tasks.map(({ rule }) => rule);
    expect(rules()).toContain('LOC-32');
    authorize();
    expect(rules()).not.toContain('LOC-32');
  });
});

it('checks an authorization against the providers and the waiver on file', () => {
  expect(warned(authorize())).toEqual(['LOC-32 code']);
  expect(refused(authorize({ code: '1' }))).toEqual(['INPUT code']);
  expect(refused(authorize({ referringProviderId: trial.memberId }))).toEqual(['INPUT']);
});

it('names plans and authorizations among what a merge would leave behind', () => {
  trial.must(enrollInPlan, PLAN);
  authorize();
  expect(caseworkLines(trial.records).join()).toMatch(
    /Managed care with Sample Health Plan.*Prior authorization/,
  );
});

describe('on paper', () => {
  const print = () =>
    Promise.all(
      mail().flatMap(({ copies }) => copies.map(async (copy) => readPdf((await renderPdf(copy)).bytes))),
    );

  it('LOC-32 states the MCO, the waiver and the overlap to each provider', async () => {
    onWaiver();
    trial.must(enrollInPlan, { ...PLAN, end: '2016-06-30' });
    authorize({ referringProviderId: trial.haven });
    const letters = await print();
    expect(letters.map(windowLines)).toEqual(
      [SERVICING, REFERRING].map((name) => [
        'ATTN ADMINISTRATOR',
        name.toUpperCase(),
        '400 SPECIMEN ROAD SUITE 2',
        'SAMPLETON VA 24000',
      ]),
    );
    const texts = letters.flat().map(({ text }) => text);
    expect(texts.map((text) => /as the (\w+) provider/.exec(text)?.[1])).toEqual(['servicing', 'referring']);
    for (const text of texts) {
      expect(text).toContain('Date March 14, 2016 Member Example, Ada B. Member ID 250-163451-111');
      expect(text).toContain('Sample Health Plan 02/01/2016 06/30/2016');
      expect(text).toContain('(9) 01/10/2016 Ongoing Both at once 02/01/2016 06/30/2016');
      expect(text).toMatch(/for your information.*AS-O-148/);
      expect(text).not.toMatch(/728-?01-?0001/);
    }
  });

  it('keeps the longest names whole, on one page', async () => {
    const [lastName, firstName, long] = [
      'W'.repeat(28),
      'M'.repeat(24),
      'WWWWWWWWW '.repeat(6).replace(/ $/, 'X'),
    ];
    trial = new TrialCase('020', { lastName, firstName, suffix: 'WWWW' });
    onWaiver({ providerId: trial.office.must(addProvider, { ...MANOR, name: long, number: '1205942703' }) });
    trial.must(enrollInPlan, { ...PLAN, name: long });
    const [pages = []] = await print();
    expect(pages).toHaveLength(1);
    expect(pages[0]?.text).toContain(`${firstName} B. ${lastName} WWWW`);
    expect(pages[0]?.text).toContain(`Managed care organization: ${long}`);
  });
});
