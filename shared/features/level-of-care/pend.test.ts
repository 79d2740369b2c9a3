import { describe, expect, it } from 'vitest';
import { AID_CATEGORIES, addEligibility, correctEligibility, eligibilityOf, undoDeath } from '../members';
import { type CareGiven, MANOR, refused, TrialCase } from '../office.fixture';
import { recordDeath, setPatientPay } from '../patient-pay';
import { updateProvider } from '../providers';
import { approveCare, careKind, type LevelCode, unbillableDays, voidCare } from '.';

const GRANT = ['012', '032', '052'];
const LIMITED = ['023', '043', '053', '055', '056', '063', '080'];
const FAMIS = ['005', '006', '007', '008', '009'];

const pendingIn = (code: LevelCode): Set<string> =>
  new Set(
    AID_CATEGORIES.map((each) => each.code).filter(
      (aid) => new TrialCase(aid).admit({ code }).status === 'pending',
    ),
  );

const careRules = ({ tasks }: TrialCase): string[] =>
  tasks.filter(({ place }) => place === 'level-of-care').map(({ rule }) => rule);

function endEligibility(trial: TrialCase, end: string): void {
  for (const { isVoid: _, ...period } of eligibilityOf(trial.records))
    trial.must(correctEligibility, { ...period, end });
}

it.each(['1', 'D', '9', 'PP'] as const)('LOC-7 and LOC-8 pend code %s in fifteen aid categories', (code) => {
  expect(pendingIn(code)).toEqual(new Set([...GRANT, ...LIMITED, ...FAMIS]));
});

it.each(['F', 'J', 'T'] as const)('LOC-9 does not pend code %s for an Auxiliary Grant', (code) => {
  expect(pendingIn(code)).toEqual(new Set([...LIMITED, ...FAMIS]));
});

it('LOC-7 never pends what is not long-term care', () => {
  expect(pendingIn('MW').size).toBe(0);
});

describe('LOC-10', () => {
  it.each([
    ['the category on the day of admission', '2016-02-01', { status: 'approved', pendCategory: null }],
    ['that day only, though a later one is better', '2016-01-31', { status: 'pending', pendCategory: '080' }],
    ['the earliest that overlaps, without one', '2015-12-01', { status: 'pending', pendCategory: '080' }],
  ])('tests %s', (_, begin, standing) => {
    const trial = new TrialCase('080');
    trial.must(addEligibility, { aidCategory: '020', begin: '2016-02-01' });
    expect(trial.admit({ begin })).toMatchObject(standing);
  });

  it('pends care without any eligibility, and keeps the reason true through a correction', () => {
    const trial = new TrialCase('080');
    const care = trial.admit({ begin: '2015-11-01', end: '2015-11-30', endReason: 'discharged' });
    expect(care).toMatchObject({ status: 'pending', pendCategory: null });
    expect(trial.correct(care, { end: null })).toMatchObject({
      result: { pendCategory: '080', endReason: null },
    });
  });
});

it('LOC-11 releases a pend only by approval, after the category is corrected, with a second letter', () => {
  const trial = new TrialCase('012');
  const care = trial.admit();
  trial.mail(trial.issue(care));
  expect(trial.tasks).toMatchObject([
    { rule: 'LOC-7', text: expect.stringContaining('012 (Aged, Auxiliary Grant)') },
  ]);
  expect(refused(trial.run(approveCare, { id: care.id }))).toEqual(['LOC-11']);

  trial.must(addEligibility, { aidCategory: '020', begin: '2016-03-01' });
  expect(trial.records.get(careKind, care.id).status).toBe('pending');
  expect([careRules(trial), trial.queue]).toEqual([['LOC-11'], []]);

  expect(trial.must(approveCare, { id: care.id })).toMatchObject({ status: 'approved', pendCategory: null });
  expect(careRules(trial)).toEqual([]);
  expect(trial.queue).toMatchObject([{ form: 'AS-O-116', about: 'Approved, admitted March 10, 2016.' }]);
});

