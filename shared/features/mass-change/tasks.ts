import { addMonths, firstDayOf, formatMonth, latest, type Month, monthAfter } from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import { onward, overlaps } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { TaskSource } from '@shared/kernel/task';
import { activeSegments, findGoverning, segmentKind } from '../patient-pay';
import { isConfirmed, isReview } from './benefit';
import { findOverall, HOLDUPS, isHeldFor, monthsChanged, resultsOf, type Upshot } from './result';

const LEFT_BEHIND = 'PP-31';

const isAboutBenefit = (upshot: Upshot | undefined): boolean =>
  !!upshot?.benefit || isHeldFor('notInFile', upshot);

/** That of the month before. Failing it, that of an earlier stay, or the first one entered. */
function findOldBenefit(records: RecordReader, month: Month): Cents | undefined {
  const entered = records
    .all(segmentKind)
    .filter(({ terms }) => terms.day < firstDayOf(month))
    .sort((a, b) => a.terms.entry - b.terms.entry);
  const before = findGoverning(activeSegments(records), addMonths(month, -1));
  return (before ?? entered.findLast(({ begin }) => begin < firstDayOf(month)) ?? entered[0])?.terms.budget
    .ssa;
}

/**
 * A member whose budget still has last year's benefit: one whom the mass change left, or one whose budget a worker
 * has since entered from the old figures, as an office that was offline will.
 */
export const massChangeTasks: TaskSource = (records, outlook) => {
  const upshot = monthsChanged(records)
    .map((month) => findOverall(records, month))
    .findLast(isAboutBenefit);
  if (!upshot) return [];
  const { month, benefit, holdups } = upshot;
  const coming = onward(firstDayOf(latest(month, monthAfter(outlook.month))));
  const last = activeSegments(records).at(-1);
  if (!last || !overlaps(last, coming)) return [];
  const { terms } = last;
  const { ssa } = terms.budget;
  if (ssa !== (benefit ? benefit.was : findOldBenefit(records, month)) || ssa === benefit?.now) return [];

  const results = resultsOf(records, month);
  const since = (results.find(isAboutBenefit) ?? upshot).day;
  const hasEnded = isHeldFor('ended', upshot) && last.end !== null && terms.day <= upshot.day;
  if (hasEnded || (isReview(terms) && terms.day >= since) || isConfirmed(ssa, records, month, results))
    return [];

  const facts = benefit
    ? `Social Security gave ${formatMoney(benefit.now)} from ${formatMonth(month)}, and the budget has ${formatMoney(ssa)}.`
    : `Find out the benefit from ${formatMonth(month)}. The budget has ${formatMoney(ssa)}.`;
  const why = holdups.filter(({ reason }) => reason !== 'ended').map(({ reason }) => `${HOLDUPS[reason]}.`);
  const text = [facts, ...why].join(' ');
  return [
    { group: 'New benefit to enter', rule: LEFT_BEHIND, text, due: firstDayOf(month), place: 'patient-pay' },
  ];
};
