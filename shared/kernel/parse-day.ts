import { type Day, dayOf, isDay, isKnownYear, YEAR_OUT_OF_RANGE, yearOf } from './calendar';
import type { Parsed } from './parsed';

/** A two-digit year is read as at most this many years ahead, unless the date must lie in the past. */
const YEARS_AHEAD = 10;

function fullYear(digits: string, latestYear: number): number {
  if (digits.length === 4) return Number(digits);
  return latestYear - ((latestYear - Number(digits)) % 100);
}

/** Reads 3/1/26, 3-1-2026, 03012026, 030126 and 2026-03-01. The month comes first, as in the United States. */
export function parseDay(text: string, today: Day, { past = false } = {}): Parsed<Day> {
  const typed = text.trim();
  const iso = /^(\d{4})[-/](\d{1,2})[-/](\d{1,2})$/.exec(typed);
  const usual =
    /^(\d{1,2})[-/. ](\d{1,2})[-/. ](\d{4}|\d{2})$/.exec(typed) ??
    /^(\d{2})(\d{2})(\d{4}|\d{2})$/.exec(typed);
  const [month, date, digits] = iso ? [iso[2], iso[3], iso[1]] : (usual?.slice(1) ?? []);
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
  const isOpen = /^(|ongoing|12[-/. ]?31[-/. ]?9999|9999-12-31)$/i.test(text.trim());
  return isOpen ? { ok: true, value: null } : parseDay(text, today);
}
