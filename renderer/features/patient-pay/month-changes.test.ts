import { TrialCase } from '@shared/features/office.fixture';
import { changeProvider, discharge, setPatientPay } from '@shared/features/patient-pay';
import { expect, test } from 'vitest';
import { monthChanges, monthsInWords } from './month-changes';

const budgetOf = (dollars: number): { setting: 'NF'; ssa: number } => ({ setting: 'NF', ssa: dollars * 100 });

/** What an action does to a member who pays $960 from January 2016: months, before, after and shares. */
function changesBy(act: (trial: TrialCase) => unknown): unknown[] {
  const trial = new TrialCase();
  trial.admit({ begin: '2016-01-01' });
  trial.must(setPatientPay, { reason: 'IA', begin: '2016-01-01', budget: budgetOf(1000) });
  const before = trial.records;
  act(trial);
  return monthChanges(before, trial.records).map((run) => [
    monthsInWords(run),
    run.before,
    run.after,
    run.shares.length,
  ]);
}

test('nothing done shows nothing', () => {
  expect(changesBy(() => {})).toEqual([]);
});

test('like months are joined, and the months before the change are left out', () => {
  const change = { reason: 'IN', begin: '2016-04-01', end: '2016-06-30', budget: budgetOf(900) } as const;
  expect(changesBy((trial) => trial.must(setPatientPay, change))).toEqual([
    ['April 2016 to June 2016', 96_000, 86_000, 1],
    ['From July 2016', 96_000, 96_000, 1],
  ]);
});

test('a renewal at the same amount still shows', () => {
  const renewal = { reason: 'RE', begin: '2016-04-01', budget: budgetOf(1000) } as const;
  expect(changesBy((trial) => trial.must(setPatientPay, renewal))).toEqual([
    ['From April 2016', 96_000, 96_000, 1],
  ]);
});

test('PP-24: a discharge shows its last month in full, and no amount after it', () => {
  expect(changesBy((trial) => trial.must(discharge, { date: '2016-03-10' }))).toEqual([
    ['March 2016', 96_000, 96_000, 1],
    ['From April 2016', 96_000, undefined, 0],
  ]);
});

test('PP-23: the month of a move keeps its total, in two shares', () => {
  const move = { code: '1', admitted: '2016-03-10', formerCharges: 60_000 } as const;
  expect(changesBy((trial) => trial.must(changeProvider, { ...move, providerId: trial.haven }))).toEqual([
    ['March 2016', 96_000, 96_000, 2],
    ['From April 2016', 96_000, 96_000, 1],
  ]);
});
