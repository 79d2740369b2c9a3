import { activeSegments, monthsOf, monthTotal, type Segment } from '@shared/features/patient-pay';
import { formatMonth, type Month, monthOf } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';

type Share = { providerId: string; amount: Cents };
type Amounts = { before?: Cents; after?: Cents; shares: Share[] };
export type MonthRun = Amounts & { first: Month; last: Month | null };

const inMonth = (segments: Segment[], month: Month): Segment[] =>
  segments.filter((each) => touchesMonth(each, month));

const shareOf = ({ providerId, amount }: Segment): Share => ({ providerId, amount });

/** A month is touched when it gets other shares or a new decision, or when patient pay now ends in it. */
function isTouched(was: Segment[], now: Segment[], month: Month): boolean {
  const standing = (segments: Segment[]): unknown => {
    const lastDay = segments.at(-1)?.end;
    return {
      shares: inMonth(segments, month).map(shareOf),
      decisions: inMonth(segments, month).map(({ terms }) => terms.entry),
      lastDay: lastDay && monthOf(lastDay) === month ? lastDay : null,
    };
  };
  return !isEqual(standing(was), standing(now));
}

/** The totals by month before and after an action, from the first month that it touches, with like months joined. */
export function monthChanges(before: Records, after: Records): MonthRun[] {
  const [was, now] = [activeSegments(before), activeSegments(after)];
  const amountsIn = (month: Month): Amounts => ({
    before: monthTotal(was, month),
    after: monthTotal(now, month),
    shares: inMonth(now, month).map(shareOf),
  });
  const months = monthsOf([...was, ...now]);
  const start = months.findIndex((month) => isTouched(was, now, month));
  if (start < 0) return [];

  const runs: MonthRun[] = [];
  for (const month of months.slice(start)) {
    // The last of the months stands for all later ones.
    const last = month === months.at(-1) ? null : month;
    const previous = runs.at(-1);
    if (previous && isEqual(amountsIn(previous.first), amountsIn(month))) previous.last = last;
    else runs.push({ ...amountsIn(month), first: month, last });
  }
  return runs.filter((run) => run.before !== undefined || run.after !== undefined);
}

export function monthsInWords({ first, last }: MonthRun): string {
  if (last === null) return `From ${formatMonth(first)}`;
  return first === last ? formatMonth(first) : `${formatMonth(first)} to ${formatMonth(last)}`;
}
