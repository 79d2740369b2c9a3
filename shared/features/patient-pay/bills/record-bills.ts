import { type Day, firstDayOf, type Month } from '@shared/kernel/calendar';
import { startClock } from '@shared/kernel/deadlines';
import { formatMoney, sum } from '@shared/kernel/money';
import { includes, onward } from '@shared/kernel/period';
import { refuseIf } from '@shared/kernel/refusal';
import { refuseUnprintable } from '@shared/letters/glyphs';
import { z } from 'zod';
import type { Entry } from '../actions/entry';
import { fullCoverageOf } from '../schedule/coverage';
import {
  type Bill,
  BillFacts,
  billKind,
  billsOf,
  billTitle,
  DENIALS,
  deductionsOf,
  isStoppable,
} from './bill';
import { ruleOn, settingOf } from './ruling';
import { noteUntaken } from './untaken';

export const NewBills = z.array(BillFacts).max(20, 'Keep to 20 bills at a time.').default([]);

/** Words that would hold up the bill's notice are refused at once. */
export function checkPrintable(text: string, field: string): void {
  refuseUnprintable(text, { rule: 'POL-62', field }, 'The notice');
}

export function checkBill(facts: BillFacts, reported: Day, path: string, entry: Entry, from?: Month): void {
  const { kind, amount, description, invoiced } = facts;
  const { draft, context } = entry;
  checkPrintable(description, `${path}.description`);
  refuseIf(!facts.isDocumented, {
    rule: 'POL-26',
    field: `${path}.isDocumented`,
    message: 'First get the bill, its balance after insurance, and evidence of medical need.',
  });
  refuseIf(invoiced !== null && invoiced > context.today, {
    rule: 'POL-26',
    field: `${path}.invoiced`,
    message: 'The date of the bill cannot be in the future.',
  });
  refuseIf((facts.approvedAmount ?? 0) > amount, {
    rule: 'POL-27',
    field: `${path}.approvedAmount`,
    message: 'No more can be approved than the member owes.',
  });
  const claim = invoiced && startClock('bill_claim_days', invoiced, context.standards);
  if (claim && kind !== 'old' && settingOf(entry) === 'NF' && reported > claim.due) {
    draft.warn({
      rule: 'POL-27',
      field: `${path}.invoiced`,
      message: `This bill was reported more than ${claim.count} days after its date.`,
    });
  }
  // The date may be that of a later statement, so only the worker can tell.
  const covered = [...fullCoverageOf(draft), ...(from ? [onward(firstDayOf(from))] : [])];
  if (invoiced && kind === 'old' && covered.some((period) => includes(period, invoiced))) {
    draft.warn({
      rule: 'POL-27',
      field: `${path}.kind`,
      message: `This bill is dated within coverage. Go on only if the service came before coverage. Otherwise choose what it was for, since it may need the state's approval.`,
    });
  }
}

function doubtRepeat(facts: BillFacts, path: string, { draft, schedule, context }: Entry): void {
  const { kind, amount, description, invoiced } = facts;
  const at = { rule: 'POL-28', field: `${path}.amount` };
  const isSame = (bill: Bill): boolean =>
    bill.amount === amount &&
    (bill.description === description || bill.kind === kind) &&
    (bill.invoiced ?? invoiced) === (invoiced ?? bill.invoiced);
  // A bill that is entered again differs by its typo, which can be in any field.
  const mayBeRetyped = (bill: Bill): boolean =>
    bill.decided === context.today ||
    bill.amount === amount ||
    (bill.description === description && (description !== '' || bill.kind === kind)) ||
    (invoiced !== null && bill.invoiced === invoiced);
  for (const bill of billsOf(draft)) {
    const taken = isStoppable(bill) ? 0 : sum(deductionsOf(bill, schedule).map((each) => each.amount));
    if (taken > 0 && (bill.status === 'void' ? mayBeRetyped(bill) : isSame(bill))) {
      const message = `${formatMoney(taken)} already comes off for a ${bill.status} bill (${billTitle(bill)}). If this is the same bill, that would come off twice: use "Correct a medical bill" instead.`;
      draft.warn({ ...at, message });
    } else if (!['void', 'denied'].includes(bill.status) && isSame(bill)) {
      const message = `A bill of ${formatMoney(amount)} like this one is already on file. Go on only if this is another.`;
      draft.warn({ ...at, message });
    }
  }
}

/** Stores a ruling, and tells the worker of one that the amounts will not show. */
export function putBill(bill: Bill, entry: Entry): Bill {
  const name = billTitle(bill);
  if (bill.status === 'awaiting')
    entry.note('POL-27', `${name}: nothing is deducted until the state approves it.`);
  if (bill.denial) {
    const rule = bill.denial === 'noIncome' ? 'POL-28' : bill.denial === 'state' ? 'POL-27' : 'POL-26';
    entry.note(rule, `${name}: denied. ${DENIALS[bill.denial]}. The member gets a notice that says so.`);
  }
  if (bill.status === 'allowed' && bill.allowed < bill.amount) {
    const rest = formatMoney(bill.amount - bill.allowed);
    entry.note('POL-27', `${name}: ${rest} of it is denied. The member gets a notice that says so.`);
  }
  return entry.draft.put(billKind, bill);
}

/** Call it once the schedule has its new budget. `from` is the first month of a first determination. */
export function recordBills(entry: Entry, bills: readonly BillFacts[], reported: Day, from?: Month): Bill[] {
  return bills.map((facts, place) => {
    checkBill(facts, reported, `newBills.${place}`, entry, from);
    doubtRepeat(facts, `newBills.${place}`, entry);
    const { isDocumented: _, ...kept } = facts;
    const bill = { ...kept, id: entry.context.newId(), entry: entry.number, reported, denials: [] };
    const ruled = putBill(ruleOn(bill, entry, { from }), entry);
    // A spenddown enters its bills before the month has patient pay to take them from.
    if (!from) noteUntaken(ruled, entry);
    return ruled;
  });
}
