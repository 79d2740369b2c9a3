import {
  addDays,
  type Day,
  dayInWords,
  firstDayOf,
  formatDay,
  lastDayOf,
  latest,
  type Month,
} from './calendar';
import { refuseIf } from './refusal';
import { listInWords } from './text';

/** Both days are included. An open end is null. */
export type Period = { begin: Day; end: Day | null };

const FOREVER = '9999-12-31';
const lastOf = (period: Period): Day => period.end ?? FOREVER;

export const wholeMonth = (month: Month): Period => ({ begin: firstDayOf(month), end: lastDayOf(month) });
export const onward = (begin: Day): Period => ({ begin, end: null });

export const includes = (period: Period, day: Day): boolean => period.begin <= day && day <= lastOf(period);
export const overlaps = (a: Period, b: Period): boolean => a.begin <= lastOf(b) && b.begin <= lastOf(a);
export const contains = (outer: Period, inner: Period): boolean =>
  outer.begin <= inner.begin && lastOf(inner) <= lastOf(outer);
export const touchesMonth = (period: Period, month: Month): boolean =>
  period.begin <= `${month}-31` && `${month}-01` <= lastOf(period);
export const adjoins = (before: Period, after: Period): boolean =>
  before.end !== null && addDays(before.end, 1) === after.begin;

export function byBegin(a: Period, b: Period): number {
  return a.begin < b.begin ? -1 : a.begin > b.begin ? 1 : 0;
}

export function intersect(a: Period, b: Period): Period | undefined {
  if (!overlaps(a, b)) return undefined;
  return { begin: latest(a.begin, b.begin), end: lastOf(a) < lastOf(b) ? a.end : b.end };
}

/** The parts of `period` that none of `covers` reaches, in order. */
export function uncovered(period: Period, covers: readonly Period[]): Period[] {
  const gaps: Period[] = [];
  let next = period.begin;
  for (const cover of covers.filter((each) => overlaps(each, period)).toSorted(byBegin)) {
    if (cover.begin > next) gaps.push({ begin: next, end: addDays(cover.begin, -1) });
    if (cover.end === null) return gaps;
    next = latest(next, addDays(cover.end, 1));
  }
  return next <= lastOf(period) ? [...gaps, { begin: next, end: period.end }] : gaps;
}

/** The days between the first and the last of these periods, in date order, that none of them covers. */
export function gapsBetween(periods: readonly Period[]): Period[] {
  const [first, last] = [periods[0], periods.at(-1)];
  return first && last ? uncovered({ begin: first.begin, end: last.begin }, periods) : [];
}

/** Joins periods that overlap or adjoin. */
export function union(periods: readonly Period[]): Period[] {
  const joined: Period[] = [];
  for (const { begin, end } of periods.toSorted(byBegin)) {
    const last = joined.at(-1);
    if (last && (includes(last, begin) || adjoins(last, { begin, end }))) {
      last.end = last.end === null || end === null ? null : latest(last.end, end);
    } else joined.push({ begin, end });
  }
  return joined;
}

/** The days that lie in both lists. */
export function common(a: readonly Period[], b: readonly Period[]): Period[] {
  return union(a.flatMap((one) => b.flatMap((other) => intersect(one, other) ?? [])));
}

/** Refuses a period that ends before it begins. */
export function checkOrder({ begin, end }: Period, rule: string, field = 'end'): void {
  refuseIf(end !== null && end < begin, {
    rule,
    field,
    message: 'The last day cannot come before the first.',
  });
}

export function formatPeriod({ begin, end }: Period): string {
  return `${formatDay(begin)} – ${end ? formatDay(end) : 'ongoing'}`;
}

export function periodInWords({ begin, end }: Period): string {
  if (end === begin) return `on ${dayInWords(begin)}`;
  return end ? `from ${dayInWords(begin)} through ${dayInWords(end)}` : `from ${dayInWords(begin)} on`;
}

export const periodsInWords = (periods: readonly Period[]): string => listInWords(periods.map(periodInWords));

/** The days of `periods` that none of the `others` has. */
export const outside = (periods: readonly Period[], others: readonly Period[]): Period[] =>
  periods.flatMap((period) => uncovered(period, others));
