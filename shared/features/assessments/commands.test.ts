import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openHeadquarters, publishTo } from '../headquarters.fixture';
import { careOf } from '../level-of-care';
import { refused, TrialCase, warned } from '../office.fixture';
import {
  addAssessment,
  answersOn,
  assessmentKind,
  assessmentsOf,
  deleteAssessment,
  ITEMS,
  itemsOf,
  PARTIES,
  printoutOf,
  publishAnswer,
  restoreAssessment,
  setAssessmentActive,
  standingAssessments,
} from '.';
import { assess, correct, screening } from './assessments.fixture';

const rulesOf = (trial: TrialCase) => trial.tasks.map(({ rule }) => rule);

it('LOC-17 takes the screener’s word, and adds no level of care', () => {
  const trial = new TrialCase();
  const assessment = assess(trial, { form: 'full', providerId: trial.manor });
  expect(assessment).toMatchObject({
    status: 'approved',
    faults: [],
    isActive: true,
    providerId: trial.manor,
  });
  expect(assessment.controlNumber).toMatch(/^160301-\d[\dA-Z]{7}$/);
  expect([careOf(trial.records), trial.tasks, trial.queue]).toEqual([[], [], []]);
  expect(assess(trial, { source: 'pslh', decision: 'denied' })).toMatchObject({
    status: 'denied',
    source: 'PSLH',
  });
});

it('LOC-17 gives every item a key and a label of its own, and keeps only what the form asks', () => {
  expect(new Set(ITEMS.map(({ key }) => key)).size).toBe(ITEMS.length);
  const labels = [...ITEMS.map(({ label }) => label), ...Object.values(PARTIES)];
  expect(new Set(labels).size).toBe(labels.length);
  const { answers } = assess(new TrialCase(), { answers: { oxygen: 'Y', laundry: ' y ', mmse: '' } });
  expect([answers.oxygen, answers.laundry, answers.mmse]).toEqual([undefined, 'Y', undefined]);
});

it.each([
  [{ date: '2016-03-15' }, ['LOC-18 date']],
  [{ date: '1936-05-03' }, ['LOC-18 date']],
  [{ date: '2016-02-01' }, ['LOC-18 date']],
  [{ date: '2016-02-01', source: 'PSLH' }, []],
  [{ date: '2016-03-14' }, []],
  [{ source: 'ZZZZ' }, ['LOC-18 source']],
  [{ providerId: '00000000-0000-7000-8000-00000000ffff' }, ['INPUT providerId']],
])('LOC-18 beside a PSAC of February 1, answers %j with %j', (changes, refusals) => {
  const trial = new TrialCase();
  assess(trial, { date: '2016-02-01' });
  expect(refused(trial.run(addAssessment, screening(trial, changes)))).toEqual(refusals);
});

