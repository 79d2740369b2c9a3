import {
  type Day,
  dayOf,
  findMonthNumber,
  isDay,
  isKnownYear,
  type Month,
  monthOf,
  YEAR_OUT_OF_RANGE,
  yearOf,
} from './calendar';
import type { Parsed } from './parsed';

/** A two-digit year is read as at most this many years ahead, unless the date must lie in the past. */
const YEARS_AHEAD = 10;

function fullYear(digits: string, latestYear: number): number {
  if (digits.length === 4) return Number(digits);
  return latestYear - ((latestYear - Number(digits)) % 100);
}

const FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d{1,2})[-/.](?<date>\d{1,2})$/,
  /^(?<month>\d{1,2})[-/. ](?<date>\d{1,2})[-/. ](?<year>\d{4}|\d{2})$/,
  // No month is numbered 18 or more, so these digits start with the year.
  /^(?<year>(?:1[89]|2[01])\d{2})(?<month>0\d|1[0-2])(?<date>\d{2})$/,
  /^(?<month>\d{2})(?<date>\d{2})(?<year>\d{4}|\d{2})$/,
  /^(?:[a-z]+day, )?(?<name>[a-z]{3,9})\.? (?<date>\d{1,2}),? (?<year>\d{4})$/i,
  /^(?<date>\d{1,2})[- ](?<name>[a-z]{3,9})[- ](?<year>\d{4}|\d{2})$/i,
];

/** Reads 3/1/26, 03012026, 2026-03-01, March 1, 2026 and the like. The month comes first, as in the United States. */
export function parseDay(text: string, today: Day, { past = false } = {}): Parsed<Day> {
  const typed = text.trim();
  const {
    year: digits,
    date,
    name,
    ...rest
  } = FORMS.find((form) => form.test(typed))?.exec(typed)?.groups ?? {};
  const month = name ? findMonthNumber(name) : rest.month;
  if (!month || !date || !digits) return { ok: false, message: 'Write a date like 3/1/26 or 03012026.' };

  const year = fullYear(digits, yearOf(today) + (past ? 0 : YEARS_AHEAD));
  if (!isKnownYear(year)) return { ok: false, message: YEAR_OUT_OF_RANGE };
  const value = dayOf(year, Number(month), Number(date));
  if (!isDay(value)) return { ok: false, message: 'There is no such date. The month comes first.' };
  const isLastCentury = past && digits.length === 2 && value > today;
  return { ok: true, value: isLastCentury ? `${year - 100}${value.slice(4)}` : value };
}

/** Like `parseDay`, but nothing, "ongoing" and the old system's 12/31/9999 mean an open end. */
export function parseEnd(text: string, today: Day): Parsed<Day | null> {
  const isOpen = /^(|ongoing|12[-/. ]?31[-/. ]?9999|9999[-/]?12[-/]?31|31-Dec-9999)$/i.test(text.trim());
  return isOpen ? { ok: true, value: null } : parseDay(text, today);
}

/** Reads 3/26, 03/2026, 2026-03, March 2026, and any date, of which it keeps the month. */
export function parseMonth(text: string, today: Day): Parsed<Month> {
  const asDay = text
    .trim()
    .replace(/^(\d{4})[-/.](\d{1,2})$/, '$1-$2-1')
    .replace(/^(\d{1,2})[-/. ](\d{4}|\d{2})$/, '$1/1/$2')
    .replace(/^([a-z]{3,9})\.?,? (\d{4})$/i, '$1 1, $2');
  const day = parseDay(asDay, today);
  return day.ok
    ? { ok: true, value: monthOf(day.value) }
    : { ok: false, message: 'Write a month like 3/26 or March 2026.' };
}