describe('LOC-12', () => {
  it('leaves care approved after a move into a barred category, and says which days cannot be billed', () => {
    const trial = new TrialCase();
    const care = trial.admit();
    trial.must(addEligibility, { aidCategory: '053', begin: '2016-04-01', end: '2016-06-30' });
    expect(trial.records.get(careKind, care.id).status).toBe('approved');
    expect(unbillableDays(care, trial.records)).toEqual([{ begin: '2016-04-01', end: '2016-06-30' }]);
    expect(careRules(trial)).toEqual(['LOC-12']);
    trial.office.today = '2016-10-01';
    expect(careRules(trial)).toEqual([]);
  });

  it('raises no task for days paid privately before Medicaid began', () => {
    const trial = new TrialCase();
    const care = trial.admit({ begin: '2015-11-01' });
    expect(unbillableDays(care, trial.records)).toEqual([{ begin: '2015-11-01', end: '2015-12-31' }]);
    expect(careRules(trial)).toEqual([]);
  });

  it('raises one for care that was never covered, up to the day before death', () => {
    const trial = new TrialCase();
    trial.admit();
    trial.must(recordDeath, { date: '2016-03-13' });
    endEligibility(trial, '2016-02-29');
    expect(trial.tasks).toMatchObject([
      { rule: 'LOC-12', text: expect.stringContaining('through March 12, 2016') },
    ]);
  });
});

describe('LOC-14 after a lapse that begins on April 1', () => {
  it.each<[string, string | null, boolean, Partial<CareGiven>, string[]]>([
    ['30 days need no assessment', '2016-05-01', false, {}, []],
    ['31 days need one', '2016-05-02', false, {}, ['2016-05-01']],
    ['one that goes on needs one from its 31st day', null, false, {}, ['2016-05-01']],
    ['a member who has left needs none', null, false, { end: '2016-06-01', endReason: 'discharged' }, []],
    ['a state facility has 60 days', '2016-05-31', true, {}, []],
    ['but not 61', '2016-06-01', true, {}, ['2016-05-31']],
    ['and only 30 for specialized care', '2016-05-02', true, { careCategory: '86' }, ['2016-05-01']],
  ])('%s', (_, resumes, isStateFacility, terms, shownFrom) => {
    const trial = new TrialCase();
    trial.office.must(updateProvider, {
      ...MANOR,
      id: trial.manor,
      isStateFacility,
      fields: ['isStateFacility'],
    });
    trial.admit(terms);
    endEligibility(trial, '2016-03-31');
    if (resumes) trial.must(addEligibility, { aidCategory: '020', begin: resumes });
    expect(trial.tasks.filter(({ rule }) => rule === 'LOC-14').map(({ from }) => from)).toEqual(shownFrom);
  });
});

it.each(['shortening', 'reassigning', 'voiding'])(
  'LOC-16 %s care asks for a review, and leaves patient pay alone',
  (how) => {
    const trial = new TrialCase();
    const care = trial.admit();
    trial.must(setPatientPay, { reason: 'IA', begin: care.begin, budget: { setting: 'NF', ssa: 120_000 } });
    expect(trial.tasks.map(({ rule }) => rule)).not.toContain('LOC-16');
    if (how === 'voiding') trial.must(voidCare, { id: care.id });
    else
      trial.correct(
        care,
        how === 'shortening' ? { end: '2016-04-30', endReason: 'discharged' } : { providerId: trial.haven },
      );
    expect(trial.office.log.at(-1)?.changes.map(({ id }) => id)).toEqual([care.id]);
    expect(trial.tasks.map(({ rule }) => rule)).toContain('LOC-16');
  },
);

it('asks for care to be reopened once a death is undone', () => {
  const trial = new TrialCase();
  const care = trial.admit();
  trial.must(recordDeath, { date: '2016-03-12' });
  expect(careRules(trial)).toEqual([]);
  trial.must(undoDeath, { comment: 'Wrong person.' });
  expect(careRules(trial)).toEqual(['LOC-3']);
  trial.correct(care, { end: null });
  expect(careRules(trial)).toEqual([]);
});
