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
  billKind,
  billsOf,
  billTitle,
  deductionsOf,
  Entry,
  recordBills,
} from '../patient-pay';
import { allSpenddowns, findSpenddown, type Spenddown, spenddownsOf, type Working } from './decision';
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

/** Undefined for a bill of a later month. An old bill is also old for the month that it was entered with. */
function findDay({ kind, invoiced, reported, from }: Bill, month: Month): Day | undefined {
  if (kind !== 'old') return monthOf(invoiced ?? reported) <= month ? (invoiced ?? reported) : undefined;
  const isOld = invoiced === null || monthOf(invoiced) <= month || (from ?? month) <= month;
  return isOld ? firstDayOf(month) : undefined;
}

/** A month's unpaid care is an old bill only for the months after it. */
const isLaterCare = ({ id }: Bill, month: Month, records: RecordReader): boolean =>
  allSpenddowns(records).some(({ careBills }) =>
    careBills.some((each) => each.billId === id && each.month >= month),
  );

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
    if (!day || isLaterCare(bill, month, records) || !counts(bill, isOfMonth, earlier)) return [];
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

/** A newer bill with no date counts from its report, which may be later than the worker expects. */
export const noteUndated = (month: Month, records: RecordReader): Finding[] =>
  billsOf(records)
    .filter((bill) => bill.invoiced === null && !findDay(bill, month) && counts(bill, false, undefined))
    .map((bill) => ({
      rule: 'POL-35',
      message: `${billTitle(bill)}, has no date and was reported after ${formatMonth(month)}, so it is not counted. If it is older, give its date with "Correct a medical bill".`,
    }));

/** POL-37: the bills that a met month counted come off that month, however late they were reported. */
export function openToBills(month: Month, { steps }: Working, draft: Draft): void {
  for (const bill of billsOf(draft)) {
    if (bill.from && bill.from > month && steps.some(({ billId }) => billId === bill.id))
      draft.put(billKind, { ...bill, from: month });
  }
}
