import { COVERAGE_GROUPS, PROGRAMS } from '@shared/kernel/packs';
import { holds } from '@shared/kernel/property.fixture';
import { Standards } from '@shared/kernel/standards';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { denyApplication } from '../applications';
import { actionsOf, isTold, personName, untoldActions } from '../cases';
import { close, correctStart, markOpenedInError, moveGroup, takeBack } from '../changes';
import { SHIPPED_RULES } from '../notice-rules';
import { shippedTexts } from '../wording';
import { caseNotice, markWrittenByHand } from '.';
import { TrialNotices } from './contents.fixture';

const TODAY = '2026-04-23';
const comment = 'Typed wrongly';

function approved(group: string | object, terms: object = {}, more: object = {}, member: object = {}) {
  const trial = new TrialNotices(TODAY, member);
  const [{ id: coverageId }] = trial.decide({ [trial.headId]: group }, terms, more);
  const start = (begin: string) => trial.must(correctStart, { coverageId, begin, comment });
  return { trial, coverageId, start };
}

const told = (...given: Parameters<typeof approved>) => approved(...given).trial.notices()[0];
const dueOf = (trial: TrialNotices) => caseNotice.due(trial.records, Standards.shipped);

describe('events', () => {
  test('AN-3: coverage that makes no notices leaves nothing untold, then or later, but its closure is told', () => {
    const trial = new TrialNotices(TODAY);
    trial.setRule('coverageSettings', ['la-family'], { makesNotices: false });
    trial.decide({ [trial.headId]: 'la-family' });
    expect(actionsOf(trial.records).map((each) => isTold(each, trial.records))).toEqual([true]);
    trial.must(close, { program: 'la-medicaid', reason: 'request' });
    trial.setRule('coverageSettings', ['la-family'], { makesNotices: true });
    expect(trial.notices().map(({ codes }) => codes)).toEqual(['C01 S53']);
  });

  test('AN-4: a start that comes back to what was told needs no letter, and holds up nothing', () => {
    const { trial, start } = approved('la-family');
    trial.notices();
    start('2026-03-01');
    expect(dueOf(trial)).toHaveLength(1);
    start('2026-04-01');
    expect([dueOf(trial), untoldActions(trial.records)]).toEqual([[], []]);
    start('2026-02-01');
    expect(trial.notices()[0].text).toContain('Feb 2026 - Mar 2026');
  });

  test('AN-6: coverage that was opened in error before anyone heard of it is never mentioned', () => {
    const trial = new TrialNotices(TODAY);
    const [, wrong] = trial.decide({ [trial.child('Al')]: 'la-child', [trial.child('Bo')]: 'la-child' });
    trial.must(markOpenedInError, { coverageId: wrong.id, comment });
    const [{ text }] = trial.notices();
    expect([text.includes('Al Example is covered'), text.includes('Bo Example')]).toEqual([true, false]);
    expect(untoldActions(trial.records)).toEqual([]);
  });

  test('AN-6, AN-8: a correction names the earlier notice, and the old and new values', () => {
    const { trial, coverageId, start } = approved('la-cancer');
    start('2026-08-01');
    trial.notices();
    trial.on('2026-05-04');
    start('2026-07-01');
    expect(trial.notices()[0].text).toContain(
      'This corrects our letter of April 23, 2026. It said that coverage for Ada B. Example begins on August 1, 2026. The right day is July 1, 2026.',
    );
    trial.on('2026-05-11').must(markOpenedInError, { coverageId, comment: 'Another person applied.' });
    const [{ codes, text }] = trial.notices();
    expect(codes).toBe('C07 S53');
    expect(text).toMatch(
      /by mistake.*letter of May 4, 2026.*July 1, 2026.*Another person applied.*to keep your benefits/s,
    );
  });

  test('AN-8: a closure that is taken back names its letter and its last day', () => {
    const { trial } = approved('la-family');
    const { id: closureId } = trial.must(close, { program: 'la-medicaid', reason: 'request' });
    expect(trial.notices()[0].codes).toMatch(/^A01 C01 /);
    trial.on('2026-05-04').must(takeBack, { closureId, comment });
    expect(trial.notices()[0].text).toContain(
      'We wrote on April 23, 2026 that it would end or change after May 31, 2026.',
    );
  });
});

