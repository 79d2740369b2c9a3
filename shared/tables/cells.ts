import { type Day, isDay, type Month, monthName } from '../kernel/calendar';
import { checkMemberNumber } from '../kernel/identifiers';
import { findLocality } from '../kernel/localities';
import { type Cents, parseMoney } from '../kernel/money';
import { parseDay, parseEnd } from '../kernel/parse-day';
import type { Parsed } from '../kernel/parsed';
import type { CellParser } from './columns';

const read = <Value>(value: Value): Parsed<Value> => ({ ok: true, value });
const refused = (message: string): Parsed<never> => ({ ok: false, message });

const SCIENTIFIC = /^\d([.,]\d+)?e[+-]?\d+$/i;
const DESTROYED =
  'A spreadsheet turned this ID into a rounded number, and its digits are lost. Format the column as text, and enter the IDs again.';
const MIDNIGHT = /[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? ?AM)$/i;
const MEMBER_DIGITS = 12;
const MOST_LEADING_ZEROS = 2;

/** Without the apostrophe that keeps digits as text, or the fraction that some programs add to them. */
const plainDigits = (text: string): string => text.replace(/^'|\.0+$/g, '');

export const amountCell: CellParser<Cents> = (text) => {
  // Excel's accounting format shows zero as a dash.
  if (/^\$\s*-$/.test(text)) return read(0);
  if (/^\$?\s*[1-9]\d{0,2}\.\d{3}$/.test(text))
    return refused('The point could mark thousands or cents. Write an amount like 1500 or $1,500.00.');
  if (/^[\d$. ]+,\d\d?$/.test(text)) return refused('Write the cents after a point, like 1500.50.');
  return parseMoney(text);
};

/** In hundredths. A spreadsheet holds 5% as 0.05, so a bare fraction could mean either. */
export const percentCell: CellParser<number> = (text) => {
  const parsed = parseMoney(text.replace(/\s?%$/, ''));
  if (!parsed.ok) return refused('Write the percentage as a number, like 5 or 2.5.');
  const isFraction = parsed.value > 0 && parsed.value < 100 && !text.endsWith('%');
  return isFraction
    ? refused('This could be a fraction or a percentage. Write 5 for 5%, or 0.5% as text.')
    : parsed;
};

export const numberCell: CellParser<number> = (text) =>
  /^(\d{1,9}(\.\d*)?|\.\d+)$/.test(text) ? read(Number(text)) : refused('Write a number, like 12.5.');

export const localityCell: CellParser<string> = (text) => {
  const code = plainDigits(text).padStart(3, '0');
  return findLocality(code) ? read(code) : refused('No Virginia county or city has this three-digit code.');
};

/** A label or an ID of any form. */
export const labelCell: CellParser<string> = (text) =>
  SCIENTIFIC.test(text) && text.includes('+') ? refused(DESTROYED) : read(text);

/** Zeros that a spreadsheet dropped are put back only if the check digit then fits. */
export const memberNumberCell: CellParser<string> = (text) => {
  if (SCIENTIFIC.test(text)) return refused(DESTROYED);
  const digits = plainDigits(text);
  if (/^\d+$/.test(digits) && digits.length >= MEMBER_DIGITS - MOST_LEADING_ZEROS) {
    const padded = checkMemberNumber(digits.padStart(MEMBER_DIGITS, '0'));
    if (padded.status === 'valid') return read(padded.value);
  }
  const checked = checkMemberNumber(digits);
  // Such a number, once saved in a workbook, is its first digits and then zeros.
  if (checked.status === 'warning' && /^\d+0{6}$/.test(digits)) return refused(DESTROYED);
  return checked.status === 'error' ? refused(checked.message) : read(checked.value);
};

/** 3012012 is 03012012 without its zero. */
const plainDate = (text: string): string => text.replace(MIDNIGHT, '').replace(/^\d{7}$/, '0$&');

export function dayCell(today: Day, options: { past?: boolean } = {}): CellParser<Day> {
  return (text) => parseDay(plainDate(text), today, options);
}

export function endCell(today: Day): CellParser<Day | null> {
  return (text) => parseEnd(plainDate(text), today);
}

function findMonthNumber(name: string): number | undefined {
  const numbers = Array.from({ length: 12 }, (_, index) => index + 1);
  const nameOf = (number: number): string => monthName(`2000-${String(number).padStart(2, '0')}`);
  return numbers.find((number) => nameOf(number).toLowerCase().startsWith(name.toLowerCase()));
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

export const yesNoCell: CellParser<boolean> = (text) => {
  if (/^(yes|y|true|t|1|x)$/i.test(text)) return read(true);
  return /^(no|n|false|f|0)$/i.test(text) ? read(false) : refused('Write yes or no.');
};

export function choiceCell<Choice extends string>(choices: readonly Choice[]): CellParser<Choice> {
  return (text) => {
    const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase());
    return choice === undefined ? refused(`Use one of ${choices.join(', ')}.`) : read(choice);
  };
}
