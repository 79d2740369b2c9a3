import { addDays } from '@shared/kernel/calendar';
import { describe, expect, it } from 'vitest';
import { deleteAssessment, publishAnswer, setAssessmentActive } from '../assessments';
import { type AssessmentGiven, assess } from '../assessments/assessments.fixture';
import { publishTo } from '../headquarters.fixture';
import type { LevelCode } from '../level-of-care';
import { enteredAgain } from '../merge/merge.fixture';
import { TrialCase } from '../office.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import { agingReport, mismatchReport } from './reports';

const TODAY = '2016-06-30';

function inCare(code: LevelCode, authorization: string, changes: Partial<AssessmentGiven> = {}): TrialCase {
  const trial = new TrialCase('020', {}, TODAY);
  trial.admit({ code, begin: '2016-03-20' });
  assess(trial, { date: '2016-03-15', answers: { authorization, physicianDate: '2016-03-16' }, ...changes });
  return trial;
}

function listed({ office }: TrialCase, through = TODAY): string {
  const aging = runReport(agingReport, office, { through });
  return [
    ...runReport(mismatchReport, office, { through }).rows.map(() => 'mismatch'),
    ...cellsUnder(aging, 'Days old', 'Band').map(([age, band]) => `${age} days, band ${band}`),
    ...(aging.sections?.[0].rows ?? []).map(() => 'unscreened'),
  ].join();
}

it('example 10', () => {
  expect(['12', '3', '8'].map((authorization) => listed(inCare('F', authorization)))).toEqual([
    '107 days, band 90',
    'mismatch',
    '',
  ]);
  expect(runReport(mismatchReport, inCare('F', '3').office).rows[0].cells.slice(2)).toEqual([
    '•••-••-0001',
    'F',
    'Approved',
    '2016-03-20',
    '3',
    'PSAC',
    '2016-03-15',
    '2016-03-16',
  ]);
});

it.each<[LevelCode, string, boolean]>([
  ['9', '1', true],
  ['A', '11', true],
  ['2', '1', false],
  ['L', '1', false],
  ['9', '4', false],
  ['J', '13', false],
  ['A', '15', false],
  ['1', '0', false],
  ['1', '9', false],
  ['D', '1', false],
])('LOC-19, LOC-40 level %s with authorization %s: mismatch %s', (code, authorization, isMismatch) => {
  expect(listed(inCare(code, authorization)) === 'mismatch').toBe(isMismatch);
});

it('LOC-19 follows the matches that headquarters publishes', () => {
  const trial = inCare('9', '1');
  const answer = { code: '1', label: 'Nursing facility or waiver', effective: '2016-01-01' };
  publishTo(trial.office, publishAnswer, { ...answer, list: 'authorization', levels: ['9', '1'] });
  expect(listed(trial)).toBe('107 days, band 90');
});

it('LOC-40 lists and counts only the members whose care does not match, by name', () => {
  const first = inCare('F', '3');
  for (const [lastName, authorization] of Object.entries({ Matched: '1', Abel: '4', Excused: '8' })) {
    const other = enteredAgain(first, { lastName });
    other.admit();
    assess(other, { answers: { authorization } });
  }
  const report = runReport(mismatchReport, first.office);
  expect(cellsUnder(report, 'Member').flat()).toEqual(['Abel, Ada B.', 'Example, Ada B.']);
  expect(report.counts).toEqual([{ label: 'Mismatches', count: 2 }]);
});

it('LOC-41 bands by age, and sets apart those without a screening in the past year', () => {
  const first = inCare('1', '1', { date: addDays(TODAY, -89) });
  for (const [place, age] of [90, 119, 120, 179, 180, 365, 366].entries()) {
    const other = enteredAgain(first, { lastName: `Aged ${9 - place}` });
    other.admit();
    assess(other, { date: addDays(TODAY, -age) });
  }
  enteredAgain(first).admit({ end: '2016-06-29', endReason: 'discharged' });
  const report = runReport(agingReport, first.office);
  expect(cellsUnder(report, 'Days old', 'Band').join(' ')).toBe(
    '365,180 180,180 179,120 120,120 119,90 90,90',
  );
  expect(report.sections?.map((section) => cellsUnder(section, 'Member'))).toEqual([[['Aged 3, Ada B.']]]);
  expect(report.counts?.map(({ count }) => count)).toEqual([2, 2, 2, 1]);
});

it('LOC-40 goes by the latest screening that was approved and active on the day', () => {
  const trial = inCare('F', '3');
  const right = { answers: { authorization: '12' } };
  assess(trial, { ...right, date: '2016-04-01', decision: 'denied' });
  assess(trial, { ...right, date: '2016-04-02', source: 'OTHR' });
  assess(trial, { date: '2016-04-03', answers: { authorization: '12', bathing: null } });
  trial.must(deleteAssessment, { id: assess(trial, { ...right, date: '2016-04-04' }).id, comment: 'Wrong.' });
  const { id } = assess(trial, { ...right, date: '2016-05-01' });
  trial.must(setAssessmentActive, { id, isActive: false, statusDate: '2016-06-01' });
  const days = ['2016-03-19', '2016-04-30', '2016-05-31', '2016-06-01'];
  expect(days.map((day) => listed(trial, day))).toEqual(['', 'mismatch', '', 'mismatch']);
});

describe('LOC-23', () => {
  const warningsOf = (trial: TrialCase) => trial.tasks.filter(({ rule }) => rule === 'LOC-23');

  it('wants an approved assessment from the 90 days before admission, and one each year', () => {
    const trial = inCare('J', '13', { date: '2015-12-20' });
    expect(warningsOf(trial)).toMatchObject([
      { due: null, text: expect.stringContaining('began on March 20, 2016') },
    ]);
    assess(trial, { date: '2015-12-21' });
    expect(warningsOf(trial)).toMatchObject([{ due: '2016-12-21', from: '2016-11-21' }]);
    assess(trial, { date: '2016-02-29' });
    expect(warningsOf(trial)).toMatchObject([{ due: '2017-03-01' }]);
  });

  it('takes a change of provider for no new admission, and leaves other and ended care alone', () => {
    const trial = inCare('F', '12');
    trial.admit({ code: 'J', providerId: trial.haven, begin: '2016-06-28' });
    expect(warningsOf(trial)).toMatchObject([{ due: '2017-03-15' }]);

    const others = new TrialCase('020', {}, TODAY);
    others.admit({ code: 'F', end: '2016-05-31', endReason: 'discharged' });
    others.admit({ begin: '2016-06-01' });
    expect(warningsOf(others)).toEqual([]);
  });
});