describe('coverage that follows a closure', () => {
  function followed(next: Record<string, string>) {
    const trial = new TrialNotices(TODAY);
    const ids = { ada: trial.headId, al: trial.child('Al') };
    trial.cover('la-family', '2025-01-01');
    trial.cover('la-child', '2025-01-01', { personId: ids.al });
    trial.must(close, { program: 'la-medicaid', reason: 'no-contact' });
    const people = Object.fromEntries(Object.entries(next).map(([name, group]) => [ids[name], group]));
    for (const { id } of trial.decide(people))
      trial.must(correctStart, { coverageId: id, begin: '2026-06-01', comment });
    return trial;
  }

  test('AN-9: a change that gives less keeps its reason, its advance notice and the right to keep benefits', () => {
    const trial = followed({ ada: 'la-qmb', al: 'la-child-expansion' });
    expect(dueOf(trial).map(({ mailBy }) => mailBy)).toEqual(['2026-05-21']);
    const [{ codes, text }] = trial.notices();
    expect(codes).toBe('C03 C03 S50 S52 S53');
    expect(text).toMatch(
      /changes on June 1, 2026.*only for Medicare premiums.*not been able to reach you.*to keep your benefits/s,
    );
  });

  test('AN-9: the closure is left for those whom nothing follows for', () => {
    const [{ text }, ...others] = followed({ al: 'la-child-expansion' }).notices();
    expect(text).toMatch(
      /Medicaid for Ada B. Example ends on May 31, 2026.*for Al Example changes on June 1/s,
    );
    expect(others).toEqual([]);
  });

  test('AN-9: the same group again is only an approval, and no change is adverse that gives as much', () => {
    const trial = followed({ ada: 'la-family', al: 'la-child-expansion' });
    expect(dueOf(trial).map(({ mailBy }) => mailBy)).toEqual([null]);
    const [{ codes, text }] = trial.notices();
    expect(codes).toMatch(/^A01 C03 /);
    expect([text.includes('ends on'), untoldActions(trial.records)]).toEqual([false, []]);
  });

  test('AN-9: coverage that is added after the closure was told is a plain approval', () => {
    const trial = new TrialNotices(TODAY);
    trial.cover('la-pregnancy', '2025-09-01');
    trial.must(close, { program: 'la-medicaid', reason: 'request' });
    trial.notices();
    trial.decide({ [trial.headId]: 'la-family' });
    expect(trial.notices()[0].codes).toMatch(/^A01 M21 M20 /);
  });
});

