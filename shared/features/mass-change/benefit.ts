import { addMonths, firstDayOf, latest, type Month } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { onward, overlaps } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { getMember } from '../members';
import { type Entry, findGoverning, segmentKind, type Terms } from '../patient-pay';
import type { Result, Upshot } from './result';

/** No cost-of-living increase has reached this. It only tells a rise from a different benefit, and sets no amount. */
const PLAUSIBLE_PERCENT = 15;

export const isPlausibleRise = (was: Cents, now: Cents): boolean =>
  was <= now && (now - was) * 100 <= was * PLAUSIBLE_PERCENT;

const findBenefitIn = ({ schedule }: Entry, month: Month): Cents | undefined =>
  findGoverning(schedule, month)?.terms.budget.ssa;

/** The benefit that a file gives, now or in an earlier run, beside the one that the member had. */
export function benefitChange(
  entry: Entry,
  month: Month,
  given: Cents | null,
  earlier: readonly Result[],
): Upshot['benefit'] {
  const known = earlier.at(-1)?.benefit ?? null;
  if (given === null) return known;
  if (known) return { was: known.was, now: given };
  const onFile = [
    ...[latest(month, entry.firstMonthOfIncrease), month, addMonths(month, -1)].map((each) =>
      findBenefitIn(entry, each),
    ),
    entry.schedule.at(-1)?.terms.budget.ssa ?? getMember(entry.draft).benefitOnFile?.amount,
  ].filter((amount) => amount !== undefined);
  return { was: onFile.find((amount) => amount !== given) ?? onFile[0] ?? null, now: given };
}

/** A renewal or a hearing decision, at which the benefit itself is looked into. */
export const isReview = ({ reason }: Terms): boolean => reason === 'RE' || reason === 'RV';

/**
 * Whether a review has put this benefit in place of a file's. Replaced segments count, so that the finding
 * outlasts a later change to some other fact.
 */
export function isConfirmed(
  ssa: Cents,
  records: RecordReader,
  month: Month,
  results: readonly Result[],
): boolean {
  const given = results.flatMap(({ benefit }) => benefit?.now ?? []);
  const decisions = records
    .all(segmentKind)
    .filter((segment) => overlaps(segment, onward(firstDayOf(month))))
    .map(({ terms }) => terms);
  const applied = Math.min(
    ...decisions.filter(({ budget }) => given.includes(budget.ssa)).map(({ entry }) => entry),
  );
  return (
    !given.includes(ssa) &&
    decisions.some((terms) => isReview(terms) && terms.entry > applied && terms.budget.ssa === ssa)
  );
}

/**
 * Whether a budget holds last year's benefit, which the file replaces. Any other is a worker's own news, such as a
 * widow's benefit, which a file made weeks ago must not undo.
 */
export function isOutdated(
  { budget: { ssa }, day }: Terms,
  now: Cents,
  { entry, month, earlier }: { entry: Entry; month: Month; earlier: readonly Result[] },
): boolean {
  if (isConfirmed(ssa, entry.draft, month, earlier)) return false;
  const lastYear = findBenefitIn(entry, addMonths(month, -1));
  // Where a run left some months alone, its old benefit may be the very one that it would not touch.
  const applied = earlier.flatMap(({ benefit, recalculation, holdups }) =>
    benefit && recalculation ? [benefit.now, ...(holdups.length === 0 ? [benefit.was] : [])] : [],
  );
  if (ssa === lastYear) return true;
  if (applied.length > 0) return applied.includes(ssa);
  const isFirstOnFile = lastYear === undefined && ssa === findBenefitIn(entry, month);
  return isPlausibleRise(ssa, now) || (isFirstOnFile && day < firstDayOf(month));
}

/** Whether the coming months still count the benefit of the month before the mass change. */
export function keepsLastYearsBenefit(entry: Entry, month: Month): boolean {
  const coming = findBenefitIn(entry, latest(month, entry.firstMonthOfIncrease));
  return !!coming && coming === (findBenefitIn(entry, addMonths(month, -1)) ?? coming);
}
