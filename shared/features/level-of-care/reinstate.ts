import { addDays, Day, dayInWords } from '@shared/kernel/calendar';
import { includes } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, EligibilityTerms, findCancelled, putComment, putEligibility } from '../members';
import { careKind, longTermCareOf } from './care';
import { ruleOn } from './cut-off';
import { findUnreviewed, reinstatementKind, resumableCare } from './reinstatement';

const rule = 'LOC-13';

export const reinstateEligibility = defineMemberCommand({
  name: 'care.reinstate',
  title: 'Eligibility reinstated',
  permission: 'care.write',
  input: EligibilityTerms.extend({ memberId: Id, day: Day }),
  decide({ memberId: _, day, ...terms }, draft, { today, standards, newId }) {
    const cancelled =
      findCancelled(draft) ??
      refuse({ rule, message: 'The latest eligibility was not cancelled. Use "Add eligibility".' });
    const lastDay = cancelled.end;
    const dayAfter = addDays(lastDay, 1);
    refuseIf(terms.begin < dayAfter, {
      rule,
      field: 'begin',
      message: `The member is eligible through ${dayInWords(lastDay)}.`,
      offer: { label: 'Start on the day after', values: { begin: dayAfter } },
    });
    refuseIf(day > today, { rule, field: 'day', message: 'This day cannot be in the future.' });
    refuseIf(day < cancelled.cancellation.day, {
      rule,
      field: 'day',
      message: `The eligibility was cancelled later, on ${dayInWords(cancelled.cancellation.day)}.`,
    });
    const eligibilityId = newId();
    putEligibility({ ...terms, id: eligibilityId }, draft);

    const ruling = ruleOn(cancelled, { day, hasGap: terms.begin > dayAfter }, standards);
    // Care that ended during the lapse has nothing left to restore.
    const running = longTermCareOf(draft).filter(
      (care) => care.begin <= lastDay && includes(care, terms.begin),
    );
    const atStake = [...running, ...resumableCare(lastDay, draft)];
    for (const care of atStake)
      draft.put(
        careKind,
        ruling.outcome === 'kept' ? care : { ...care, end: lastDay, endReason: 'eligibility-ended' },
      );
    return draft.put(reinstatementKind, {
      ...ruling,
      id: newId(),
      eligibilityId,
      day,
      lastDay,
      care: atStake.map(({ id, end, endReason }) => ({ id, end, endReason })),
      isReviewed: false,
    });
  },
});

export const reviewReinstatement = defineMemberCommand({
  name: 'care.reviewReinstatement',
  title: 'Level of care reviewed after a reinstatement',
  permission: 'care.write',
  input: z.strictObject({
    memberId: Id,
    decision: z.enum(['restore', 'leave'], 'Choose what becomes of the level of care.'),
    comment: Remarks,
  }),
  decide({ decision, comment }, draft, context) {
    const reinstatement =
      findUnreviewed(draft) ?? refuse({ rule, message: 'No reinstatement waits for a review.' });
    const { outcome, why, lastDay } = reinstatement;
    refuseIf(decision === 'restore' && outcome === 'not-restored', {
      rule,
      field: 'decision',
      message: `It cannot be restored, because ${why}. Record a new admission.`,
    });
    refuseIf(!comment, { rule, field: 'comment', message: 'Say what the decision rests on.' });
    if (decision === 'restore') for (const care of resumableCare(lastDay, draft)) draft.put(careKind, care);
    putComment(comment, draft, context);
    draft.put(reinstatementKind, { ...reinstatement, isReviewed: true });
  },
});
