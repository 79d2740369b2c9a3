import { type Period, union } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { defineMemberCommand, putComment } from '../members';
import { formatPeriods, inOrder, nextNumber, referralKind } from './penalty';
import { paidDaysOf, standingsOf } from './standing';

/** POL-55: what the Recipient Audit Unit has yet to be told, and in what words the worker is asked to. */
export function findReferralDue(records: RecordReader): { paid: Period[]; text: string } | undefined {
  const paid = union(standingsOf(records).flatMap((standing) => paidDaysOf(standing, records)));
  const referred = inOrder(records.all(referralKind)).at(-1)?.paid ?? [];
  if (isEqual(paid, referred)) return undefined;
  const days = formatPeriods(paid);
  if (referred.length === 0) {
    return { paid, text: `Refer to the Recipient Audit Unit the care paid during the penalty: ${days}.` };
  }
  const now =
    paid.length > 0 ? `the care paid during the penalty is now ${days}` : 'no paid care is left in a penalty';
  return { paid, text: `Tell the Recipient Audit Unit that ${now}. It was told ${formatPeriods(referred)}.` };
}

export const referPenalty = defineMemberCommand({
  name: 'penalty.refer',
  title: 'Penalty referred',
  permission: 'patientPay.write',
  input: z.strictObject({ memberId: Id, comment: Remarks }),
  decide({ comment }, draft, context) {
    const rule = 'POL-55';
    const { paid } = findReferralDue(draft) ?? refuse({ rule, message: 'There is nothing to refer.' });
    refuseIf(!comment, { rule, field: 'comment', message: 'Say how and when it was done.' });
    const number = nextNumber(draft.all(referralKind));
    draft.put(referralKind, { id: context.newId(), number, day: context.today, paid });
    putComment(comment, draft, context);
  },
});
