import { Day, formatDay, Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Amount, type Cents, formatMoney, sum } from '@shared/kernel/money';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { keyOf } from '../changes';
import { isBenefit, issuancesOf, paymentsOf } from './issuance';
import { PayingProgram, shortName } from './program';

export const ENTRY_KINDS = {
  claim: 'Overpayment claim',
  repayment: 'Repayment',
  debit: 'Spent with the card',
  reported: 'Idle account reported',
  warned: 'Letter about the idle account',
  applied: 'EBT applied to the claim',
  expunged: 'Expunged',
} as const;

/** Anything in the ledger that is not a payment. */
export const Entry = z.strictObject({
  id: Id,
  program: PayingProgram,
  kind: keyOf(ENTRY_KINDS),
  day: Day,
  amount: Amount.default(0),
  /** The benefit month of a claim, or of the payment that was applied or expunged. */
  month: Month.nullable().default(null),
  issuanceId: Id.nullable().default(null),
  /** What tells the household of it. */
  actionId: Id.nullable().default(null),
  note: z.string().default(''),
  isVoid: z.boolean().default(false),
});
export type Entry = z.infer<typeof Entry>;

export const entryKind = defineKind({
  name: 'cash-entry',
  format: 1,
  shelf: 'subject',
  schema: Entry,
  describe: ({ program, kind, day, amount }) =>
    `${ENTRY_KINDS[kind]}${amount ? `, ${formatMoney(amount)}` : ''}, ${shortName(program)}, ${formatDay(day)}`,
});

export const entriesOf = (records: RecordReader, program?: string): Entry[] =>
  records.all(entryKind).filter((each) => !each.isVoid && each.program === (program ?? each.program));

export const putEntry = (entry: Omit<z.input<typeof Entry>, 'id'>, draft: Draft, { newId }: Context): Entry =>
  draft.put(entryKind, Entry.parse({ ...entry, id: newId() }));

const totalOf = (entries: Entry[], ...kinds: Entry['kind'][]): Cents =>
  sum(entries.filter(({ kind }) => kinds.includes(kind)).map(({ amount }) => amount));

/** What the household has yet to repay. No balance is stored, so none can drift. */
export function owedIn(records: RecordReader, program: string): Cents {
  const entries = entriesOf(records, program);
  const offsets = sum(issuancesOf(records, program).map(({ offset }) => offset));
  return totalOf(entries, 'claim') - totalOf(entries, 'repayment', 'applied') - offsets;
}

/** CW-59: a month's benefit, with what was kept against an overpayment, and without what was claimed back. */
export function receivedFor(records: RecordReader, program: string, month: Month): Cents {
  const paid = paymentsOf(records, program).filter((each) => each.month === month && isBenefit(each));
  const entries = entriesOf(records, program).filter((each) => each.month === month);
  return sum(paid.map(({ amount, offset }) => amount + offset)) - totalOf(entries, 'claim');
}
