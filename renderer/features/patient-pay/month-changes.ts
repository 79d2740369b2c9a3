import { activeSegments, monthsOf, monthTotal } from '@shared/features/patient-pay';
import { formatMonth, type Month } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';

type Amounts = { before?: Cents; after?: Cents; shares: { providerId: string; amount: Cents }[] };
export type MonthRun = Amounts & { first: Month; last: Month | null };

/** The totals by month before and after an action, from the first month that it touches, with like months joined. */
export function monthChanges(before: Records, after: Records): MonthRun[] {
  const [was, now] = [activeSegments(before), activeSegments(after)];
  const decided = (segments: typeof was, month: Month): unknown =>
    segments
      .filter((each) => touchesMonth(each, month))
      .map(({ providerId, amount, terms, end }) => [
        providerId,
        amount,
        terms.entry,
        Boolean(end?.startsWith(month)) && end === segments.at(-1)?.end,
      ]);
  const months = monthsOf([...was, ...now]);
  const firstChanged = months.findIndex((month) => !isEqual(decided(was, month), decided(now, month)));
  const runs: MonthRun[] = [];
  for (const month of firstChanged < 0 ? [] : months.slice(firstChanged)) {
    const shares = now
      .filter((each) => touchesMonth(each, month))
      .map(({ providerId, amount }) => ({ providerId, amount }));
    const run = {
      before: monthTotal(was, month),
      after: monthTotal(now, month),
      shares,
      first: month,
      last: month,
    };
    const previous = runs.at(-1);
    if (previous && isEqual({ ...previous, first: month, last: month }, run)) previous.last = month;
    else runs.push(run);
  }
  const final = runs.at(-1);
  if (final) final.last = null;
  return runs.filter(({ before, after }) => before !== undefined || after !== undefined);
}

export function monthsInWords({ first, last }: MonthRun): string {
  if (last === null) return `From ${formatMonth(first)}`;
  return first === last ? formatMonth(first) : `${formatMonth(first)} to ${formatMonth(last)}`;
}
