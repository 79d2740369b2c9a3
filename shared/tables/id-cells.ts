import {
  type Checker,
  checkCaseNumber,
  checkDigit,
  checkMemberKey,
  checkProviderNumber,
  checkSsn,
  checkZip,
} from '../kernel/identifiers';
import { findLocality } from '../kernel/localities';
import { read, refused } from './cells';
import type { CellParser } from './columns';

const SCIENTIFIC = /^\d([.,]\d+)?e[+-]?\d+$/i;
const DESTROYED =
  'A spreadsheet turned this ID into a rounded number, and its digits are lost. Format the column as text, and enter the IDs again.';
const MOST_LEADING_ZEROS = 2;

/** Without the apostrophe that keeps digits as text, or the separators and fraction that a number format adds. */
const plainDigits = (text: string): string =>
  text
    .replace(/^'|^(?<whole>[\d,]+)\.00?$/g, '$<whole>')
    .replace(/^\d{1,3}(,\d{3})+$/, (all) => all.replaceAll(',', ''));

/** The digits as they would be had a spreadsheet not dropped their zeros. */
const findPadded = (digits: string, length: number): string | undefined =>
  /^[1-9]\d*$/.test(digits) && digits.length < length && digits.length >= length - MOST_LEADING_ZEROS
    ? digits.padStart(length, '0')
    : undefined;

/** Any identifier. `restore` gives it with the zeros that it must have lost, if it has lost any. */
export function identifierCell(
  check: Checker,
  restore?: (digits: string) => string | undefined,
): CellParser<string> {
  return (text) => {
    if (SCIENTIFIC.test(text)) return refused(DESTROYED);
    const digits = plainDigits(text);
    const checked = check(restore?.(digits) ?? digits);
    // Such a number, once saved in a workbook, is its first digits and then zeros.
    if (checked.status === 'warning' && /^\d+0{6}$/.test(digits)) return refused(DESTROYED);
    return checked.status === 'error' ? refused(checked.message) : read(checked.value);
  };
}

const fitsCheckDigit = (digits: string): boolean => checkDigit(digits.slice(0, -1)) === digits.slice(-1);

/** Zeros are put back only if the check digit then fits. */
function twelveDigits(digits: string): string | undefined {
  const padded = findPadded(digits, 12);
  return padded && fitsCheckDigit(padded) ? padded : undefined;
}

/** LOC-2: a provisional key too, so that an export loads again. */
export const memberNumberCell = identifierCell(checkMemberKey, twelveDigits);
export const caseNumberCell = identifierCell(checkCaseNumber, twelveDigits);

/** ID-12: the place of the check digit tells a nine-digit ID from an atypical one, which has one more digit after it. */
export const providerNumberCell = identifierCell(checkProviderNumber, (digits) => {
  const [legacy, atypical] = [findPadded(digits, 9) ?? digits, findPadded(digits, 10)];
  const fitting = [
    legacy.length === 9 && fitsCheckDigit(legacy) && legacy,
    atypical && fitsCheckDigit(atypical.slice(0, 9)) && atypical,
  ].filter((each) => typeof each === 'string');
  return fitting.length === 1 ? fitting[0] : undefined;
});

/** Neither has a check digit, so a lost zero cannot be told from a digit left out. */
function paddedWithDoubt(check: Checker, lengths: number[]): CellParser<string> {
  const pad = (digits: string): string | undefined =>
    lengths.map((length) => findPadded(digits, length)).find(Boolean);
  const parse = identifierCell(check, pad);
  return (text) => {
    const parsed = parse(text);
    const doubt = 'This is too short, and was read with zeros in front, which a spreadsheet drops. Check it.';
    return parsed.ok && pad(plainDigits(text)) ? { ...parsed, doubt } : parsed;
  };
}

export const ssnCell = paddedWithDoubt(checkSsn, [9]);
export const zipCell = paddedWithDoubt(checkZip, [5, 9]);

/** A code of so many digits, such as aid category 020. */
export function codeCell(length: number): CellParser<string> {
  return (text) => {
    const digits = plainDigits(text);
    return /^\d+$/.test(digits) && digits.length <= length
      ? read(digits.padStart(length, '0'))
      : refused(`Write a code of ${length} digits.`);
  };
}

export const localityCell: CellParser<string> = (text) => {
  const code = plainDigits(text).padStart(3, '0');
  return findLocality(code)?.state === 'VA'
    ? read(code)
    : refused('No Virginia county or city has this three-digit code.');
};

/** A label or an ID of any form. */
export const labelCell: CellParser<string> = (text) =>
  SCIENTIFIC.test(text) && text.includes('+') ? refused(DESTROYED) : read(text);
