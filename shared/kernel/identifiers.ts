import { v5 } from 'uuid';
import { z } from 'zod';
import type { Finding } from './refusal';

/** A warning is saved once the worker confirms it; an error is not saved (ID-1). */
export type IdentifierCheck =
  | { status: 'valid'; value: string }
  | { status: 'warning'; value: string; rule: string; message: string }
  | { status: 'error'; rule: string; message: string };

export type Checker = (text: string) => IdentifierCheck;

const valid = (value: string): IdentifierCheck => ({ status: 'valid', value });
const error = (rule: string, message: string): IdentifierCheck => ({ status: 'error', rule, message });
const warning = (value: string, rule: string, message: string): IdentifierCheck => ({
  status: 'warning',
  value,
  rule,
  message,
});

/** ID-1. Pasted text brings dashes for hyphens, and marks that cannot be seen, so those go too. */
export function bare(text: string): string {
  return text.replace(/[\s\p{Pd}\p{Cf}]/gu, '').toUpperCase();
}

function digitsFault(value: string, name: string, lengths: number[]): string | undefined {
  const stray = /\D/u.exec(value)?.[0];
  if (stray) return `${name} has digits only: remove the "${stray}".`;
  if (lengths.includes(value.length)) return undefined;
  return `${name} has ${lengths.join(' or ')} digits; this has ${value.length}.`;
}

/** ID-3: weights 2 to 7, repeating from the right. */
export function checkDigit(digits: string): string {
  const sum = [...digits]
    .reverse()
    .reduce((total, digit, place) => total + Number(digit) * (2 + (place % 6)), 0);
  return String((11 - (sum % 11)) % 10);
}

const hasCheckDigit = (value: string): boolean => checkDigit(value.slice(0, -1)) === value.slice(-1);
const MISTYPED = 'The last digit does not fit the others, so a digit may be mistyped.';

function checkTwelveDigits(text: string, name: string): IdentifierCheck {
  const value = bare(text);
  const fault = digitsFault(value, name, [12]);
  if (fault) return error('ID-2', fault);
  return hasCheckDigit(value) ? valid(value) : warning(value, 'ID-3', MISTYPED);
}

/** Without I, L, O and U, which are misread. */
const KEY_SIGNS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Eight signs for people to quote, from a hash of a record's id. The first is a digit, so it is never a word. */
export function shortKeyOf(id: string): string {
  const bits = BigInt(`0x${v5(id, v5.URL).slice(-12)}`);
  const signs = Array.from({ length: 7 }, (_, place) => KEY_SIGNS[Number((bits >> BigInt(5 * place)) % 32n)]);
  return `${(bits >> 35n) % 10n}${signs.reverse().join('')}`;
}

const PROVISIONAL = /^PROVISIONAL(\d[\dA-Z]{7})$/;

/** LOC-2: an office never invents a member ID. Until a person has one, this stands in, and says what it is. */
export const provisionalKeyFor = (memberId: string): string => `PROVISIONAL${shortKeyOf(memberId)}`;
export const isProvisional = (number: string): boolean => PROVISIONAL.test(number);

/** ID-4 */
export const isFromScreening = (number: string): boolean => number.startsWith('975');

export const checkMemberNumber: Checker = (text) =>
  isProvisional(bare(text))
    ? error('LOC-2', 'This is a provisional key. A real member ID is needed here.')
    : checkTwelveDigits(text, 'A member ID');
export const checkMemberKey: Checker = (text) =>
  isProvisional(bare(text)) ? valid(bare(text)) : checkMemberNumber(text);
export const checkCaseNumber: Checker = (text) => checkTwelveDigits(text, 'A case ID');

const isIssuableSsn = (digits: string): boolean =>
  /^(?!000|666|9)\d{3}(?!00)\d{2}(?!0000)\d{4}$/.test(digits);

export const checkSsn: Checker = (text) => {
  const value = bare(text);
  const fault = digitsFault(value, 'A Social Security number', [9]);
  if (fault) return error('ID-8', fault);
  return isIssuableSsn(value) ? valid(value) : error('ID-8', 'Social Security never issues this number.');
};

export const checkHic: Checker = (text) => {
  const value = bare(text);
  if (/^[A-Z][A-Z0-9]{6,11}$/.test(value)) {
    return warning(value, 'ID-9', 'This looks like a Railroad Retirement number, which cannot be checked.');
  }
  if (!/^\d{9}[A-Z][A-Z0-9]?$/.test(value) || !isIssuableSsn(value.slice(0, 9))) {
    return error(
      'ID-9',
      'An old Medicare number is a Social Security number, a letter and at most one more character.',
    );
  }
  const area = Number(value.slice(0, 3));
  return area <= 728 || (area >= 750 && area <= 763)
    ? valid(value)
    : warning(value, 'ID-9', 'Old Medicare numbers do not usually start with these three digits.');
};

const LETTER = '[AC-HJKMNP-RT-Y]';
const EITHER = '[0-9AC-HJKMNP-RT-Y]';
const MBI = new RegExp(`^[1-9]${LETTER}${EITHER}\\d${LETTER}${EITHER}\\d${LETTER}{2}\\d{2}$`);

