import { Day, formatMonth, Month } from '@shared/kernel/calendar';
import { Amount, formatMoney } from '@shared/kernel/money';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { Setting } from '../../level-of-care';
import { Rate } from '../calculation/facts';
import { EntryNumber } from './segment';

/** POL-46: money received once. It is income for one month, whatever budget that month has or is later given. */
export const LumpSum = z.strictObject({
  id: Id,
  entry: EntryNumber,
  /** The day on which it was entered. */
  day: Day,
  received: Day,
  source: z.string(),
  amount: Amount,
  /** Back pay that earlier budgets have counted. */
  alreadyCounted: Amount,
  /** Null where the money is gone or no month can take it, which is a matter for the Recipient Audit Unit. */
  month: Month.nullable(),
  /** Caps its month if the budget has no rate, for as long as the member is in that setting. */
  cap: z.strictObject({ setting: Setting, rate: Rate }).nullable(),
  /** Whether the referral, or the look at what is left over as a resource, has been done. */
  isFollowedUp: z.boolean(),
  isVoid: z.boolean(),
});
export type LumpSum = z.infer<typeof LumpSum>;

export const lumpSumKind = defineKind({
  name: 'lump-sum',
  format: 1,
  shelf: 'subject',
  schema: LumpSum,
  describe: ({ amount, month }) =>
    `Lump sum of ${formatMoney(amount)}, ${month ? `counted in ${formatMonth(month)}` : 'not counted'}`,
});

export const lumpSumsOf = (records: RecordReader): LumpSum[] =>
  records
    .all(lumpSumKind)
    .filter(({ isVoid }) => !isVoid)
    .sort((a, b) => a.received.localeCompare(b.received) || a.id.localeCompare(b.id));
