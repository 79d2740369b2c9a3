import { Day, dayInWords } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { Id, named } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { listInWords, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { actionKind, defineCaseCommand } from '../cases';
import { putComment } from '../members';
import { checkInTime } from './checks';
import { checkUntold, Decisions } from './decisions';
import { heldDecisions } from './hold';
import { pendingNotices } from './pending';

const rule = 'AN-35';

/** AN-20: one approval can be on several notices, and a letter by hand takes the place of them all. */
function warnOfOtherNotices(actionIds: string[], draft: Draft): void {
  const notices = pendingNotices(draft).filter(({ decisions }) =>
    decisions.some(({ id }) => actionIds.includes(id)),
  );
  const types = notices.flatMap(({ planned }) => planned?.noticeType ?? []);
  if (notices.length > 1 && types.length > 0)
    draft.warn({
      rule,
      message: `This also takes the place of what ${listInWords(types)} would say of it. Issue that first, unless your letter tells of everyone.`,
    });
}

/** AN-13, AN-35: the decisions count as told, and nothing is deleted. A letter by hand needs the same days of notice. */
export const markWrittenByHand = defineCaseCommand({
  name: 'caseNotices.markWrittenByHand',
  title: 'Notice written by hand',
  permission: 'letters.issue',
  input: Decisions.extend({ mailed: Day, comment: requiredText('where its copy is kept', 400) }),
  decide({ actionIds, mailed, comment }, draft, context) {
    const decisions = checkUntold(actionIds, draft);
    if (heldDecisions(draft).some(({ id }) => actionIds.includes(id)))
      refuse({ rule: 'AN-34', message: 'This notice is on hold. Lift the hold first.' });
    checkInTime(decisions, draft, mailed);
    warnOfOtherNotices(actionIds, draft);
    for (const decision of decisions) {
      refuseIf(mailed < decision.day || mailed > context.today, {
        rule,
        field: 'mailed',
        message: `Enter a day from the decision, on ${dayInWords(decision.day)}, to today.`,
      });
      draft.put(actionKind, { ...decision, toldByHand: mailed });
    }
    const told = decisions.map(({ about }) => about).join(' ');
    putComment(
      `A notice written by hand was mailed on ${dayInWords(mailed)}. ${told} ${comment}`,
      draft,
      context,
    );
  },
});

export const unmarkWrittenByHand = defineCaseCommand({
  name: 'caseNotices.unmarkWrittenByHand',
  title: 'Notice not written by hand after all',
  permission: 'letters.issue',
  input: z.strictObject({ memberId: Id, actionId: Id }),
  decide({ actionId }, draft) {
    const decision = named(draft, actionKind, actionId);
    refuseIf(decision.toldByHand === null, { rule, message: 'This is not marked as written by hand.' });
    draft.put(actionKind, { ...decision, toldByHand: null });
  },
});
