import { z } from 'zod';

export const COMMENT_LIMIT = 4000;

const tooLong = (limit: number): string => `Keep this to ${limit.toLocaleString('en-US')} characters.`;

/** Composed accents and single spaces, so that equal-looking text is equal and prints as typed. */
export function tidyLine(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize('NFC')
    .trim();
}

export function requiredText(what: string, limit: number): z.ZodString {
  const missing = `Enter ${what}.`;
  return z.string(missing).overwrite(tidyLine).min(1, missing).max(limit, tooLong(limit));
}

/** One line of text; the empty string stands for none. */
export function optionalText(limit: number): z.ZodDefault<z.ZodString> {
  return z.string().overwrite(tidyLine).max(limit, tooLong(limit)).default('');
}

/** Free text that keeps its line breaks. */
export const Remarks = z.string().trim().max(COMMENT_LIMIT, tooLong(COMMENT_LIMIT)).default('');

/** Lower case without accents, so that "nguyen" finds "Nguyễn". */
export function fold(text: string): string {
  const plain: Record<string, string> = { đ: 'd', ł: 'l', ø: 'o', ß: 'ss', æ: 'ae' };
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}|['’]/gu, '')
    .replace(/[đłøßæ]/g, (letter) => plain[letter] ?? letter);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

export function listInWords(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** For the middle of a sentence. An abbreviation keeps its capitals. */
export const uncapitalized = (text: string): string =>
  text.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
