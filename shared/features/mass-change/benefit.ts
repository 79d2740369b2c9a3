import { addMonths, firstDayOf, latest, type Month } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { getMember } from '../members';
import { type Entry, findGoverning, type Terms } from '../patient-pay';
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

/**
 * Whether a budget holds last year's benefit, which the file replaces. Any other is a worker's own news, such as a
 * widow's benefit, which a file made weeks ago must not undo.
 */
export function isOutdated(
  { budget: { ssa }, day }: Terms,
  now: Cents,
  { entry, month, earlier }: { entry: Entry; month: Month; earlier: readonly Result[] },
): boolean {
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
