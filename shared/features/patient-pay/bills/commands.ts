import { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { Amount, formatMoney } from '@shared/kernel/money';
import { Id, named } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { optionalText, Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, putComment } from '../../members';
import { type Effects, Entry } from '../actions/entry';
import { BillFacts, billKind, isAnswerable, isStoppable } from './bill';
import { correct, keptOf } from './correction';
import { checkBill, checkPrintable, NewBills, putBill, recordBills } from './record-bills';
import { allowMore, ruleOn } from './ruling';
import { noteUntaken } from './untaken';

const OneBill = z.strictObject({ memberId: Id, billId: Id, comment: Remarks });

function save(entry: Entry): Effects {
  entry.holdIncreases();
  return entry.save();
}

function checkReported(reported: Day, { today }: Context): void {
  refuseIf(reported > today, {
    rule: 'POL-26',
    field: 'reported',
    message: 'The report cannot be in the future.',
  });
}

/** POL-26 to POL-28 */
export const reportBills = defineMemberCommand({
  name: 'patientPay.reportBills',
  title: 'Medical bill reported',
  permission: 'patientPay.write',
  input: z.strictObject({ memberId: Id, reported: Day, newBills: NewBills }),
  decide({ reported, newBills }, draft, context) {
    refuseIf(newBills.length === 0, { rule: 'POL-26', field: 'newBills', message: 'Add a bill.' });
    checkReported(reported, context);
    const entry = new Entry(draft, context);
    recordBills(entry, newBills, reported);
    return save(entry);
  },
});

/** POL-27: the state's answer, or a hearing officer's on a bill that was denied in whole or in part. Zero is a refusal. */
export const answerBill = defineMemberCommand({
  name: 'patientPay.answerBill',
  title: 'Decision on a medical bill',
  permission: 'patientPay.write',
  input: OneBill.extend({ approvedAmount: Amount, reason: optionalText(200) }),
  decide({ billId, approvedAmount, reason, comment }, draft, context) {
    const bill = named(draft, billKind, billId);
    const at = { rule: 'POL-27', field: 'approvedAmount' };
    const isOverturning = bill.status !== 'awaiting';
    refuseIf(!isAnswerable(bill), { rule: 'POL-27', message: 'This bill is not waiting for a decision.' });
    refuseIf(approvedAmount > bill.amount, {
      ...at,
      message: 'No more can be approved than the member owes.',
    });
    refuseIf(isOverturning && approvedAmount <= bill.allowed, {
      ...at,
      message:
        bill.allowed > 0
          ? `${formatMoney(bill.allowed)} is allowed already.`
          : 'This bill is denied already.',
    });
    refuseIf(isOverturning && !comment, {
      rule: 'POL-27',
      field: 'comment',
      message: 'Say who overturned the denial, and when.',
    });
    checkPrintable(reason, 'reason');
    if (approvedAmount < bill.amount && !reason) {
      draft.warn({
        rule: 'POL-62',
        field: 'reason',
        message: 'The notice should say why not all of it was approved. Go on only if no reason was given.',
      });
    }
    const entry = new Entry(draft, context);
    const answered = putBill(
      bill.status === 'allowed'
        ? allowMore(bill, approvedAmount, reason, entry)
        : ruleOn({ ...bill, approvedAmount }, entry, { reason }),
      entry,
    );
    noteUntaken(answered, entry);
    putComment(comment, draft, context);
    return save(entry);
  },
});

/** POL-28: a balance rolls on only while it is owed. What a notice has promised stays until it can be taken back. */
export const stopBill = defineMemberCommand({
  name: 'patientPay.stopBill',
  title: 'Medical bill stopped',
  permission: 'patientPay.write',
  input: OneBill.extend({ status: z.enum(['stopped', 'void'], 'Say why the bill is stopped.') }),
  decide({ billId, status, comment }, draft, context) {
    const bill = named(draft, billKind, billId);
    refuseIf(!isStoppable(bill), { rule: 'POL-28', message: 'This bill is stopped already.' });
    // Otherwise the member would lose the notice of the denial, and the appeal with it.
    refuseIf(bill.status === 'denied' && status === 'stopped', {
      rule: 'POL-61',
      field: 'status',
      message: 'This bill was denied, so there is no deduction to stop.',
    });
    const entry = new Entry(draft, context);
    draft.put(billKind, { ...bill, status, decided: context.today });
    const kept = keptOf(bill, entry);
    if (status === 'void' && kept > 0) {
      const message = `${formatMoney(kept)} of it has been notified, and stays. To mend a typo, use "Correct a medical bill" instead.`;
      entry.note('POL-28', message);
    }
    putComment(comment, draft, context);
    return save(entry);
  },
});

/** POL-28: mends a bill in place, so that what has come off for it does not come off again. */
export const correctBill = defineMemberCommand({
  name: 'patientPay.correctBill',
  title: 'Medical bill corrected',
  permission: 'patientPay.write',
  input: OneBill.extend({ reported: Day, facts: BillFacts }),
  decide({ billId, reported, facts, comment }, draft, context) {
    const bill = named(draft, billKind, billId);
    checkReported(reported, context);
    const entry = new Entry(draft, context);
    checkBill(facts, reported, 'facts', entry);
    if (!isStoppable(bill)) {
      const message = `This bill is ${bill.status}. Saving puts it back in force.`;
      draft.warn({ rule: 'POL-28', message });
    }
    noteUntaken(correct(bill, facts, reported, entry), entry);
    putComment(comment, draft, context);
    return save(entry);
  },
});
