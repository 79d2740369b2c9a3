import { describe, expect, it } from 'vitest';
import { type Assessment, assessmentKind } from '../assessments';
import { cancelEligibility, defineMemberCommand } from '../members';
import { planMerge } from '../merge';
import { type CareGiven, MANOR, refused, TrialCase, warned } from '../office.fixture';
import { discharge, recordDeath } from '../patient-pay';
import { updateProvider } from '../providers';
import {
  correctHospitalStay,
  endHospitalStay,
  hospitalStaysOf,
  recordHospitalStay,
  reinstateEligibility,
  voidHospitalStay,
} from '.';

function resident(isStateFacility = false, terms: Partial<CareGiven> = {}): TrialCase {
  const trial = new TrialCase('020', {}, '2016-06-30');
  trial.office.must(updateProvider, {
    ...MANOR,
    id: trial.manor,
    isStateFacility,
    fields: ['isStateFacility'],
  });
  trial.admit(terms);
  return trial;
}

const tasksIn = ({ tasks }: TrialCase) => tasks.filter(({ rule }) => rule === 'LOC-14');
const shownFrom = (trial: TrialCase) => tasksIn(trial).map(({ from }) => from);
const FORTY_FIVE_DAYS = { begin: '2016-04-01', end: '2016-05-15' };

/** Only its date and standing matter here. */
function assess(trial: TrialCase, changes: Partial<Assessment>): void {
  const id = trial.office.newId();
  const assessment: Assessment = {
    ...{ id, controlNumber: '1', source: 'PSAC', form: 'short', answers: {}, faults: [] },
    ...{ providerId: null, screenerId: null, secondScreenerId: null, levelTwoScreenerId: null },
    ...{ date: '2016-05-20', enteredOn: '2016-06-30', statusDate: '2016-06-30' },
    ...{ status: 'approved', isActive: true, isDeleted: false },
    ...changes,
  };
  const file = defineMemberCommand({
    ...voidHospitalStay,
    decide: (_, draft) => draft.put(assessmentKind, assessment),
  });
  trial.must(file, { id });
}

