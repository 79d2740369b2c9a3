import { type Cents, sum } from '@shared/kernel/money';
import { refuse } from '@shared/kernel/refusal';
import { type Budget, earnedIncome } from './budget';
import { INCOME_KINDS, type Income, type IncomeKind } from './facts';
import type { Figures } from './figures';
import { because, type Line } from './worksheet';

type IncomeLine = (typeof INCOME_KINDS)[IncomeKind]['line'];
type LeftOut = {
  [Kind in IncomeKind]: (typeof INCOME_KINDS)[Kind]['line'] extends null ? Kind : never;
}[IncomeKind];

type CountedIncome = {
  /** Down to the gross income. */
  lines: Line[];
  gross: Cents;
  /** With what patient pay leaves out (POL-11). */
  all: Cents;
  /** The unearned part of the gross income that counts for a spenddown too (POL-34). */
  unearnedForSpenddown: Cents;
};

const total = (incomes: readonly { amount: Cents }[]): Cents => sum(incomes.map(({ amount }) => amount));
const isLeftOut = (kind: IncomeKind): kind is LeftOut => INCOME_KINDS[kind].line === null;

/** POL-7: a little interest is ignored, and any more counts in full. */
function interestLine(amount: Cents, figures: Figures): Line {
  const most = figures.get('interest_ignored');
  const line = { key: 'interest', rule: 'POL-7' } as const;
  return amount > most
    ? { ...line, amount }
    : { ...line, amount: 0, how: [because('how.interest', { amount, most })] };
}

/** POL-8 */
function veteransLine(amount: Cents, { veteran }: Budget, figures: Figures): Line {
  const line = { key: 'veterans', rule: 'POL-8' } as const;
  if (veteran === null) {
    refuse({
      rule: 'POL-8',
      field: 'budget.veteran',
      message: 'Say whom the veterans pension supports, since that decides how much of it counts.',
    });
  }
  if (veteran === 'withDependents')
    return { ...line, amount: 0, how: [because('how.veteransFamily', { amount })] };
  const excluded = Math.min(amount, figures.get('veterans_disregard'));
  return { ...line, amount: amount - excluded, how: [because('how.veterans', { amount, excluded })] };
}

/** PP-2, POL-7, POL-8 and POL-46 */
export function countIncome(budget: Budget, lumpSum: Cents, figures: Figures): CountedIncome {
  const { ssa, ssi } = budget;
  const incomes: Income[] = [
    ...budget.otherIncome,
    { kind: 'other', amount: budget.otherUnearned, isMnExempt: false },
    { kind: 'other', amount: budget.mnExemptIncome, isMnExempt: true },
    { kind: 'lumpSum', amount: lumpSum, isMnExempt: false },
  ];
  const on = (key: string): Income[] => incomes.filter(({ kind }) => INCOME_KINDS[kind].line === key);
  const ifAny = (key: NonNullable<IncomeLine>, line: (amount: Cents) => Line): Line[] =>
    total(on(key)) > 0 ? [line(total(on(key)))] : [];
  const others: Line[] = [
    ...ifAny('pension', (amount) => ({ key: 'pension', rule: 'POL-7', amount })),
    ...ifAny('veterans', (amount) => veteransLine(amount, budget, figures)),
    ...ifAny('interest', (amount) => interestLine(amount, figures)),
    ...ifAny('withheld', (amount) => ({ key: 'withheld', rule: 'POL-7', amount })),
    ...ifAny('lumpSum', (amount) => ({
      key: 'lumpSum',
      rule: 'POL-46',
      amount,
      how: [because('how.lumpSum')],
    })),
    { key: 'otherUnearned', rule: 'PP-2', amount: total(on('otherUnearned')) },
  ];
  const earned = earnedIncome(budget);
  const gross = ssa + total(others) + earned;
  const leftOut = [...new Set(incomes.map(({ kind }) => kind))].filter(isLeftOut);
  const how = [
    ...(ssi > 0 ? [because('how.ssi', { ssi })] : []),
    ...leftOut.map((kind) =>
      because(`how.leftOut.${kind}`, { amount: total(incomes.filter((each) => each.kind === kind)) }),
    ),
  ];
  const forSpenddown = others.map(({ key, amount }) =>
    Math.max(0, amount - total(on(key).filter(({ isMnExempt }) => isMnExempt))),
  );
  return {
    lines: [
      { key: 'ssa', rule: 'PP-2', amount: ssa },
      ...others,
      { key: 'earned', rule: 'PP-2', amount: earned },
      { key: 'gross', rule: 'PP-2', amount: gross, ...(how.length > 0 && { how }) },
    ],
    gross,
    all: ssa + ssi + earned + total(incomes),
    unearnedForSpenddown: ssa + sum(forSpenddown),
  };
}
