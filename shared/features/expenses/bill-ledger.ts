import type { Month } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import {
  activeSegments,
  type Bill,
  billsOf,
  type Deduction,
  deductionsOf,
  unscheduledOf,
} from '../patient-pay';

export type BillAccount = {
  bill: Bill;
  deductions: Deduction[];
  /** Through this month. */
  taken: Cents;
  /** What is still to come off, whether or not a month has room for it. */
  balance: Cents;
  /** The part of the balance that no month has room for. */
  unscheduled: Cents;
};

/** POL-28: where each bill stands, in the order in which they are deducted. */
export function billLedger(records: RecordReader, thisMonth: Month): BillAccount[] {
  const schedule = activeSegments(records);
  return billsOf(records).map((bill) => {
    const [deductions, unscheduled] = [deductionsOf(bill, schedule), unscheduledOf(bill, schedule)];
    const taken = sum(deductions.map(({ month, amount }) => (month <= thisMonth ? amount : 0)));
    const toCome = sum(deductions.map(({ amount }) => amount)) - taken;
    return { bill, deductions, taken, balance: toCome + unscheduled, unscheduled };
  });
}
