import { firstDayOf, formatMonth, latest, monthAfter } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { onward, overlaps } from '@shared/kernel/period';
import type { TaskSource } from '@shared/kernel/task';
import { activeSegments } from '../patient-pay';
import { findOverall, HOLDUPS, monthsChanged } from './result';

export const LEFT_BEHIND = 'PP-31';

/**
 * A member whose budget still has last year's benefit: one whom the mass change left, or one whose budget a worker
 * has since entered from the old figures, as an office that was offline will.
 */
export const massChangeTasks: TaskSource = (records, outlook) => {
  const upshot = monthsChanged(records)
    .map((month) => findOverall(records, month))
    .findLast((each) => each?.benefit);
  if (!upshot?.benefit) return [];
  const { month, day, benefit, holdups } = upshot;
  const coming = onward(firstDayOf(latest(month, monthAfter(outlook.month))));
  const last = activeSegments(records).at(-1);
  if (!last || !overlaps(last, coming) || holdups.some(({ reason }) => reason === 'ended')) return [];
  const { budget, reason, day: entered } = last.terms;
  const isConfirmed = reason === 'RE' && entered >= day;
  if (budget.ssa !== benefit.was || budget.ssa === benefit.now || isConfirmed) return [];

  const facts = `Social Security gave ${formatMoney(benefit.now)} from ${formatMonth(month)}, and the budget has ${formatMoney(budget.ssa)}.`;
  const why = holdups.map(({ reason }) => `${HOLDUPS[reason]}.`);
  const text = [facts, ...why].join(' ');
  return [
    { group: 'New benefit to enter', rule: LEFT_BEHIND, text, due: firstDayOf(month), place: 'patient-pay' },
  ];
};
