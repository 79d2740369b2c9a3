import { type Day, findMonthNumber, isDay, type Month, yearOf } from '../kernel/calendar';
import { parseDay, parseEnd } from '../kernel/parse-day';
import { read, refused } from './cells';
import type { CellParser } from './columns';

const MIDNIGHT = /[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$/i;
/** With a time zone, the day would depend on where it is read. */
const TIME_OF_DAY = /[ T]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[AP]M)?$/i;
/** Excel's own number for December 31, 9999. */
const LAST_SERIAL = '2958465';

/** 3012012 is 03012012 without its zero. */
const plainDate = (text: string): string =>
  text
    .replace(MIDNIGHT, '')
    .replace(TIME_OF_DAY, '')
    .replace(/^'/, '')
    .replace(/^\d{7}$/, '0$&');

function findAmbiguity(text: string): string | undefined {
  if (/^\d{5}(\.\d+)?$/.test(text))
    return "This could be Excel's number for a date, or a date that lost its zero. Format the column as dates, and save again.";
  const [, first, second] = /^(\d\d?)\.(\d\d?)\.\d+$/.exec(text)?.map(Number) ?? [];
  if (first && second && first !== second && first <= 12 && second <= 12)
    return 'With points, the day or the month could come first. Write the date like 3/1/2012.';
  return undefined;
}

/** A date that lies in the `past` has its year in full, unless only one century can be meant. */
export function dayCell(today: Day, options: { past?: boolean } = {}): CellParser<Day> {
  return (written) => {
    const text = plainDate(written);
    const ambiguity = findAmbiguity(text);
    if (ambiguity) return refused(ambiguity);
    const parsed = parseDay(text, today, options);
    const isShort = !/\d{4}/.test(text) || /^\d{6}$/.test(text);
    if (!parsed.ok || !options.past || !isShort || yearOf(parsed.value) < 2000) return parsed;
    const year = yearOf(parsed.value);
    return refused(`The year could be ${year - 100} or ${year}. Write it with four digits.`);
  };
}

export function endCell(today: Day): CellParser<Day | null> {
  const day = dayCell(today);
  return (text) => {
    const end = parseEnd(plainDate(text), today);
    if (text === LAST_SERIAL || (end.ok && end.value === null)) return read(null);
    // A spreadsheet that shows two digits of the year saves 12/31/9999 so.
    if (/^(12[-/.]?31|31-Dec)[-/.]?99$/i.test(text))
      return refused(
        'This could be the open end, 12/31/9999, or a day in 1999. Write the year with four digits.',
      );
    return day(text);
  };
}

const MONTH_FORMS = [
  /^(?<year>\d{4})[-/](?<month>\d{1,2})(?:[-/]0?1)?$/,
  /^(?<month>\d{1,2})[-/](?:0?1[-/])?(?<year>\d{4})$/,
  /^(?<name>[a-z]{3,9})[- ](?<year>\d{4}|\d{2})$/i,
];

/** Also the month's first day and Aug-26, which are what a spreadsheet makes of a month. */
export const monthCell: CellParser<Month> = (text) => {
  const plain = text.replace(MIDNIGHT, '');
  const { year, month, name } = MONTH_FORMS.map((form) => form.exec(plain)).find(Boolean)?.groups ?? {};
  const value = `${year?.padStart(4, '20')}-${String(name ? findMonthNumber(name) : month).padStart(2, '0')}`;
  return isDay(`${value}-01`) ? read(value) : refused('Write a month like 2026-03 or 3/2026.');
};
