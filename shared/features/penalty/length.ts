import {
  addDays,
  addMonths,
  type Day,
  dateOf,
  daysBetween,
  earliest,
  firstDayOf,
  LATEST_YEAR,
  monthAfter,
  monthOf,
  yearOf,
} from '@shared/kernel/calendar';
import { Amount, type Cents } from '@shared/kernel/money';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';

/** A period with a last day, as every penalty has. */
export type Span = { begin: Day; end: Day };

/** What a month and a day of penalty stand for. */
export const Rates = z.strictObject({ monthly: Amount, daily: Amount });
export type Rates = z.infer<typeof Rates>;

export type Length = { months: number; days: number };

/** POL-54. `rest` is what the whole months leave over. */
export function lengthOf(value: Cents, { monthly, daily }: Rates): Length & { rest: Cents } {
  const rest = value % monthly;
  return { months: (value - rest) / monthly, rest, days: Math.floor(rest / daily) };
}

/** The same date in another month or, where that month is too short, the first of the next. */
export function monthsAway(day: Day, months: number): Day {
  const month = addMonths(monthOf(day), months);
  refuseIf(yearOf(day) + months / 12 >= LATEST_YEAR, {
    rule: 'POL-54',
    message: `This penalty would run beyond the year ${LATEST_YEAR - 1}. Check the values and the dates.`,
  });
  return earliest(addDays(firstDayOf(month), dateOf(day) - 1), firstDayOf(monthAfter(month)));
}

/** POL-56. For a length of nothing, it is the day before `begin`. */
export const lastDayOfLength = (begin: Day, { months, days }: Length): Day =>
  addDays(monthsAway(begin, months), days - 1);

export const daysIn = ({ begin, end }: Span): number => Math.max(0, daysBetween(begin, end) + 1);

export const Part = z.enum(['half', 'all'], 'Choose how the time is divided.');
export type Part = z.infer<typeof Part>;

/** POL-58: the days that go to the other spouse. An odd day stays with the one who was penalized first. */
export const daysHandedOver = (left: Span, part: Part): number =>
  part === 'all' ? daysIn(left) : Math.floor(daysIn(left) / 2);
