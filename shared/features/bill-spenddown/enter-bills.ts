import type { Day } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney, sum } from '@shared/kernel/money';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { fold, plural, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { putNote } from '../applications';
import { defineCaseCommand, personKind } from '../cases';
import {
  BillFacts,
  billInWords,
  householdPartOf,
  type MedicalBill,
  medicalBillKind,
  medicalBillsOf,
} from './bill';
import { settle } from './settle';
import { billSpenddownsOf } from './spenddown';

const RULE = 'CW-18';
const MOST_BILLS = 50;

/** Without `unpaid`, the household owes all of its part. */
const GivenBill = BillFacts.extend({ unpaid: BillFacts.shape.unpaid.nullable().default(null) });

/** `path` is where the form holds the bill. */
function checked(
  given: z.infer<typeof GivenBill>,
  path: string,
  today: Day,
  draft: Draft,
  ownId?: string,
): BillFacts {
  const bill = { ...given, unpaid: given.unpaid ?? given.amount - given.thirdParty };
  const check = (isWrong: boolean, field: string, message: string): void =>
    refuseIf(isWrong, { rule: RULE, field: field === 'received' ? field : path + field, message });
  named(draft, personKind, bill.patientId);
  check(bill.received > today, 'received', 'This cannot be in the future.');
  check(
    bill.serviceDate > bill.received,
    'serviceDate',
    'A service cannot come after its bill was received.',
  );
  check(bill.thirdParty > bill.amount, 'thirdParty', 'This cannot be more than the bill.');
  const own = householdPartOf(bill);
  check(bill.unpaid > own, 'unpaid', `The household's part of this bill is only ${formatMoney(own)}.`);
  const paidOn = bill.paidOn ?? today;
  check(
    paidOn > today || paidOn < bill.serviceDate,
    'paidOn',
    'This must lie between the service and today.',
  );
  const isTwin = (each: MedicalBill): boolean =>
    each.id !== ownId &&
    each.patientId === bill.patientId &&
    fold(billInWords(each)) === fold(billInWords(bill));
  if (medicalBillsOf(draft).some(isTwin))
    draft.warn({
      rule: RULE,
      field: `${path}amount`,
      message: `A bill like this is on file already: ${billInWords(bill)}. The same bill must not count twice.`,
    });
  return bill;
}

function namedBill(records: RecordReader, id: string): MedicalBill {
  const bill = named(records, medicalBillKind, id);
  refuseIf(bill.isVoid, { rule: INPUT_RULE, message: 'This bill was entered by mistake.' });
  return bill;
}

export const enterBills = defineCaseCommand({
  name: 'billSpenddown.enterBills',
  title: 'Medical bills entered',
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    received: BillFacts.shape.received,
    bills: z
      .array(GivenBill.omit({ received: true }))
      .min(1, 'Add a bill.')
      .max(MOST_BILLS, `Enter at most ${MOST_BILLS} bills at a time.`),
  }),
  decide({ received, bills }, draft, context): MedicalBill[] {
    const { today, newId } = context;
    const { id: linkedId } =
      billSpenddownsOf(draft).at(-1) ?? refuse({ rule: RULE, message: 'Start a spenddown first.' });
    const entered = bills.map((given, place) =>
      draft.put(medicalBillKind, {
        ...checked({ ...given, received }, `bills.${place}.`, today, draft),
        id: newId(),
        entered: today,
        place: draft.all(medicalBillKind).length + 1,
        isVoid: false,
      }),
    );
    // CW-24
    const what = `${plural(bills.length, 'medical bill')} for ${formatMoney(sum(bills.map(({ amount }) => amount)))}`;
    if (received < today) putNote(`Received ${what}.`, linkedId, draft, context, received);
    putNote(`${received < today ? 'Entered' : 'Received and entered'} ${what}.`, linkedId, draft, context);
    settle(draft, context);
    return entered;
  },
});

export const correctMedicalBill = defineCaseCommand({
  name: 'billSpenddown.correctBill',
  title: 'Medical bill corrected',
  permission: 'cases.write',
  input: GivenBill.extend({ memberId: Id, id: Id }),
  decide({ memberId: _, id, ...given }, draft, context) {
    draft.put(medicalBillKind, { ...namedBill(draft, id), ...checked(given, '', context.today, draft, id) });
    settle(draft, context);
  },
});

export const voidMedicalBill = defineCaseCommand({
  name: 'billSpenddown.voidBill',
  title: 'Medical bill entered by mistake',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id, reason: requiredText('the reason', 200) }),
  decide({ id, reason }, draft, context) {
    const bill = draft.put(medicalBillKind, { ...namedBill(draft, id), isVoid: true });
    putNote(`A medical bill was entered by mistake: ${billInWords(bill)}. ${reason}`, id, draft, context);
    settle(draft, context);
  },
});