describe('approvals', () => {
  test.each([
    ['la-family', { source: 'cash-refused' }, {}, '18-Ex Parte', 'A01 A03 M21 S54 S51 S52 S53 A07'],
    ['la-family', {}, { forNotice: { isExParte: true } }, '18-Ex Parte', 'A01 M21 S54 S51 S52 S53 A07'],
    ['la-acute-care', {}, {}, '18-G', 'A08 M21 S54 S51 S52 S53 A07'],
    ['la-pregnancy', {}, {}, '18-PW', 'A01 M21 A06 S54 S51 S52 S53 A07'],
    ['la-emergency', {}, {}, '18-EMS', 'A01 A06 S53'],
    ['la-needy', {}, {}, '18-MNP', 'A01 M21 S51 S52 S53 A07'],
    ['la-slmb', {}, {}, '18-MSP', 'A01 S52 S53'],
    ['la-qdwi', {}, {}, '18-QDWI', 'A01 S52 S53'],
  ])('AN-10, AN-14: %s %o %o', (group, terms, more, type, codes) => {
    expect(told(group, terms, more)).toMatchObject({ type, codes });
  });

  test('AN-10: the notice names the office that takes the case over', () => {
    const trial = new TrialNotices(TODAY);
    const forNotice = { forwardedToId: trial.partner('medicaid-office') };
    trial.decide({ [trial.headId]: 'la-family' }, {}, { forNotice });
    expect(trial.notices()[0].text).toContain('call Sample Bayou Clinic at (225) 555-0102');
  });

  test('AN-10, AN-23: presumptive coverage gets no notice of its own where the regular application is in', () => {
    const presumptive = (hasPregnancyApplication: boolean) => {
      const trial = new TrialNotices(TODAY);
      const terms = {
        source: 'presumptive',
        partnerId: trial.partner('qualified-provider'),
        hasPregnancyApplication,
      };
      trial.decide({ [trial.headId]: 'la-presumptive' }, terms);
      return trial;
    };
    const applied = presumptive(true);
    expect([dueOf(applied), untoldActions(applied.records)]).toEqual([[], []]);
    const both = presumptive(false);
    const [{ id: coverageId }] = both.decide({ [both.headId]: 'la-pregnancy' });
    expect(both.plan.notices.map(({ noticeType, decisions }) => [noticeType, decisions.length])).toEqual([
      ['18-PW', 2],
    ]);
    both.must(markOpenedInError, { coverageId, comment });
    expect(both.plan.notices.map(({ noticeType }) => noticeType)).toEqual(['18-PE']);
    both.decide({ [both.headId]: 'la-pregnancy' });
    expect(both.notices().map(({ codes }) => codes)).toEqual(['A01 M21 A06 S54 S51 S52 S53 A07']);
    expect(untoldActions(both.records)).toEqual([]);
  });

  test('AN-22: SLMB beside earlier coverage has its own notice', () => {
    const trial = new TrialNotices(TODAY);
    trial.cover('la-family', '2025-01-01');
    trial.decide({ [trial.headId]: 'la-slmb' });
    expect(trial.notices()).toMatchObject([{ type: '18-MSP', codes: 'A12 S51 S52 S53' }]);
  });

  test('AN-14: statements go by age, Medicare and the card, and flyers go once to a case', () => {
    const trial = new TrialNotices(TODAY, { birthDate: '1961-04-23' });
    const [baby, grown] = [trial.child('Al', '2021-04-24'), trial.child('Bo', '2005-04-23')];
    trial.cover('la-child', '2022-01-01', { personId: baby, end: '2024-12-31' });
    trial.decide({ [baby]: 'la-child', [grown]: 'la-pregnancy', [trial.headId]: 'la-cancer' });
    const [child, pregnant, aged] = trial.notices();
    expect([child.codes, child.flyers]).toEqual(['A01 M21 M20 S50 S54 S51 S52 S53 A07', 'F73 F74']);
    expect([pregnant.codes, aged.codes]).toEqual([
      'A01 M21 A06 S54 S51 S52 S53 A07',
      'A01 M21 S51 S52 S53 A07',
    ]);
    expect([pregnant.flyers, aged.flyers]).toEqual(['F76', '']);
  });

  test('AN-14: the worker can say that a card is reissued, and that primary care does not apply', () => {
    const trial = new TrialNotices(TODAY);
    trial.cover('la-family', '2022-01-01', { end: '2024-12-31' });
    const forNotice = { reissuedFor: [trial.headId], outsidePrimaryCare: [trial.headId] };
    trial.decide({ [trial.headId]: 'la-family' }, {}, { forNotice });
    expect(trial.notices()[0].codes).toBe('A01 M21 S51 S52 S53 A07');
  });

  test("AN-17: a spenddown's card date counts from its start, or is its end once that has passed", () => {
    const cardDay = (more: object) =>
      told('la-spenddown', { applied: '2026-03-02' }, more).of('A07')[0].values.cardDay;
    expect([cardDay({}), cardDay({ lastMonth: '2026-03', endReason: 'income' })]).toEqual([
      'March 9, 2026',
      'March 31, 2026',
    ]);
  });
});

describe('the tables', () => {
  const whyOf = (trial: TrialNotices) => trial.plan.unmapped.map(({ why }) => why);

  test('AN-13, AN-22: what is turned off is left to the worker, with the reason, and the rest goes ahead', () => {
    const trial = new TrialNotices(TODAY);
    trial.decide({ [trial.headId]: { group: 'la-family', plus: 'la-qmb' }, [trial.child('Al')]: 'la-child' });
    trial.setRule('groupMappings', ['LPEBS', 'A01'], { isActive: false });
    expect(whyOf(trial)).toEqual([
      'Headquarters has turned off the notice for “Approval” (Parent or caretaker).',
    ]);
    expect(trial.plan.notices.map(({ noticeType }) => noticeType)).toEqual(['18-CH']);
    const byHand = { actionIds: [trial.plan.unmapped[0].decision.id], mailed: TODAY, comment: 'In the file' };
    expect(trial.run(markWrittenByHand, byHand).warnings).toMatchObject([
      { message: expect.stringContaining('18-CH') },
    ]);
  });

  test('AN-13: a notice type that is turned off, and SSI that did not come from Social Security', () => {
    const { trial } = approved('la-cancer');
    trial.setRule('noticeTypes', ['18-BCC'], { isActive: false });
    expect(whyOf(trial)).toEqual([expect.stringContaining('18-BCC, which headquarters has turned off')]);
    expect(whyOf(approved('la-ssi').trial)).toEqual([expect.stringContaining('come from Social Security')]);
  });

  test('AN-17: a paragraph that needs a value which the case lacks stops the letter', () => {
    const { trial } = approved('la-family');
    trial.setRule('groupMappings', ['LPEBS', 'A01'], { paragraph: 'I11' });
    expect(dueOf(trial)[0].problem).toEqual({ kind: 'failed', why: expect.stringContaining('{newOffice}') });
  });

  test('AN-18: every program and group has a notice group, and a name in each language', () => {
    const programs = PROGRAMS.filter(({ groups }) => groups.length > 0).map(({ id }) => id);
    const groups = COVERAGE_GROUPS.map(({ id }) => id);
    const set = SHIPPED_RULES.coverageSettings.map(({ coverage }) => coverage);
    expect(new Set(set)).toEqual(new Set([...programs, ...groups]));
    const keys = [...programs.map((id) => `program.${id}`), ...groups.map((id) => `group.${id}`)];
    expect(keys.filter((key) => !shippedTexts('case-notice', TODAY).has(key))).toEqual([]);
  });
});

