import { overlaps } from '@shared/kernel/period';
import { holds, periodsFrom } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineMemberCommand } from '../members';
import { type CareGiven, MANOR, refused, TrialCase, warned } from '../office.fixture';
import { changeProvider, recordDeath } from '../patient-pay';
import { updateProvider } from '../providers';
import { admit, approveCare, careKind, careOf, longTermCareOf, staysOf, voidCare } from '.';

const tryAdmitting = (changes: Partial<CareGiven>, trial = new TrialCase()) =>
  trial.run(admit, trial.terms(changes));
const history = ({ records }: TrialCase): string[] =>
  careOf(records).map(({ code, begin, end, endReason }) => `${code} ${begin} ${end} ${endReason}`);

describe('LOC-3', () => {
  it.each<[string, string, Partial<CareGiven>]>([
    ['a discharge before the admission', 'end', { end: '2016-03-09', endReason: 'discharged' }],
    ['an admission before birth', 'begin', { begin: '1936-05-03' }],
    ['a code that has ended', 'code', { code: 'E', begin: '2012-08-01' }],
    ['a code that had not begun', 'code', { code: 'PP', begin: '2009-03-31' }],
    ['a code found only in old records', 'code', { code: 'Q' }],
    ['a provider that is not on file', 'providerId', { providerId: '00000099-0000-7000-8000-000000000000' }],
    ['a facility without a provider', 'providerId', { providerId: null }],
    ['assisted living without a provider', 'providerId', { code: 'F', providerId: null }],
    ['an end without a reason', 'endReason', { end: '2016-03-10' }],
    ['a care category for hospice', 'careCategory', { code: 'D', careCategory: '86' }],
    ['a care category that has ended', 'careCategory', { careCategory: '87' }],
  ])('refuses %s', (_, field, changes) => {
    expect(refused(tryAdmitting(changes))).toEqual([`LOC-3 ${field}`]);
  });

  it.each(['9', 'A', 'R', 'S', 'Y', 'T', 'MP', '4'] as const)('takes code %s without a provider', (code) => {
    expect(refused(tryAdmitting({ code, providerId: null }))).toEqual([]);
  });

  it('keeps care within the life of the member', () => {
    const trial = new TrialCase();
    trial.must(recordDeath, { date: '2016-03-10' });
    expect(refused(tryAdmitting({ begin: '2016-03-11' }, trial))).toEqual(['LOC-3 begin']);
    expect(refused(tryAdmitting({}, trial))).toEqual(['LOC-3 end']);
    expect(refused(tryAdmitting({ end: '2016-03-10', endReason: 'died' }, trial))).toEqual([]);
  });

  it.each([
    [{ active: false }, ['LOC-3 providerId']],
    [{ contractBegin: '2016-03-11' }, ['LOC-3 providerId']],
    [{ contractEnd: '2016-03-09' }, ['LOC-3 providerId']],
    [{ contractBegin: '2016-03-10', contractEnd: '2016-03-10' }, []],
  ])('warns if the provider has no contract that day: %o', (contract, warnings) => {
    const trial = new TrialCase();
    const fields = ['active', 'contractBegin', 'contractEnd'] as const;
    trial.office.must(updateProvider, { ...MANOR, ...contract, id: trial.manor, fields: [...fields] });
    expect(warned(tryAdmitting({}, trial))).toEqual(warnings);
  });
});

describe('LOC-4', () => {
  it.each(['88', 'CD', 'DF'] as const)('lets nobody key the source %s', (changeSource) => {
    expect(refused(tryAdmitting({ changeSource }))).toEqual(['LOC-4 changeSource']);
  });

  it.each<Partial<CareGiven>>([
    { changeSource: '88' },
    { changeSource: 'CD' },
    { benefitProgram: '09' },
    { code: 'Q' },
  ])('lets a worker correct an entry that came with %o, but not choose that', (set) => {
    const trial = new TrialCase();
    const entered = trial.admit({ code: set.code ? '4' : '1' });
    expect(trial.correct(entered, set).ok).toBe(false);
    const care = { ...entered, ...set };
    const convert = defineMemberCommand({ ...voidCare, decide: (_, draft) => draft.put(careKind, care) });
    trial.must(convert, { id: care.id });
    expect(trial.correct(care, { site: '02' })).toMatchObject({ result: { ...set, site: '02' } });
  });

  it('lets nobody edit a default entry', () => {
    const trial = new TrialCase();
    const care = trial.admit();
    const convert = defineMemberCommand({
      ...voidCare,
      decide: (_, draft) => draft.put(careKind, { ...care, changeSource: 'DF' }),
    });
    trial.must(convert, { id: care.id });
    expect(
      [trial.correct(care, { site: '02' }), trial.run(voidCare, { id: care.id })].flatMap(refused),
    ).toEqual(['LOC-4', 'LOC-4']);
  });
});

it('takes Medicaid as the benefit program unless told otherwise, and keeps the program through a move', () => {
  expect(new TrialCase().admit().benefitProgram).toBe('01');
  const trial = new TrialCase();
  trial.admit({ benefitProgram: '03', begin: '2016-02-01' });
  trial.must(changeProvider, { code: '1', providerId: trial.haven, admitted: '2016-03-01' });
  expect(careOf(trial.records).map(({ benefitProgram }) => benefitProgram)).toEqual(['03', '03']);
});

