import { Day, dayInWords, firstDayOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { dueDate } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { Id } from '@shared/kernel/records';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, getMember } from '../members';
import { continuationDeadline } from '../notices';
import type { Effects } from '../patient-pay';
import {
  type Appeal,
  Appellant,
  appealKind,
  appealsOf,
  continuationInWords,
  getPending,
  isPending,
  timelinessInWords,
} from './appeal';
import { checkDay, contest, NoticeId } from './contested';
import { findRaise } from './dispute';
import { findStop } from './penalty';

const Filing = z.strictObject({
  memberId: Id,
  appellant: Appellant,
  filed: Day,
  goodCause: optionalText(500),
});

function putAppeal(filing: Omit<Appeal, 'decideBy'>, draft: Draft, { today, standards }: Context): Effects {
  const { notice, appellant, filed } = filing;
  checkDay(filed, today, { rule: 'POL-64', field: 'filed', since: notice.date, event: "the notice's date" });
  if (appellant !== 'member' && !getMember(draft)[appellant]) {
    draft.warn({
      rule: 'POL-63',
      field: 'appellant',
      message: `No ${appellant} is on file for this member.`,
    });
  }
  const appeal = draft.put(appealKind, {
    ...filing,
    goodCause: filed > notice.deadline ? filing.goodCause : '',
    decideBy: dueDate('appeal_decision_days', filed, standards),
  });
  return {
    notes: [
      { rule: 'POL-64', message: timelinessInWords(appeal) },
      { rule: 'POL-66', message: continuationInWords(appeal) },
      { rule: 'POL-62', message: `The state has until ${dayInWords(appeal.decideBy)} to decide.` },
    ],
  };
}

/** POL-61. A late appeal is recorded too, since it is the Appeals Division that accepts or dismisses it. */
export const fileAppeal = defineMemberCommand({
  name: 'appeals.file',
  title: 'Appeal filed',
  permission: 'patientPay.write',
  input: Filing.extend({ letterId: NoticeId }),
  decide({ memberId: _, letterId, ...filing }, draft, context) {
    const notice = contest(letterId, draft, context.standards);
    if (appealsOf(draft).some((each) => isPending(each) && each.notice.letterId === letterId)) {
      draft.warn({
        rule: 'POL-61',
        field: 'letterId',
        message: 'An appeal of this notice is already pending. Go on only if this is another.',
      });
    }
    const raise = findRaise(notice, draft);
    const effective = raise ? firstDayOf(raise.from) : findStop(notice, draft);
    const continueBy = effective ? continuationDeadline(notice.date, effective, context.standards) : null;
    const pending = { continued: null, outcome: null, followedUp: null, isVoid: false };
    return putAppeal({ ...filing, ...pending, id: context.newId(), notice, continueBy }, draft, context);
  },
});

export const correctAppeal = defineMemberCommand({
  name: 'appeals.correct',
  title: 'Appeal corrected',
  permission: 'patientPay.write',
  input: Filing.extend({ appealId: Id }),
  decide: ({ memberId: _, appealId, ...filing }, draft, context) =>
    putAppeal({ ...getPending(draft, appealId), ...filing }, draft, context),
});
