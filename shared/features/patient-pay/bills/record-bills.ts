import { type Day, daysBetween, type Month } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { refuseIf } from '@shared/kernel/refusal';
import { missingFromFont } from '@shared/letters/glyphs';
import { z } from 'zod';
import type { Entry } from '../actions/entry';
import { type Bill, BillFacts, billKind, billName, billsOf, DENIALS } from './bill';
import { ruleOn, settingOf } from './ruling';

export const NewBills = z.array(BillFacts).max(20, 'Keep to 20 bills at a time.').default([]);

/** A bill's words cannot be edited later, so any that would hold up its notice are refused now. */
export function checkPrintable(text: string, field: string): void {
  const characters = missingFromFont(text);
  refuseIf(characters.length > 0, {
    rule: 'POL-62',
    field,
    message: `The notice cannot print ${characters.join(' ')}. Use Latin letters.`,
  });
}

function check(facts: BillFacts, reported: Day, path: string, entry: Entry): void {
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
  const days = context.standards.value('bill_claim_days', context.today);
  if (invoiced && kind !== 'old' && settingOf(entry) === 'NF' && daysBetween(invoiced, reported) > days) {
    draft.warn({
      rule: 'POL-27',
      field: `${path}.invoiced`,
      message: `This bill was reported more than ${days} days after its date.`,
    });
  }
  const isSame = (bill: Bill): boolean =>
    bill.amount === amount &&
    (bill.description === description || bill.kind === kind) &&
    (bill.invoiced ?? invoiced) === (invoiced ?? bill.invoiced);
  if (billsOf(draft).some((bill) => !['void', 'denied'].includes(bill.status) && isSame(bill))) {
    draft.warn({
      rule: 'POL-28',
      field: `${path}.amount`,
      message: `A bill of ${formatMoney(amount)} like this one is already on file. Go on only if this is another.`,
    });
  }
}

/** Stores a ruling, and tells the worker of one that the amounts will not show. */
export function putBill(bill: Bill, entry: Entry): Bill {
  const name = `${billName(bill)}, ${formatMoney(bill.amount)}`;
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
    check(facts, reported, `newBills.${place}`, entry);
    const { isDocumented: _, ...kept } = facts;
    const bill = { ...kept, id: entry.context.newId(), entry: entry.number, reported, denials: [] };
    return putBill(ruleOn(bill, entry, { from }), entry);
  });
}
