import type { ReportDefinition } from '@shared/reports';
import { expect, test } from 'vitest';
import { correctMonths, enrollInDeposit, replaceDeposit } from '.';
import { TrialCash } from './cash.fixture';
import { cashCases, issuanceRegister } from './reports';

const trial = TrialCash.approved('2026-03-01');
trial.must(enrollInDeposit, { from: '2026-04', isOwnAccount: true });
trial.paidThrough('2026-04-06').must(replaceDeposit, { id: trial.last.id, warrant: '3000001' });
trial.cash(correctMonths, {
  kind: 'corrective',
  detail: 'Wages.',
  dues: [{ month: '2026-03', due: 26_000 }],
});

function cellsOf({ pick, lay }: ReportDefinition) {
  const asked = { from: '2026-04-01', through: '2026-04-30', showsSsn: false };
  const items = pick(trial.records, asked, []).map((item) => ({
    ...item,
    subject: trial.memberId,
    officeName: '',
  }));
  return lay(items, asked).rows.map(({ cells }) => cells);
}

test("the period's issuances list a replaced payment, and count its money once", () => {
  expect(cellsOf(issuanceRegister).map((cells) => cells.slice(4))).toEqual([
    ['Monthly benefit', 'Direct deposit', 'Replaced', 30_000, null, null],
    ['Replacement', 'Check 3000001', 'Issued', 30_000, 30_000, null],
  ]);
});

test('the cases have their benefit, months used, claim and EBT balance', () => {
  expect(cellsOf(cashCases).map((cells) => cells.slice(2))).toEqual([['Open', 30_000, 2, 4000, 30_000]]);
});
