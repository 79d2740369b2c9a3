import { Id, named } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, putComment } from '../members';
import type { Effects } from '../patient-pay';
import { isMet, spenddownKind } from './decision';
import { dropPay } from './pay';
import { voidDecision } from './record';

export const takeBackSpenddown = defineMemberCommand({
  name: 'spenddown.takeBack',
  title: 'Spenddown decision taken back',
  permission: 'patientPay.write',
  input: z.strictObject({
    memberId: Id,
    id: Id,
    /** False where the month should never have been decided, so that no task asks for it. */
    isToDecideAgain: z.boolean().default(true),
    comment: Remarks,
  }),
  decide({ id, isToDecideAgain, comment }, draft, context): Effects {
    const decision = named(draft, spenddownKind, id);
    refuseIf(decision.voided !== null, { rule: 'POL-35', message: 'This decision no longer stands.' });
    refuseIf(!comment, { rule: 'POL-35', field: 'comment', message: 'Say why it is taken back.' });
    voidDecision(decision, isToDecideAgain ? 'reopened' : 'mistake', draft, context);
    putComment(comment, draft, context);
    return { notes: isMet(decision) ? dropPay([decision], draft, context) : [] };
  },
});
