import listed from '@assets/packs/wv/sdx-actions.json';
import { Day } from '@shared/kernel/calendar';
import { z } from 'zod';

const Meaning = z.strictObject({
  code: z.string(),
  effective: Day,
  label: z.string(),
  action: z.enum(['open', 'query', 'query-unless-open', 'continue', 'evaluate']),
});
type Meaning = z.infer<typeof Meaning>;

const MEANINGS = z.array(Meaning).parse(listed.codes);

/** Where a list is older than every row, the first row stands. */
function findMeaning(code: string, day?: Day): Meaning | undefined {
  const own = [code, code.charAt(0)]
    .map((key) => MEANINGS.filter((each) => each.code === key))
    .find((rows) => rows.length > 0);
  return own?.findLast(({ effective }) => !day || effective <= day) ?? own?.[0];
}

const MESSAGE = 'Enter a payment status code of Social Security, like C01 or N07.';

/** Printouts are retyped, and an O often stands for a zero. */
export const SdxCode = z
  .string(MESSAGE)
  .trim()
  .toUpperCase()
  .overwrite((code) => code.replaceAll('O', '0'))
  .refine((code) => /^[A-Z]\d\d$/.test(code) && findMeaning(code) !== undefined, MESSAGE);

/** CW-15 and CW-47 */
export const actionFor = (code: string, day: Day): Meaning['action'] =>
  findMeaning(code, day)?.action ?? 'evaluate';

export const codeInWords = (code: string): string => `${code}: ${findMeaning(code)?.label ?? 'Unknown'}`;
