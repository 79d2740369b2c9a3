import { Day } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { Id } from '@shared/kernel/records';
import { z } from 'zod';

const Sum = z.int().min(0);

/** POL-35: in the order in which the expenses of one day are taken. */
const KINDS = ['old', 'premium', 'bill', 'care'] as const;

export const Expense = z.strictObject({
  day: Day,
  kind: z.enum(KINDS),
  /** The worker's own words, where there are any. */
  name: z.string(),
  amount: Sum,
  /** For a bill on the ledger. */
  billId: Id.nullable(),
});
export type Expense = z.infer<typeof Expense>;

/** `used` is the part that a met spenddown used up, and `total` is the running total. */
export const Step = Expense.extend({ used: Sum, total: Sum });
export type Step = z.infer<typeof Step>;

export const Tally = z.strictObject({
  liability: Sum,
  steps: z.array(Step),
  metOn: Day.nullable(),
  shortfall: Sum,
});
export type Tally = z.infer<typeof Tally>;

const inOrder = (a: Expense, b: Expense): number =>
  a.day.localeCompare(b.day) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind);

/** POL-35: adds up the expenses day by day. A spenddown that is not met uses none of them up. */
export function tally(liability: Cents, firstDay: Day, expenses: readonly Expense[]): Tally {
  let total = 0;
  const steps = expenses
    .filter(({ amount }) => amount > 0)
    .map((expense) => (expense.day < firstDay ? { ...expense, day: firstDay } : expense))
    .sort(inOrder)
    .map((expense) => {
      const used = Math.min(expense.amount, Math.max(0, liability - total));
      total += expense.amount;
      return { ...expense, used, total };
    });
  if (total < liability) {
    const unused = steps.map((step) => ({ ...step, used: 0 }));
    return { liability, steps: unused, metOn: null, shortfall: liability - total };
  }
  return { liability, steps, metOn: findMeeting({ steps })?.day ?? firstDay, shortfall: 0 };
}

/** The expense that met the spenddown. What it `used` is the balance just before it (POL-38). */
export const findMeeting = ({ steps }: Pick<Tally, 'steps'>): Step | undefined =>
  steps.findLast(({ used }) => used > 0);

export const incurred = ({ steps }: Tally): Cents => steps.at(-1)?.total ?? 0;
