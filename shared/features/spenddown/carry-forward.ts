import {
  addDays,
  type Day,
  dateOf,
  earliest,
  firstDayOf,
  lastDayOf,
  type Month,
  monthOf,
} from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { allSpenddowns, isMonthly } from './decision';
import type { MonthFacts, Visits } from './facts';

/** The same day of another month, or its last if it has no such day. */
export const onDate = (month: Month, date: number): Day =>
  earliest(addDays(firstDayOf(month), date - 1), lastDayOf(month));

/** A run that reached the end of its month reaches the end of the new one. */
export function visitsIn(month: Month, { begin, end, ...run }: Visits): Visits {
  const isToEnd = end === lastDayOf(monthOf(end));
  return {
    ...run,
    begin: onDate(month, dateOf(begin)),
    end: isToEnd ? lastDayOf(month) : onDate(month, dateOf(end)),
  };
}

/** What a month's form starts from: its own last facts, or else all of the nearest month's that comes back monthly. */
export function findFactsFor(month: Month, records: RecordReader): MonthFacts | undefined {
  const all = allSpenddowns(records)
    .filter(({ voided }) => voided?.why !== 'mistake')
    .map(({ facts }) => facts)
    .filter(isMonthly);
  const last =
    all.findLast((facts) => facts.month <= month) ?? all.findLast((facts) => facts.month === all[0]?.month);
  if (!last || last.month === month) return last;
  const otherIncome = last.budget.otherIncome.filter(({ kind }) => kind !== 'lumpSum');
  return {
    ...last,
    month,
    budget: { ...last.budget, otherIncome, hoursOfCare: null },
    visits: last.visits.map((run) => visitsIn(month, run)),
    services: [],
    provisional: false,
    isLast: false,
  };
}
