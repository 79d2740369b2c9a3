import { type Day, Month } from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { StandardRow } from '@shared/kernel/standards';
import type { Say } from '@shared/letters/wording';
import { z } from 'zod';
import { CATALOGUES, type TextKey, wordsOf } from '../../wording';

export type WorksheetWords = Say<TextKey<'worksheet'>>;
export const worksheetWords = (records: RecordReader, day: Day): WorksheetWords =>
  wordsOf(records, 'worksheet', day);

/** Every line that can lead from income to the amount, in order, with the part that it plays in the sum. */
export const LINES = {
  ssa: 'income',
  pension: 'income',
  veterans: 'income',
  interest: 'income',
  withheld: 'income',
  lumpSum: 'income',
  otherUnearned: 'income',
  earned: 'income',
  gross: 'subtotal',
  spenddown: 'minus',
  afterSpenddown: 'subtotal',
  personal: 'minus',
  basic: 'detail',
  guardian: 'detail',
  earnings: 'detail',
  spousal: 'minus',
  family: 'minus',
  medical: 'minus',
  medicare: 'detail',
  premiums: 'detail',
  otherMedical: 'detail',
  bills: 'detail',
  home: 'minus',
  left: 'subtotal',
  spenddownBack: 'plus',
  contributable: 'subtotal',
  rate: 'limit',
  stayCare: 'income',
  stayBalance: 'income',
  calculated: 'subtotal',
  override: 'subtotal',
  held: 'minus',
  appeal: 'minus',
  underpayment: 'plus',
  credit: 'minus',
  share: 'minus',
  patientPay: 'total',
} as const;
export type LineKey = keyof typeof LINES;
export const LINE_ORDER = Object.keys(LINES) as LineKey[];

/** A sentence that explains a line, kept as a key so that it can be worded in any language. */
const How = z.strictObject({
  text: z.enum(Object.keys(CATALOGUES.worksheet.editions[0]?.texts ?? {}) as TextKey<'worksheet'>[]),
  values: z.record(z.string(), z.string()),
});
export type How = z.infer<typeof How>;

/** A number is an amount of money. No value may be a word, since the reader's language is not known yet. */
export function because(text: How['text'], values: Record<string, Cents | string> = {}): How {
  const shown = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? formatMoney(value) : value,
  ]);
  return { text, values: Object.fromEntries(shown) };
}

/** An amount, and how it came about. */
export type Worked = { amount: Cents; how: How[] };

const Line = z.strictObject({
  key: z.enum(LINE_ORDER),
  /** For an allowance, what was really deducted (POL-9). */
  amount: z.int().min(0),
  /** What an allowance would have been had there been income enough. */
  entitled: z.int().min(0).optional(),
  rule: z.string(),
  how: z.array(How).optional(),
});
export type Line = z.infer<typeof Line>;

export const Worksheet = z.strictObject({
  /** The month whose standards were used. */
  month: Month,
  lines: z.array(Line),
  spenddownLiability: z.int().min(0),
  patientPay: z.int().min(0),
  /** POL-3 */
  standards: z.array(StandardRow),
  /** POL-4 */
  provisional: z.boolean(),
});
export type Worksheet = z.infer<typeof Worksheet>;

export const findLine = (lines: readonly Line[], key: LineKey): Line | undefined =>
  lines.find((line) => line.key === key);

export const inOrder = (lines: readonly Line[]): Line[] =>
  lines.toSorted((a, b) => LINE_ORDER.indexOf(a.key) - LINE_ORDER.indexOf(b.key));

/** What a line would be had there been income enough. */
export function entitlementOn({ lines }: Worksheet, key: LineKey): Cents | undefined {
  const line = findLine(lines, key);
  return line?.entitled ?? line?.amount;
}

/** POL-32: no limit where no rate is recorded. */
export const rateOn = ({ lines }: Worksheet): Cents =>
  findLine(lines, 'rate')?.amount ?? Number.POSITIVE_INFINITY;

export const amountOn = ({ lines }: Worksheet, key: LineKey): Cents => findLine(lines, key)?.amount ?? 0;
