import { addDays, Day, formatDay } from '@shared/kernel/calendar';
import { includes, overlaps } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { eligibilityOf, getMember } from '../members';
import { type Care, CareTerms, longTermCareOf } from './care';
import { ReinstatementOutcome } from './cut-off';
import { excludes } from './put-care';

const REINSTATEMENT_OUTCOMES: Record<z.infer<typeof ReinstatementOutcome>, string> = {
  kept: 'level of care kept',
  review: 'level of care to be reviewed',
  'not-restored': 'level of care not restored',
};

/** LOC-13: what was ruled at the time, which a later change to the calendar leaves alone. */
export const Reinstatement = z.strictObject({
  id: Id,
  /** The period of eligibility that it began. */
  eligibilityId: Id,
  day: Day,
  /** The last day of the eligibility that was cancelled. */
  lastDay: Day,
  outcome: ReinstatementOutcome,
  why: z.string().max(200),
  /** The care that was at stake, each with the end that it has if it goes on. */
  care: z.array(CareTerms.pick({ end: true, endReason: true }).extend({ id: Id })),
  isReviewed: z.boolean(),
});
export type Reinstatement = z.infer<typeof Reinstatement>;

export const reinstatementKind = defineKind({
  name: 'reinstatement',
  format: 1,
  shelf: 'subject',
  schema: Reinstatement,
  describe: ({ day, outcome, care }) =>
    `Reinstated on ${formatDay(day)}${care.length > 0 ? `, ${REINSTATEMENT_OUTCOMES[outcome]}` : ''}`,
});

/** The care that ended with eligibility on `lastDay` and that nothing has followed, each as it would be if it went on. */
export function resumableCare(lastDay: Day, records: RecordReader): Care[] {
  const all = longTermCareOf(records);
  const ends = records.all(reinstatementKind).flatMap((each) => (each.lastDay === lastDay ? each.care : []));
  const { deathDate } = getMember(records);
  return all
    .filter(({ end, endReason }) => end === lastDay && endReason === 'eligibility-ended')
    .map((care): Care => {
      const resumed = { ...care, end: null, endReason: null, ...ends.findLast(({ id }) => id === care.id) };
      return deathDate && includes(resumed, addDays(deathDate, 1))
        ? { ...resumed, end: deathDate, endReason: 'died' }
        : resumed;
    })
    .filter((care) => includes(care, addDays(lastDay, 1)))
    .filter(
      (care) => !all.some((other) => other.id !== care.id && excludes(other, care) && overlaps(other, care)),
    );
}

/** The reinstatement that left care ended, until a worker has dealt with that. */
export function findUnreviewed(records: RecordReader): Reinstatement | undefined {
  return records
    .all(reinstatementKind)
    .findLast(
      ({ outcome, isReviewed, eligibilityId, lastDay }) =>
        outcome !== 'kept' &&
        !isReviewed &&
        eligibilityOf(records).some(({ id }) => id === eligibilityId) &&
        resumableCare(lastDay, records).length > 0,
    );
}
