import { z } from 'zod';
import type { Parsed } from './parsed';

/** Whole cents (POL-1). */
export type Cents = number;

const MOST: Cents = 999_999_999;
const TOO_MUCH = 'Amounts stop at $9,999,999.99.';

export function parseMoney(text: string): Parsed<Cents> {
  const typed = text.trim().replace(/^\$\s*/, '');
  if (/^[-−(]/.test(typed)) return { ok: false, message: 'An amount cannot be negative.' };
  const match = /^(\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/.exec(typed);
  if (!match || !/\d/.test(typed)) return { ok: false, message: 'Write an amount like 1500 or $1,500.00.' };
  const [, dollars = '', fraction = ''] = match;
  if (/[1-9]/.test(fraction.slice(2)))
    return { ok: false, message: 'An amount has at most two decimal places.' };
  const value = Number(dollars.replaceAll(',', '')) * 100 + Number(fraction.padEnd(2, '0').slice(0, 2));
  return value > MOST ? { ok: false, message: TOO_MUCH } : { ok: true, value };
}

/** A form hands over the raw text when it could not read it, so that the parser can say why. */
function explain({ input }: { input?: unknown }): string {
  const parsed = typeof input === 'string' ? parseMoney(input) : undefined;
  return parsed && !parsed.ok ? parsed.message : 'Enter an amount.';
}

export const Amount = z.int({ error: explain }).min(0, 'An amount cannot be negative.').max(MOST, TOO_MUCH);

/** "1460.00", for files. */
export function plainMoney(amount: Cents): string {
  const digits = String(Math.abs(amount)).padStart(3, '0');
  return `${amount < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** "1,460.00", without a sign. */
export function groupedMoney(amount: Cents): string {
  return plainMoney(Math.abs(amount)).replace(/\B(?=(\d{3})+\.)/g, ',');
}

export function formatMoney(amount: Cents): string {
  return `${amount < 0 ? '−' : ''}$${groupedMoney(amount)}`;
}

/** Rounds half up to the cent (POL-1). For amounts that are not negative. */
export function divide(amount: Cents, divisor: number): Cents {
  return Math.floor((2 * amount + divisor) / (2 * divisor));
}

/** Percentages are held in hundredths, as dollars are: 5% is 500. */
export function percentOf(amount: Cents, hundredths: number): Cents {
  return divide(amount * hundredths, 10_000);
}

export function sum(amounts: readonly Cents[]): Cents {
  return amounts.reduce((total, amount) => total + amount, 0);
}
