import { Day, dayInWords } from '@shared/kernel/calendar';
import { periodInWords } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { CANCEL_REASONS, DEATH_REASON } from './cancel-reasons';
import { putComment } from './comments';
import {
  Cancellation,
  checkNotFromCase,
  type Eligibility,
  eligibilityKind,
  eligibilityOf,
  findEligibilityOn,
} from './eligibility';
import { getMember } from './member';
import { defineMemberCommand } from './member-command';

const rule = 'LOC-13';

export type Cancelled = Eligibility & { end: Day; cancellation: Cancellation };

/** The cancellation that no eligibility has followed. */
export function findCancelled(records: RecordReader): Cancelled | undefined {
  const last = eligibilityOf(records).at(-1);
  return last?.end && last.cancellation
    ? { ...last, end: last.end, cancellation: last.cancellation }
    : undefined;
}

export const cancelEligibility = defineMemberCommand({
  name: 'members.cancelEligibility',
  title: 'Eligibility cancelled',
  permission: 'members.write',
  input: z.strictObject({ ...Cancellation.shape, memberId: Id, end: Day, comment: Remarks }),
  decide({ reason, day, end, comment }, draft, context) {
    const period =
      findEligibilityOn(draft, end) ??
      refuse({ rule, field: 'end', message: `The member is not eligible on ${dayInWords(end)}.` });
    checkNotFromCase(period);
    const later = eligibilityOf(draft).find(({ begin }) => begin > end);
    if (later) {
      const message = `The member is also eligible ${periodInWords(later)}. Void that period first, or choose a day in it.`;
      refuse({ rule, field: 'end', message });
    }
    refuseIf(day > context.today, { rule, field: 'day', message: 'This day cannot be in the future.' });
    refuseIf(reason === DEATH_REASON && !getMember(draft).deathDate, {
      rule,
      field: 'reason',
      message: 'No death is recorded. Record it first, with "Died".',
    });
    if (!(reason in CANCEL_REASONS))
      draft.warn({ rule, field: 'reason', message: `Cancel reason ${reason} is not in the list.` });
    putComment(comment, draft, context);
    return draft.put(eligibilityKind, { ...period, end, cancellation: { reason, day } });
  },
});
