import { z } from 'zod';

/** A calendar date, YYYY-MM-DD, never an instant. Such strings sort in date order. */
export type Day = string;
/** YYYY-MM. */
export type Month = string;

export const MS_PER_DAY = 86_400_000;
const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

export const EARLIEST_YEAR = 1880;
export const LATEST_YEAR = 2199;

const toTime = (day: Day): number => Date.parse(`${day}T00:00:00Z`);
const fromTime = (time: number): Day => new Date(time).toISOString().slice(0, 10);
const twoDigits = (value: number): string => String(value).padStart(2, '0');

export function dayOf(year: number, month: number, date: number): Day {
  return `${year}-${twoDigits(month)}-${twoDigits(date)}`;
}

export function isDay(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const time = toTime(text);
  return !Number.isNaN(time) && fromTime(time) === text && isKnownYear(yearOf(text));
}

export const YEAR_OUT_OF_RANGE = `The year must lie between ${EARLIEST_YEAR} and ${LATEST_YEAR}.`;
export const isKnownYear = (year: number): boolean => year >= EARLIEST_YEAR && year <= LATEST_YEAR;

function explain({ input }: { input?: unknown }): string {
  if (typeof input !== 'string' || !input.trim()) return 'Enter a date.';
  const year = /(?:^|\D)(\d{4})(?:\D|$)/.exec(input)?.[1];
  return year && !isKnownYear(Number(year))
    ? YEAR_OUT_OF_RANGE
    : 'Write a real date, like 3/1/26 or 03012026.';
}

export const Day = z.string({ error: explain }).refine(isDay, { error: explain, abort: true });
export const Month = z
  .string('Enter a month.')
  .refine((text) => isDay(`${text}-01`), { error: 'Write a month like 2026-03.', abort: true });

/** The date on the wall where this computer stands. */
export function localDay(now: Date): Day {
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

export const yearOf = (day: Day | Month): number => Number(day.slice(0, 4));
export const monthOf = (day: Day): Month => day.slice(0, 7);
export const dateOf = (day: Day): number => Number(day.slice(8));
/** 0 is Sunday. */
export const weekdayOf = (day: Day): number => new Date(toTime(day)).getUTCDay();

export const addDays = (day: Day, days: number): Day => fromTime(toTime(day) + days * MS_PER_DAY);
export const daysBetween = (from: Day, to: Day): number => (toTime(to) - toTime(from)) / MS_PER_DAY;

export function addMonths(month: Month, months: number): Month {
  const index = yearOf(month) * 12 + Number(month.slice(5, 7)) - 1 + months;
  return `${Math.floor(index / 12)}-${twoDigits((index % 12) + 1)}`;
}

export const monthAfter = (day: Day | Month): Month => addMonths(monthOf(day), 1);
export const firstDayOf = (month: Month): Day => `${month}-01`;
export const lastDayOf = (month: Month): Day => addDays(firstDayOf(monthAfter(month)), -1);

export function monthsFrom(first: Month, last: Month): Month[] {
  const months: Month[] = [];
  for (let month = first; month <= last; month = monthAfter(month)) months.push(month);
  return months;
}

export function earliest(first: string, ...others: readonly string[]): string {
  return [first, ...others].sort()[0] ?? first;
}

export function latest(first: string, ...others: readonly string[]): string {
  return [first, ...others].sort().at(-1) ?? first;
}

export function ageOn(birthDate: Day, day: Day): number {
  return yearOf(day) - yearOf(birthDate) - (day.slice(5) < birthDate.slice(5) ? 1 : 0);
}

export const monthName = (month: Month | Day): string => MONTH_NAMES[Number(month.slice(5, 7)) - 1] ?? '';

/** "Mar" and "march" are 3. */
export const findMonthNumber = (name: string): number | undefined =>
  MONTH_NAMES.findIndex((each) => each.toLowerCase().startsWith(name.toLowerCase())) + 1 || undefined;

/** "March 2026" */
export const formatMonth = (month: Month): string => `${monthName(month)} ${yearOf(month)}`;
/** "03/01/2026", for tables and fields. */
export const formatDay = (day: Day): string => `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}`;
/** "March 1, 2026", for sentences. */
export const dayInWords = (day: Day): string => `${monthName(day)} ${dateOf(day)}, ${yearOf(day)}`;
/** "Mar 1, 2026", where room is short. */
export const shortDay = (day: Day): string => `${monthName(day).slice(0, 3)} ${dateOf(day)}, ${yearOf(day)}`;