describe('the later actions', () => {
  test('AN-15: a request decides nothing, so it says nothing of appeals, and a denial brings the form', () => {
    const trial = new TrialNotices(TODAY).apply('la-medicaid');
    trial.proofs({ income: 'requested' }, { due: '2026-05-08' });
    const [request] = trial.notices();
    expect([request.type, request.codes, /appeal/i.test(request.text)]).toEqual(['RI', 'R04', false]);
    trial.do(denyApplication, { people: [trial.ruledOut('residence')] });
    expect(trial.notices()).toMatchObject([{ type: '18-G', codes: 'R01 S53' }]);
  });

  test("AN-15: a Spanish letter names groups in Spanish, and no other state promises Louisiana's programs", () => {
    const trial = new TrialNotices(TODAY, { language: 'Spanish' });
    const { id: coverageId } = trial.cover('wv-pickle', '2025-01-01');
    trial.must(moveGroup, { coverageId, group: 'wv-facility' });
    const [{ type, codes, text, letter }] = trial.notices();
    expect([type, codes]).toEqual(['CASE', 'C04 S52']);
    expect(text).toContain('Atención en un centro de enfermería');
    expect(letter.copies[0].blocks.map((block) => block.type)).not.toContain('form');
  });
});

test('AN-5, AN-14, AN-19, AN-20: whatever is decided together is told, once, with nothing repeated under a heading', () => {
  const groups = [
    'la-child',
    'la-child-expansion',
    'la-family',
    'la-cancer',
    'la-needy',
    'la-qmb',
    'la-emergency',
  ];
  const step = fc.record({
    act: fc.constantFrom('approve', 'approve', 'deny', 'close', 'earlier', 'error', 'mail'),
    who: fc.subarray([0, 1, 2], { minLength: 1 }),
    group: fc.constantFrom(...groups),
  });
  const property = fc.property(fc.array(step, { minLength: 2, maxLength: 6 }), (steps) => {
    const trial = new TrialNotices(TODAY);
    const people = [trial.headId, trial.child('Al'), trial.child('Bo')];
    const mail = (): void => {
      const fresh = trial.plan.notices.flatMap(({ actions }) => actions.flatMap(({ rows }) => rows));
      const notices = trial.notices();
      expect(new Set(notices.map(({ type }) => type)).size).toBe(notices.length);
      for (const { letter } of notices) {
        const { blocks } = letter.copies[0];
        const opens = ({ type }) => type === 'answer' || type === 'heading';
        const headings = blocks.flatMap((each) => (each.type === 'heading' ? each.text : []));
        expect(headings).toEqual([...new Set(headings)]);
        const placed = blocks.map((each, at) =>
          JSON.stringify([blocks.slice(0, at + 1).findLastIndex(opens), each]),
        );
        expect(placed).toEqual([...new Set(placed)]);
      }
      const page = notices.map(({ text }) => text).join('\n');
      for (const { coverage } of fresh) expect(page).toContain(personName(trial.records, coverage.personId));
      expect(untoldActions(trial.records)).toEqual([]);
    };
    for (const { act, who, group } of steps) {
      const ids = who.map((place) => people[place]);
      const coverageId = trial.coverages.find(({ personId }) => personId === ids[0])?.id;
      if (act === 'approve') trial.decide(Object.fromEntries(ids.map((id) => [id, group])));
      if (act === 'deny')
        trial
          .apply('la-medicaid', { personIds: ids })
          .do(denyApplication, { people: ids.map((id) => trial.ruledOut('residence', id)) });
      if (act === 'close')
        trial.run(close, { program: 'la-medicaid', reason: 'request', coverageIds: [coverageId] });
      if (act === 'earlier') trial.run(correctStart, { coverageId, begin: '2026-02-01', comment });
      if (act === 'error') trial.run(markOpenedInError, { coverageId, comment });
      if (act === 'mail') mail();
    }
    mail();
  });
  holds(property, 25);
});
