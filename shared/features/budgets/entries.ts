import { Day, EARLIEST_YEAR, LATEST_YEAR, YEAR_OUT_OF_RANGE } from '@shared/kernel/calendar';
import { Amount } from '@shared/kernel/money';
import { Id } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';

/** A person's part in one budget. The last five are outside it, and only a line that names them reads their facts. */
export const PARTS = {
  both: 'Covered, and income counts',
  covered: 'Covered only',
  income: 'Only income counts',
  '2P': 'Outside: second parent',
  CS: 'Outside: community spouse',
  SS: "Outside: sponsor's spouse",
  IC: 'Outside: ineligible child',
  AD: 'Outside: dependent',
} as const;
type PartName = keyof typeof PARTS;

export const STUDENTS = {
  counted: 'Student, earnings count',
  excluded: 'Student, earnings excluded',
} as const;

export const MOST_PEOPLE = 30;
const MOST_BILLS = 200;
const MOST_SLOTS = 2000;

export const Placing = z.strictObject({
  personId: Id,
  /** Null leaves the person out. */
  part: z.enum(Object.keys(PARTS) as PartName[], 'Choose a part.').nullable(),
  student: z.enum(['counted', 'excluded'], 'Say whether the earnings count.').nullable().default(null),
  /** BT-22: the member calculation that the worker picked. */
  sectionId: z.string().max(40).nullable().default(null),
});
export type Placing = z.infer<typeof Placing>;

export const isCovered = ({ part }: Placing): boolean => part === 'both' || part === 'covered';
export const isCounted = ({ part }: Placing): boolean => part === 'both' || part === 'income';

/** Names one line in one copy of its section. */
export const slotOf = (lineKey: string, personId: string | null): string =>
  personId ? `${lineKey}@${personId}` : lineKey;

export const bySlot = <Value extends z.ZodType>(
  value: Value,
): z.ZodDefault<z.ZodRecord<z.ZodString, Value>> =>
  z
    .record(z.string().regex(/^[\w@:-]{1,120}$/, 'Choose a line.'), value)
    .refine((all) => Object.keys(all).length <= MOST_SLOTS, 'A budget cannot hold this many lines.')
    .default({} as never);

/** Such as an override, which may be below zero where its line allows that. */
export const Figure = z
  .int('Enter a figure.')
  .refine((value) => Amount.safeParse(Math.abs(value)).success, 'Figures stop at 9,999,999.99.');

const Override = z.strictObject({ value: Figure, reason: requiredText('the reason', 200) });

export const BudgetBill = z.strictObject({
  day: Day,
  description: requiredText('what the bill is for', 60),
  amount: Amount,
});
export type BudgetBill = z.infer<typeof BudgetBill>;

/** What is typed on the lines. Every figure is in hundredths, as cents are. */
export const LineEntries = z.strictObject({
  months: z.int('Enter a whole number of months.').min(1, 'A budget covers at least one month.'),
  includesExemption: z.boolean().default(false),
  typed: bySlot(Figure),
  overrides: bySlot(Override),
  bills: z.array(BudgetBill).max(MOST_BILLS, `A budget takes at most ${MOST_BILLS} bills.`).default([]),
  /** BT-30 */
  ssiLostIn: z
    .int('Write a year like 2023.')
    .min(EARLIEST_YEAR, YEAR_OUT_OF_RANGE)
    .max(LATEST_YEAR, YEAR_OUT_OF_RANGE)
    .nullable()
    .default(null),
});
export type LineEntries = z.infer<typeof LineEntries>;

/** All that the worker enters in one budget. */
export const Entries = LineEntries.extend({
  clientId: Id,
  people: z.array(Placing).max(MOST_PEOPLE, `A budget takes at most ${MOST_PEOPLE} people.`),
});
export type Entries = z.infer<typeof Entries>;