export const checkMbi: Checker = (text) => {
  const value = bare(text);
  return MBI.test(value)
    ? valid(value)
    : error(
        'ID-10',
        'A Medicare number has 11 characters, like 1EG4-TE5-MK73, and never S, L, O, I, B or Z.',
      );
};

/** ID-11: the Luhn digit over 80840 and the first nine. */
export function npiCheckDigit(nineDigits: string): string {
  const sum = [...`80840${nineDigits}`].reverse().reduce((total, digit, place) => {
    const weighted = Number(digit) * (place % 2 === 0 ? 2 : 1);
    return total + (weighted > 9 ? weighted - 9 : weighted);
  }, 0);
  return String((10 - (sum % 10)) % 10);
}

export type ProviderNumberKind = 'npi' | 'api' | 'legacy';

export function providerNumberKind(value: string): ProviderNumberKind {
  if (value.length === 9) return 'legacy';
  return /^[12]/.test(value) ? 'npi' : 'api';
}

export const checkProviderNumber: Checker = (text) => {
  const value = bare(text);
  const fault = digitsFault(value, 'A provider ID', [9, 10]);
  if (fault) return error('ID-12', fault);
  switch (providerNumberKind(value)) {
    case 'npi':
      return npiCheckDigit(value.slice(0, 9)) === value[9]
        ? valid(value)
        : error('ID-11', 'This is not a valid NPI: its last digit does not fit the others.');
    case 'legacy':
      return hasCheckDigit(value) ? valid(value) : warning(value, 'ID-12', MISTYPED);
    case 'api':
      return value.startsWith('0')
        ? valid(value)
        : warning(value, 'ID-12', 'An NPI starts with 1 or 2, and an atypical ID with 0.');
  }
};

export const checkZip: Checker = (text) => {
  const value = bare(text);
  const fault = digitsFault(value, 'A ZIP code', [5, 9]);
  if (fault) return error('ID-14', fault);
  if (value.startsWith('00000')) return error('ID-14', '00000 is not a ZIP code.');
  return valid(value.slice(5) === '0000' ? value.slice(0, 5) : value);
};

export const checkPhone: Checker = (text) => {
  const value = bare(text)
    .replace(/[().+]/g, '')
    .replace(/^1(?=\d{10}$)/, '');
  const fault = digitsFault(value, 'A phone number', [10]);
  if (fault) return error('ID-1', fault);
  return /^[01]/.test(value) ? error('ID-1', 'An area code never starts with 0 or 1.') : valid(value);
};

/** The warning that a valid-looking identifier deserves, if any. */
export function doubtAbout(check: Checker, field: string, value: string | null): Finding | undefined {
  const result = value === null ? undefined : check(value);
  return result?.status === 'warning' ? { rule: result.rule, field, message: result.message } : undefined;
}

function identifier(check: Checker, what: string): z.ZodType<string, string> {
  return z.string(`Enter ${what}.`).transform((text, context) => {
    const result = text.trim() ? check(text) : error('ID-1', `Enter ${what}.`);
    if (result.status !== 'error') return result.value;
    context.addIssue({ code: 'custom', message: result.message, params: { rule: result.rule } });
    return z.NEVER;
  });
}

export const MemberNumber = identifier(checkMemberNumber, 'the member ID');
/** What a member's own record goes by: a member ID, or a provisional key. */
export const MemberKey = identifier(checkMemberKey, 'the member ID');
export const CaseNumber = identifier(checkCaseNumber, 'the case ID');
export const Ssn = identifier(checkSsn, 'the Social Security number');
export const Hic = identifier(checkHic, 'the old Medicare number');
export const Mbi = identifier(checkMbi, 'the Medicare number');
export const ProviderNumber = identifier(checkProviderNumber, 'the provider ID');
export const Zip = identifier(checkZip, 'the ZIP code');
export const Phone = identifier(checkPhone, 'the phone number');

export const formatMemberNumber = (value: string): string =>
  value.replace(/^(\d{3})(\d{6})(\d{3})$/, '$1-$2-$3').replace(PROVISIONAL, 'Provisional $1');
export const formatSsn = (value: string): string => value.replace(/^(\d{3})(\d{2})(\d{4})$/, '$1-$2-$3');
export const formatMbi = (value: string): string => value.replace(/^(\w{4})(\w{3})(\w{4})$/, '$1-$2-$3');
export const formatProviderNumber = (value: string): string =>
  value.replace(/^(\d{3})(\d{3})(\d{4})$/, '$1-$2-$3');
export const formatPhone = (value: string): string => value.replace(/^(\d{3})(\d{3})(\d{4})$/, '($1) $2-$3');

/** Hides all but the last four digits of an SSN, or of an old Medicare number, which holds one. */
export function maskSsn(value: string): string {
  return `•••-••-${/^\d{9}/.test(value) ? value.slice(5) : value.slice(-4)}`;
}
