import {
  activeSegments,
  findGoverning,
  type Line,
  linesOf,
  monthsOf,
  monthTotal,
  type Segment,
} from '@shared/features/patient-pay';
import { addMonths, formatMonth, type Month, monthOf, monthsFrom } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import { endedCauses, passingCauses } from './month-causes';

type Share = { providerId: string; amount: Cents };
type Totals = { before?: Cents; after?: Cents };
type Amounts = Totals & { shares: Share[]; causes: string[] };
/** `segment` decides the first month's total once the action is saved. */
export type MonthRun = Amounts & { first: Month; last: Month | null; segment?: Segment };
export type MonthAmounts = Totals & { month: Month };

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
  const linesIn = (month: Month): Line[] => {
    const segment = findGoverning(now, month);
    return segment ? linesOf(segment) : [];
  };
  const amountsIn = (month: Month): Amounts => ({
    before: monthTotal(was, month),
    after: monthTotal(now, month),
    shares: inMonth(now, month).map(shareOf),
    causes: passingCauses(linesIn(month)),
  });
  const months = monthsOf([...was, ...now]);
  const start = months.findIndex((month) => isTouched(was, now, month));
  if (start < 0) return [];

  const runs: MonthRun[] = [];
  for (const month of months.slice(start)) {
    // The last of the months stands for all later ones.
    const last = month === months.at(-1) ? null : month;
    const previous = runs.at(-1);
    const [amounts, segment] = [amountsIn(month), findGoverning(now, month)];
    const ended =
      previous?.segment && segment ? endedCauses(linesIn(addMonths(month, -1)), linesIn(month)) : [];
    if (previous && ended.length === 0 && isEqual(amountsIn(previous.first), amounts)) previous.last = last;
    else runs.push({ ...amounts, causes: [...ended, ...amounts.causes], first: month, last, segment });
  }
  return runs.filter((run) => run.before !== undefined || run.after !== undefined);
}

/** The first `count` months of these runs, one by one. */
export function monthByMonth(runs: MonthRun[], count: number): MonthAmounts[] {
  const start = runs[0]?.first;
  return (start ? monthsFrom(start, addMonths(start, count - 1)) : []).map((month) => {
    const { before, after } =
      runs.find(({ first, last }) => first <= month && month <= (last ?? month)) ?? {};
    return { month, before, after };
  });
}

export function monthsInWords({ first, last }: MonthRun): string {
  if (last === null) return `From ${formatMonth(first)}`;
  return first === last ? formatMonth(first) : `${formatMonth(first)} to ${formatMonth(last)}`;
}
