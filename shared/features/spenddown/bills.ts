import { type Day, firstDayOf, formatMonth, lastDayOf, type Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { type Cents, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { type Finding, refuseIf } from '@shared/kernel/refusal';
import {
  activeSegments,
  type Bill,
  type BillFacts,
  billsOf,
  deductionsOf,
  Entry,
  recordBills,
} from '../patient-pay';
import { findSpenddown, type Spenddown, spenddownsOf } from './decision';
import type { Expense } from './tally';

export const usedOf = (billId: string, { working }: Spenddown): Cents =>
  sum(working.steps.map((step) => (step.billId === billId ? step.used : 0)));

/** POL-35 and POL-37: a month uses a bill once, though it both meets the spenddown and comes off patient pay. */
function leftFor(month: Month, bill: Bill, records: RecordReader): Cents {
  const earlier = deductionsOf(bill, activeSegments(records)).filter((each) => each.month < month);
  const taken = new Map(earlier.map((each) => [each.month, each.amount]));
  for (const other of spenddownsOf(records).filter((each) => each.month !== month))
    taken.set(other.month, Math.max(taken.get(other.month) ?? 0, usedOf(bill.id, other)));
  return Math.max(0, bill.amount - sum([...taken.values()]));
}

/** Undefined for a bill of a later month. An old bill is old for the month that it was entered with. */
function findDay({ kind, invoiced, reported, from }: Bill, month: Month): Day | undefined {
  const day = invoiced ?? reported;
  if (kind !== 'old') return monthOf(day) <= month ? day : undefined;
  return monthOf(day) < month || (from ?? month) <= month ? firstDayOf(month) : undefined;
}

/** One that has since been paid still counts in its own month, and in a month that counted it while it was owed. */
function counts(bill: Bill, isOfMonth: boolean, earlier: Spenddown | undefined): boolean {
  if (bill.status === 'stopped')
    return isOfMonth || earlier?.working.steps.some(({ billId }) => billId === bill.id) === true;
  return (
    bill.status === 'allowed' ||
    bill.status === 'awaiting' ||
    (bill.status === 'denied' && bill.denial === 'noIncome')
  );
}

/** POL-35: what is left of each bill on the ledger. */
export function billExpenses(month: Month, records: RecordReader): Expense[] {
  const earlier = findSpenddown(records, month);
  return billsOf(records).flatMap((bill): Expense[] => {
    const day = findDay(bill, month);
    const isOfMonth = bill.kind !== 'old' && monthOf(day ?? '') === month;
    if (!day || !counts(bill, isOfMonth, earlier)) return [];
    const amount = leftFor(month, bill, records);
    return [{ day, kind: isOfMonth ? 'bill' : 'old', name: bill.description, amount, billId: bill.id }];
  });
}

/** They go on the ledger whatever the result, since a month that is not met leaves them for the next. */
export function addBills(
  bills: readonly BillFacts[],
  month: Month,
  draft: Draft,
  context: Context,
): { added: Bill[]; notes: Finding[] } {
  if (bills.length === 0) return { added: [], notes: [] };
  for (const [place, { kind, invoiced }] of bills.entries()) {
    refuseIf(kind !== 'old' && (invoiced === null || invoiced > lastDayOf(month)), {
      rule: 'POL-35',
      field: `newBills.${place}.invoiced`,
      message: `A bill counts from its date. Enter one in ${formatMonth(month)} or earlier.`,
    });
  }
  const entry = new Entry(draft, context);
  const added = recordBills(entry, bills, context.today, month);
  entry.holdIncreases();
  return { added, notes: entry.save().notes };
}
