import { isDay } from '@shared/kernel/calendar';
import { parseMoney } from '@shared/kernel/money';
import { z } from 'zod';

const LONGEST_LABEL = 200;

/** Absent and null both mean "not given". */
export function optional<Value, Fallback>(
  field: z.ZodType<Value>,
  fallback: Fallback,
): z.ZodType<Value | Fallback> {
  return field.nullish().transform((value) => value ?? fallback);
}

/** The length is checked first, so that a huge list is refused without reading its items. */
export function listOf<Item>(item: z.ZodType<Item>, most: number, nouns: string): z.ZodType<Item[]> {
  const tooMany = `Keep to ${most.toLocaleString('en-US')} ${nouns}.`;
  return z.array(z.unknown()).max(most, tooMany).pipe(z.array(item));
}

/** For a code that loses nothing when written as a number, having no leading zero. */
export function codeOf<Code>(code: z.ZodType<Code>): z.ZodType<Code> {
  return z.preprocess((value) => (typeof value === 'number' ? String(value) : value), code);
}

/** A string or a number, read as an amount is: in hundredths. `message` replaces the parser's talk of dollars. */
export function hundredths(message?: string): z.ZodType<number> {
  return z.unknown().transform((value, context) => {
    const parsed = parseMoney(typeof value === 'string' || typeof value === 'number' ? String(value) : '');
    if (parsed.ok) return parsed.value;
    context.addIssue({ code: 'custom', message: message ?? parsed.message });
    return z.NEVER;
  });
}

export const Money = hundredths();
export const Flag = optional(z.boolean(), false);
export const Label = z.string().max(LONGEST_LABEL, `Keep this to ${LONGEST_LABEL} characters.`);
export const FileDay = z.string().refine(isDay, { error: 'Write a real date as YYYY-MM-DD.', abort: true });
/** The old system spells an open end as the last day of 9999. */
export const FileEnd = z.preprocess(
  (value) => (value === '9999-12-31' || value === '12/31/9999' ? null : value),
  optional(FileDay, null),
);
