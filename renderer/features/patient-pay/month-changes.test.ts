import { TrialCase } from '@shared/features/office.fixture';
import { changeProvider, discharge, setPatientPay } from '@shared/features/patient-pay';
import { expect, test } from 'vitest';
import { monthByMonth, monthChanges, monthsInWords } from './month-changes';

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

/** A first budget from January 2026, entered in March. */
function firstRuns(facts: object): ReturnType<typeof monthChanges> {
  const trial = new TrialCase(
    null,
    { eligibility: { aidCategory: '020', begin: '2026-01-01' } },
    '2026-03-10',
  );
  trial.admit({ begin: '2026-01-01' });
  const before = trial.records;
  trial.must(setPatientPay, { reason: 'IA', begin: '2026-01-01', budget: { ...budgetOf(1000), ...facts } });
  return monthChanges(before, trial.records);
}

const PART_B = { premiums: [{ kind: 'medicareB', amount: 10_000 }] };

test('POL-25, POL-29: a month says what has stopped since the one before', () => {
  const runs = firstRuns({ ...PART_B, keepsHome: 'returnExpected' });
  expect(runs.map((run) => [monthsInWords(run), ...run.causes])).toEqual([
    ['January 2026 to February 2026'],
    ['March 2026 to June 2026', 'The Medicare buy-in starts.'],
    ['From July 2026', 'Home maintenance has ended.'],
  ]);
});

test('the chart has every month of a run, and goes on past the last change', () => {
  expect(monthByMonth(firstRuns(PART_B), 5).map(({ month, after }) => [month, after])).toEqual([
    ['2026-01', 86_000],
    ['2026-02', 86_000],
    ['2026-03', 96_000],
    ['2026-04', 96_000],
    ['2026-05', 96_000],
  ]);
});
