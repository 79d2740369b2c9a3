// Care in a month that was not met is the member's own debt, and so an old bill for the months after it.
import { formatMonth, Month, yearOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Amount, type Cents, formatMoney, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { type Finding, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { providerName } from '../level-of-care';
import { getMember } from '../members';
import { type Bill, BillFacts, billKind, stopBill } from '../patient-pay';
import { addBills, usedOf } from './bills';
import { allSpenddowns, isMet, type Spenddown, spanInWords, spenddownsOf } from './decision';

export const UnpaidCare = z
  .array(z.strictObject({ month: Month, amount: Amount }))
  .max(24, 'Keep to 24 months.')
  .default([]);
type UnpaidCare = z.infer<typeof UnpaidCare>;

export const careTotal = ({ working }: Spenddown): Cents =>
  sum(working.steps.map(({ kind, amount }) => (kind === 'care' ? amount : 0)));

const careBillsOf = (month: Month, records: RecordReader): Bill[] =>
  allSpenddowns(records)
    .flatMap(({ careBills }) => careBills.filter((each) => each.month === month))
    .flatMap(({ billId }) => records.find(billKind, billId) ?? [])
    .filter(({ status }) => status !== 'void');

/** The decisions before `month` that were not met, and whose care is not on the ledger yet. */
export const unmetBefore = (month: Month, records: RecordReader): Spenddown[] =>
  spenddownsOf(records).filter(
    (each) => each.month < month && !isMet(each) && careBillsOf(each.month, records).length === 0,
  );

export function addUnpaidCare(
  owed: UnpaidCare,
  month: Month,
  draft: Draft,
  context: Context,
): Spenddown['careBills'] {
  const open = new Map(unmetBefore(month, draft).map((each) => [each.month, each]));
  return owed.flatMap(({ month: of, amount }, place) => {
    if (amount === 0) return [];
    const at = { rule: 'POL-26', field: `unpaidCare.${place}.amount` };
    const unmet =
      open.get(of) ??
      refuse({ ...at, message: `${formatMonth(of)} has no uncovered care left to carry over.` });
    open.delete(of);
    refuseIf(amount > careTotal(unmet), {
      ...at,
      message: `That care came to only ${formatMoney(careTotal(unmet))}.`,
    });
    // In no language, since it is printed on notices.
    const description = `${unmet.providerId ? `${providerName(draft, unmet.providerId).slice(0, 70)}, ` : ''}${of.slice(5)}/${yearOf(of)}`;
    const bill = BillFacts.parse({
      kind: 'old',
      description,
      amount,
      invoiced: unmet.end,
      isDocumented: true,
    });
    return addBills([bill], month, draft, context).added.map(({ id }) => ({ month: of, billId: id }));
  });
}

/** POL-37: once a month is covered after all, Medicaid pays for its care, which is then nobody's old bill. */
export function voidCareBills(month: Month, draft: Draft, context: Context): Finding[] {
  return careBillsOf(month, draft).map((bill) => {
    const user = spenddownsOf(draft).find((each) => usedOf(bill.id, each) > 0);
    if (user) {
      const message = `This month's care helped to meet the spenddown for ${spanInWords(user)}, and cannot meet two. Take that decision back first.`;
      refuse({ rule: 'POL-35', message });
    }
    const memberId = getMember(draft).id;
    if (bill.status === 'stopped') draft.put(billKind, { ...bill, status: 'void' });
    else stopBill.decide({ memberId, billId: bill.id, status: 'void', comment: '' }, draft, context);
    return {
      rule: 'POL-37',
      message: `The old bill of ${formatMoney(bill.amount)} for this care is voided, since Medicaid now pays for it.`,
    };
  });
}