describe('LOC-20', () => {
  it('pends with one message for each item, keeps what was typed, and approves or denies once corrected', () => {
    const trial = new TrialCase();
    const answers = { physicianDate: '2016-04-01', levelTwo: '2', residence: null, bathing: '9', mmse: '31' };
    const given = screening(trial, { screenerId: null, answers });
    expect(warned(trial.run(addAssessment, given))).toEqual(['LOC-20']);
    const [pended] = assessmentsOf(trial.records);
    expect(pended).toMatchObject({ status: 'pended', answers: { bathing: '9', mmse: '31' } });
    expect(pended.faults.map(({ message }) => message)).toEqual([
      'Level I screener: none is named.',
      'Level II screener: none is named.',
      'Physician authorized on (Screening): the date is in the future.',
      'Usual residence (Background): no answer was given.',
      'Bathing (Daily activities): "9" is not one of its answers.',
      'MMSE score (Mind and behavior): "31" is not a whole number from 0 to 30.',
    ]);
    expect(trial.tasks).toMatchObject([
      { rule: 'LOC-20', text: expect.stringContaining('6 items to correct. Name its screener') },
    ]);
    expect(trial.queue).toEqual([]);

    const screeners = { screenerId: trial.haven, levelTwoScreenerId: trial.manor };
    expect(
      correct(trial, pended, { ...screeners, answers: { mmse: null, residence: '1' } }).faults,
    ).toHaveLength(2);
    const last = { answers: { bathing: '3', physicianDate: '2016-03-02' } };
    expect(correct(trial, pended, { ...last, decision: 'denied' }).status).toBe('denied');
    expect(correct(trial, pended)).toMatchObject({
      ...screeners,
      status: 'approved',
      answers: { residence: '1', bathing: '3' },
    });
    expect([trial.tasks, trial.queue]).toEqual([[], []]);
  });

  it('faults exactly the items that were spoiled, and marks them on the printout', () => {
    const required = itemsOf('full').filter(({ isOptional }) => !isOptional);
    const spoil = fc.constantFrom(null, '', '?', '-1', '1.5', '1000');
    holds(
      fc.property(fc.subarray(required), spoil, (items, value) => {
        const trial = new TrialCase();
        const assessment = assess(trial, {
          form: 'full',
          answers: Object.fromEntries(items.map(({ key }) => [key, value])),
        });
        expect(assessment.faults.map(({ item }) => item)).toEqual(items.map(({ key }) => key));
        expect(assessment.status).toBe(items.length > 0 ? 'pended' : 'approved');
        const cells = printoutOf(assessment, trial.records, '2016-03-14').rows.flatMap((row) => row.cells);
        expect(cells.filter((cell) => String(cell).startsWith('**'))).toEqual(
          items.map(({ label }) => `** ${label}`),
        );
      }),
      25,
    );
  });

  it('lets an inactive assessment rest', () => {
    const trial = new TrialCase();
    const { id } = assess(trial, { answers: { bathing: null } });
    const deactivate = (statusDate: string) =>
      trial.run(setAssessmentActive, { id, isActive: false, statusDate });
    expect(['2016-02-29', '2016-03-15'].flatMap((day) => refused(deactivate(day)))).toEqual([
      'LOC-18 statusDate',
      'LOC-18 statusDate',
    ]);
    expect(rulesOf(trial)).toEqual(['LOC-20']);
    expect(deactivate('2016-03-10').ok).toBe(true);
    expect([trial.tasks, trial.queue]).toEqual([[], []]);
  });
});

it('LOC-22 deletes without purging, and restores unless another has taken its place', () => {
  const trial = new TrialCase();
  const first = assess(trial);
  const { id } = first;
  expect(refused(trial.run(deleteAssessment, { id }))).toEqual(['INPUT comment']);
  trial.must(deleteAssessment, { id, comment: 'Wrong person.' });
  expect([assessmentsOf(trial.records), standingAssessments(trial.records)]).toEqual([[], []]);
  expect(() => correct(trial, first)).toThrow('has been deleted');

  const second = assess(trial);
  expect(refused(trial.run(restoreAssessment, { id }))).toEqual(['LOC-18']);
  correct(trial, second, { date: '2016-03-02' });
  trial.must(restoreAssessment, { id });
  expect(trial.records.get(assessmentKind, id)).toEqual(first);
});

describe('LOC-17 answer lists', () => {
  const list = 'help';

  it('follow what headquarters publishes, by the date of the assessment', () => {
    const trial = new TrialCase();
    publishTo(trial.office, publishAnswer, {
      list,
      code: 'x',
      label: 'Refuses help',
      effective: '2016-03-01',
    });
    publishTo(trial.office, publishAnswer, {
      list,
      code: '6',
      label: 'Not done',
      isOffered: false,
      effective: '2016-03-01',
    });
    const faultsOn = (date: string) =>
      assess(trial, { date, answers: { bathing: 'X', eating: '6' } }).faults.map(({ item }) => item);
    expect([faultsOn('2016-02-29'), faultsOn('2016-03-01')]).toEqual([['bathing'], ['eating']]);
  });

  it('refuse a change that changes nothing, cannot be printed, or empties a list', () => {
    const headquarters = openHeadquarters('2016-03-14');
    const publish = (changes: object) =>
      refused(
        headquarters.run(publishAnswer, {
          list: 'yesNo',
          code: 'N',
          label: 'No',
          effective: '2016-03-14',
          ...changes,
        }),
      );
    expect(publish({})).toEqual(['INPUT']);
    expect(publish({ label: '否' })).toEqual(['INPUT label']);
    expect(publish({ levels: ['F'] })).toEqual(['INPUT levels']);
    expect(publish({ isOffered: false })).toEqual([]);
    expect(publish({ code: 'Y', label: 'Yes', isOffered: false })).toEqual(['INPUT isOffered']);
    expect(
      answersOn(headquarters.recordsOf(''), 'yesNo', '2016-03-14').map(({ isOffered }) => isOffered),
    ).toEqual([false, true]);
  });
});