describe('LOC-5', () => {
  it('LOC-15 ends level 2 on the day before level 1 begins, with one new letter', () => {
    const trial = new TrialCase('020', {}, '2016-04-15');
    trial.mail(trial.issue(trial.admit({ code: '2', begin: '2016-01-05' })));
    const { id } = trial.admit({ begin: '2016-04-14' });
    expect(history(trial)).toEqual(['2 2016-01-05 2016-04-13 level-change', '1 2016-04-14 null null']);
    expect(trial.queue).toMatchObject([{ form: 'AS-O-116', key: id }]);
    expect(staysOf(trial.records)).toMatchObject([{ begin: '2016-01-05', end: null }]);
  });

  it('opens a new entry for a new category or provider, but not for the same again', () => {
    const trial = new TrialCase();
    trial.admit();
    expect(refused(tryAdmitting({ begin: '2016-03-11' }, trial))).toEqual(['LOC-5 begin']);
    trial.admit({ begin: '2016-03-11', careCategory: '92' });
    trial.admit({ begin: '2016-03-12', providerId: trial.haven });
    expect(careOf(trial.records).map(({ endReason }) => endReason)).toEqual([
      'level-change',
      'provider-change',
      null,
    ]);
  });

  it('warns when a short stay cuts off the rest of a longer one', () => {
    const trial = new TrialCase();
    trial.admit();
    const short = { code: '2', begin: '2016-03-11', end: '2016-03-12', endReason: 'discharged' } as const;
    expect(tryAdmitting(short, trial)).toMatchObject({
      warnings: [{ rule: 'LOC-5', message: expect.stringContaining('no care from March 13, 2016 on') }],
    });
  });

  it('lets only hospice, Money Follows the Person and other programs run beside a facility', () => {
    const trial = new TrialCase();
    trial.admit();
    const clashes = (['D', 'MP', '4', 'D', '9', '2'] as const).filter(
      (code) => !tryAdmitting({ code }, trial).ok,
    );
    expect(clashes).toEqual(['D', '9', '2']);
  });

  it('PP-12 makes the hospice the provider while it lasts', () => {
    const trial = new TrialCase();
    trial.admit({ code: '9' });
    trial.admit({
      code: 'D',
      providerId: trial.haven,
      begin: '2016-04-01',
      end: '2016-04-30',
      endReason: 'discharged',
    });
    expect(staysOf(trial.records)).toMatchObject([
      { end: '2016-03-31', providerId: trial.manor, setting: 'CBC' },
      { end: '2016-04-30', providerId: trial.haven, setting: 'CBC', isHospice: true },
      { end: null, providerId: trial.manor, setting: 'CBC' },
    ]);
  });

  it('LOC-6 and it hold through any run of admissions, corrections and voids', () => {
    const step = fc.record({
      action: fc.constantFrom('admit', 'admit', 'correct', 'correct', 'void'),
      place: fc.nat(2),
      code: fc.constantFrom('1', '2', 'F', '9', 'D', 'MP', '4'),
      period: periodsFrom('2015-12-20', 25),
    } as const);
    holds(
      fc.property(fc.constantFrom('020', '012'), fc.array(step, { minLength: 4 }), (aidCategory, steps) => {
        const trial = new TrialCase(aidCategory);
        for (const { action, place, code, period } of steps) {
          const terms = { code, ...period, endReason: 'discharged' } as const;
          const care = careOf(trial.records)[place];
          if (!care || action === 'admit') tryAdmitting(terms, trial);
          else if (action === 'void') trial.must(voidCare, { id: care.id });
          else {
            trial.correct(care, terms);
            expect(trial.records.get(careKind, care.id).status).toBe(care.status);
          }
          const all = longTermCareOf(trial.records);
          const main = all.filter((each) => !['D', 'MP'].includes(each.code));
          for (const lane of [main, all.filter((each) => each.code === code), staysOf(trial.records)]) {
            for (const one of lane) expect(lane.filter((other) => overlaps(one, other))).toEqual([one]);
          }
        }
      }),
      150,
    );
  });
});

describe('LOC-6', () => {
  it('keeps a void entry on record, final and out of the way', () => {
    const trial = new TrialCase();
    const care = trial.admit();
    const { id } = care;
    expect(refused(trial.run(approveCare, { id }))).toEqual(['LOC-6']);
    trial.must(voidCare, { id });
    const tries = [trial.correct(care, {}), trial.run(approveCare, { id }), trial.run(voidCare, { id })];
    expect(tries.flatMap(refused)).toEqual(['LOC-6', 'LOC-6', 'LOC-6']);
    trial.admit();
    expect(trial.records.all(careKind).map(({ status }) => status)).toEqual(['void', 'approved']);
  });

  it('refuses a correction that would pend approved care, or slip pending care past approval', () => {
    const [living, nursing] = [new TrialCase('012'), new TrialCase('012')];
    expect(refused(living.correct(living.admit({ code: 'F' }), { code: '1' }))).toEqual(['LOC-6 code']);
    expect(refused(nursing.correct(nursing.admit(), { code: '4' }))).toEqual(['LOC-6 code']);
  });
});