describe('LOC-14 in hospital from April 1', () => {
  it('example 9: 45 days call for a new assessment at a private facility, and not at a state one', () => {
    const [own, state] = [resident(), resident(true)];
    for (const trial of [own, state]) trial.must(recordHospitalStay, FORTY_FIVE_DAYS);
    expect(tasksIn(own)).toMatchObject([
      {
        group: 'New assessments',
        text: 'A new assessment is due: more than 30 days in hospital, from April 1, 2016 through May 15, 2016.',
      },
    ]);
    expect(tasksIn(state)).toEqual([]);
  });

  it.each<[string, string | null, boolean, Partial<CareGiven>, string[]]>([
    ['30 days need none', '2016-04-30', false, {}, []],
    ['31 days need one', '2016-05-01', false, {}, ['2016-05-01']],
    ['a stay that goes on needs one from its 31st day', null, false, {}, ['2016-05-01']],
    ['a state facility has 60 days', '2016-05-30', true, {}, []],
    ['but not 61', '2016-05-31', true, {}, ['2016-05-31']],
    ['and only 30 for specialized care', '2016-05-01', true, { careCategory: '86' }, ['2016-05-01']],
  ])('%s', (_, end, isStateFacility, terms, expected) => {
    const trial = resident(isStateFacility, terms);
    trial.must(recordHospitalStay, { begin: '2016-04-01', end });
    expect(shownFrom(trial)).toEqual(expected);
  });

  it('counts a move between hospitals as one stay, and not two stays with a day between', () => {
    const trial = resident();
    trial.must(recordHospitalStay, { begin: '2016-04-01', end: '2016-04-20' });
    const second = { begin: '2016-04-21', end: '2016-05-10' };
    const { id } = trial.must(recordHospitalStay, second);
    expect(shownFrom(trial)).toEqual(['2016-05-01']);
    trial.must(correctHospitalStay, { ...second, id, begin: '2016-04-22' });
    expect(shownFrom(trial)).toEqual([]);
  });

  it('asks nothing of a member who was discharged, until they are admitted again', () => {
    const trial = resident();
    const { id } = trial.must(recordHospitalStay, { begin: '2016-04-01' });
    trial.must(discharge, { date: '2016-04-01' });
    trial.must(endHospitalStay, { id, end: '2016-05-15' });
    expect(shownFrom(trial)).toEqual([]);
    trial.admit({ begin: '2016-05-16', providerId: trial.haven });
    expect(shownFrom(trial)).toEqual(['2016-05-01']);
  });

  it('ends an open stay with a death, and drops a void one', () => {
    const [died, voided] = [resident(), resident()];
    died.must(recordHospitalStay, { begin: '2016-04-01' });
    died.must(recordDeath, { date: '2016-05-20' });
    expect([hospitalStaysOf(died.records)[0].end, shownFrom(died)]).toEqual(['2016-05-20', []]);
    const { id } = voided.must(recordHospitalStay, FORTY_FIVE_DAYS);
    voided.must(voidHospitalStay, { id });
    expect([shownFrom(voided), refused(voided.run(voidHospitalStay, { id }))]).toEqual([[], ['LOC-14']]);
  });

  it('keeps the task, however long, until an approved assessment follows the stay passing its limit', () => {
    const trial = resident();
    trial.must(recordHospitalStay, FORTY_FIVE_DAYS);
    trial.office.today = '2017-06-30';
    for (const other of [
      { date: '2016-04-30' },
      { status: 'pended' },
      { status: 'denied' },
      { isDeleted: true },
    ] as const)
      assess(trial, other);
    expect(shownFrom(trial)).toEqual(['2016-05-01']);
    assess(trial, { date: '2016-05-01' });
    expect(shownFrom(trial)).toEqual([]);
  });
});

it('LOC-14 after a lapse, the task outlasts a change of provider and goes with an assessment', () => {
  const trial = resident();
  trial.must(cancelEligibility, { reason: '005', day: '2016-04-10', end: '2016-03-31' });
  trial.admit({ begin: '2016-04-15', providerId: trial.haven });
  trial.must(reinstateEligibility, { aidCategory: '020', begin: '2016-05-10', day: '2016-05-10' });
  expect(shownFrom(trial)).toEqual(['2016-05-01']);
  assess(trial, {});
  expect(shownFrom(trial)).toEqual([]);
});

it.each([
  ['an end before the start', { begin: '2016-06-02', end: '2016-06-01' }, 'end'],
  ['a start in the future', { begin: '2016-07-01' }, 'begin'],
  ['an end in the future', { begin: '2016-06-01', end: '2016-07-01' }, 'end'],
  ['a start before birth', { begin: '1936-05-03', end: '1936-05-05' }, 'begin'],
  ['a day of another stay', { begin: '2016-05-15' }, 'begin'],
])('refuses a hospital stay with %s', (_, stay, field) => {
  const trial = resident();
  trial.must(recordHospitalStay, FORTY_FIVE_DAYS);
  expect(refused(trial.run(recordHospitalStay, stay))).toEqual([`LOC-14 ${field}`]);
});

it('doubts a stay that did not begin in long-term care', () => {
  const outcome = resident().run(recordHospitalStay, { begin: '2016-01-01', end: '2016-03-09' });
  expect(warned(outcome)).toEqual(['LOC-14 begin']);
});

it('is named among what a merge does not carry over', () => {
  const trial = resident();
  trial.must(recordHospitalStay, { ...FORTY_FIVE_DAYS, hospital: 'Example General' });
  expect(planMerge(trial.office.newId(), trial.records, []).absorb.casework).toContain(
    'Hospital stay at Example General, 04/01/2016 – 05/15/2016',
  );
});
