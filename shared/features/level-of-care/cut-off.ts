import { type Day, dayInWords, firstDayOf, type Month, monthAfter, monthOf } from '@shared/kernel/calendar';
import { dueDate, startClock } from '@shared/kernel/deadlines';
import type { Standards } from '@shared/kernel/standards';
import { plural } from '@shared/kernel/text';
import { z } from 'zod';
import type { Cancellation, Cancelled } from '../members';

const KEEPING_REASONS = ['003', '005', '007'];

export const ReinstatementOutcome = z.enum(['kept', 'review', 'not-restored']);
type Ruling = { outcome: z.infer<typeof ReinstatementOutcome>; why: string };

const cutOffOf = (month: Month, standards: Standards): Day =>
  dueDate('eligibility_cutoff_day', firstDayOf(month), standards);

/**
 * LOC-13: the cut-off before which a reinstatement keeps the level of care, if the reason allows that at all.
 * A cancellation that misses its month's cut-off falls under the next month's.
 */
export function findKeepingCutOff({ reason, day }: Cancellation, standards: Standards): Day | undefined {
  if (!KEEPING_REASONS.includes(reason)) return undefined;
  const month = day <= cutOffOf(monthOf(day), standards) ? monthOf(day) : monthAfter(day);
  return cutOffOf(monthAfter(month), standards);
}

/** LOC-13, for a reinstatement that is made on `day`. It `hasGap` if it leaves days without Medicaid. */
export function ruleOn(
  { cancellation, end }: Cancelled,
  { day, hasGap }: { day: Day; hasGap: boolean },
  standards: Standards,
): Ruling {
  if (day <= end && !hasGap) return { outcome: 'kept', why: 'the cancellation had not yet taken effect' };
  const { count: months, due } = startClock('reinstatement_months', cancellation.day, standards);
  if (day > due) {
    const why = `eligibility was reinstated more than ${plural(months, 'month')} after it was cancelled`;
    return { outcome: 'not-restored', why };
  }
  const cutOff = findKeepingCutOff(cancellation, standards);
  if (!cutOff)
    return { outcome: 'review', why: `eligibility was cancelled for reason ${cancellation.reason}` };
  return day < cutOff
    ? { outcome: 'kept', why: `eligibility was reinstated before the cut-off of ${dayInWords(cutOff)}` }
    : {
        outcome: 'review',
        why: `eligibility was not reinstated before the cut-off of ${dayInWords(cutOff)}`,
      };
}
