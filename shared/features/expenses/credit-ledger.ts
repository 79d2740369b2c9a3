import { type Day, type Month, monthOf } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { activeSegments, correctedMonths, findGoverning, monthsOf, settlementKind } from '../patient-pay';

type Movement = {
  key: string;
  month: Month;
  /** What this adds to the sum that the member is owed. Nothing, for a matter of the Recipient Audit Unit. */
  change: Cents;
} & (
  | { what: 'corrected'; charged: Cents; right: Cents; isReferred: boolean }
  | { what: 'credit' | 'underpayment' }
  | { what: 'refund' | 'referral'; day: Day; amount: Cents }
);

/** `balance` is what the member is owed after this row. It is negative where the member has paid too little. */
export type CreditRow = Movement & { balance: Cents };

function movementsOf(records: RecordReader): Movement[] {
  const schedule = activeSegments(records);
  const corrected = correctedMonths(records, schedule)
    .filter(({ charged, right }) => charged !== right)
    .map(({ id: key, month, charged, right, isReferred }): Movement => {
      const change = isReferred ? 0 : charged - right;
      return { key, month, what: 'corrected', charged, right, isReferred, change };
    });
  const laid = monthsOf(schedule).flatMap((month): Movement[] => {
    const { underpayment = 0, credit = 0 } = findGoverning(schedule, month) ?? {};
    return [
      { key: `underpayment ${month}`, month, what: 'underpayment', change: underpayment },
      { key: `credit ${month}`, month, what: 'credit', change: -credit },
    ];
  });
  const settled = records
    .all(settlementKind)
    .toSorted((a, b) => a.entry - b.entry)
    .map(({ id: key, day, what, amount }): Movement => {
      return { key, month: monthOf(day), what, day, amount, change: what === 'refund' ? -amount : 0 };
    });
  return [...corrected, ...laid.filter(({ change }) => change !== 0), ...settled];
}

/** POL-41 and POL-45, by month, the coming ones included. The last balance is the one that `balanceOf` gives. */
export function creditLedger(records: RecordReader): CreditRow[] {
  let balance = 0;
  return movementsOf(records)
    .sort((a, b) => a.month.localeCompare(b.month))
    .map((movement) => {
      balance += movement.change;
      return { ...movement, balance };
    });
}
