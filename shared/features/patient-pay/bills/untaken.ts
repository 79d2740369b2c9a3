import { formatMonth } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { Entry } from '../actions/entry';
import { type Bill, billKind, billsOf, billTitle, deductionsOf, explainUntaken, unscheduledOf } from './bill';
import { withBillsLaid } from './lay-bills';
import { reachingBack } from './ruling';

/** An allowed bill that does not come off shows in no amount, so the worker is told. */
export function noteUntaken(bill: Bill, entry: Entry): void {
  const untaken = unscheduledOf(bill, withBillsLaid(entry));
  if (untaken === 0) return;
  const { rule, message } = explainUntaken(bill, untaken, entry.draft);
  entry.note(rule, `${billTitle(bill)}. ${message}`);
}

/** POL-43: what a death leaves of each bill goes back to the months that should have taken it. */
export function reachBack(entry: Entry): void {
  const bills = billsOf(entry.draft)
    .filter((bill) => unscheduledOf(bill, entry.schedule) > 0)
    .map((bill) => entry.draft.put(billKind, reachingBack(bill, entry)));
  const laid = withBillsLaid(entry);
  for (const bill of bills) {
    const more = unscheduledOf(bill, entry.schedule) - unscheduledOf(bill, laid);
    const [first] = deductionsOf(bill, laid);
    if (more > 0 && first) {
      const message = `${formatMoney(more)} of it now comes off past months. Its deductions begin in ${formatMonth(first.month)}.`;
      entry.note('POL-43', `${billTitle(bill)}. ${message}`);
    }
    noteUntaken(bill, entry);
  }
}
