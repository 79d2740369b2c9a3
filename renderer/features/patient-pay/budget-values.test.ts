import { TrialCase } from '@shared/features/office.fixture';
import { Budget, setPatientPay } from '@shared/features/patient-pay';
import { anyBudget } from '@shared/features/patient-pay/calculation/budgets.fixture';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { budgetToStartFrom, budgetValues, findFinishedPart, inSetting } from './budget-values';

test('any budget comes back from its form as it was', () => {
  fc.assert(
    fc.property(anyBudget, (budget) => void expect(Budget.parse(budgetValues(budget))).toEqual(budget)),
    { seed: 1 },
  );
});

test('a zero that is an answer is shown, and any other is an empty field', () => {
  const answers = { setting: 'NF', personalAllowance: 0, spouse: { income: 0, handedOver: 0 } };
  expect(budgetValues(Budget.parse({ ...answers, ssi: 0 }))).toEqual(answers);
});

test('POL-31: a Medicaid rate stays behind when the setting changes', () => {
  const budget = { setting: 'NF', ssa: 90_000, dailyRate: 20_000 };
  expect(inSetting(budget, 'NF')).toEqual(budget);
  expect(inSetting(budget, 'CBC')).toEqual({ setting: 'CBC', ssa: 90_000 });
});

test("POL-35, POL-38: a later budget does not start from a closed month's own facts", () => {
  const trial = new TrialCase();
  trial.admit({ begin: '2016-01-01' });
  const pension = { kind: 'pension', amount: 30_000, isMnExempt: false } as const;
  trial.must(setPatientPay, {
    reason: 'IA',
    begin: '2016-01-01',
    end: '2016-01-31',
    budget: {
      setting: 'NF',
      otherIncome: [pension, { kind: 'lumpSum', amount: 500_000 }],
      isClosedMonth: true,
      shortStay: { days: 3, privateRate: 20_000, balance: 5000 },
    },
  });
  expect(budgetToStartFrom(trial.records, '2016-02-01')).toEqual({ setting: 'NF', otherIncome: [pension] });
});

test('a half-filled spouse or premium is left out of the worksheet, and a mistyped income gives none', () => {
  const dental = { kind: 'dental', amount: 2000 };
  const budget = { setting: 'NF', ssa: 90_000, premiums: [dental] };
  const unfinished = { ...budget, spouse: { rent: 50_000 }, premiums: [{ kind: 'health' }, dental] };
  expect(findFinishedPart(unfinished)).toEqual(Budget.parse(budget));
  expect(findFinishedPart({ ...budget, ssa: 'lots' })).toBeUndefined();
});
