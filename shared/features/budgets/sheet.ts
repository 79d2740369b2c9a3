import { Day } from '@shared/kernel/calendar';
import { groupedMoney } from '@shared/kernel/money';
import { StandardRow } from '@shared/kernel/standards';
import { z } from 'zod';

export const OUTCOMES = { eligible: 'Eligible', ineligible: 'Ineligible' } as const;
export const BudgetOutcome = z.enum(['eligible', 'ineligible'], 'Choose an outcome.');
export type BudgetOutcome = z.infer<typeof BudgetOutcome>;

/** One line as it came out. Its figures are in hundredths, and null where it has an error. */
export const SheetLine = z.strictObject({
  slot: z.string(),
  number: z.int(),
  description: z.string(),
  instructions: z.string(),
  /** BT-17: its identifiers. */
  calculation: z.string().nullable(),
  reporting: z.string().nullable(),
  /** It counts people or months, and is no money. */
  isCount: z.boolean(),
  value: z.int().nullable(),
  /** How it was reached, or else what is missing. */
  how: z.string(),
  /** It has no value only because a line that it reads has none. */
  isWaiting: z.boolean(),
  takes: z.enum(['typing', 'override']).nullable(),
  /** The fact that would mend it. */
  lacks: z
    .union([z.strictObject({ question: z.int() }), z.strictObject({ exemptionOf: z.string() })])
    .nullable(),
  override: z.strictObject({ computed: z.int().nullable(), reason: z.string() }).nullable(),
  /** BT-30. Its value is the increase. */
  cola: z.strictObject({ year: z.int(), percent: z.string(), benefit: z.int().nullable() }).nullable(),
});
export type SheetLine = z.infer<typeof SheetLine>;

/** BT-31 */
export const SheetBills = z.strictObject({
  excess: z.int().nullable(),
  /** BT-16: the description that a new bill starts with. */
  usual: z.string(),
  rows: z.array(
    z.strictObject({ day: Day, description: z.string(), amount: z.int(), balance: z.int().nullable() }),
  ),
});
export type SheetBills = z.infer<typeof SheetBills>;

/** One copy of a section. */
export const SheetPart = z.strictObject({
  sectionId: z.string(),
  type: z.string(),
  name: z.string(),
  instructions: z.string(),
  /** Whose copy it is, or empty. */
  who: z.string(),
  lines: z.array(SheetLine),
  bills: SheetBills.nullable(),
});
export type SheetPart = z.infer<typeof SheetPart>;

/** A budget worked out. It explains itself, and needs neither the template nor the case to be shown or printed. */
export const Sheet = z.strictObject({
  parts: z.array(SheetPart),
  /** BT-27: null while anything is missing. */
  outcome: BudgetOutcome.nullable(),
  /** Why the outcome is what it is. */
  reason: z.string(),
  /** What keeps it from an outcome. */
  problems: z.array(z.string()),
  /** What the worker must confirm. */
  cautions: z.array(z.string()),
  /** BT-29 */
  advice: z.array(z.string()),
  /** The rows of the tables that its lines read. */
  standards: z.array(StandardRow),
});
export type Sheet = z.infer<typeof Sheet>;

/** "1,049.00", or "2" for a count. A template does not say which of its lines are dollars, so none has the sign. */
export function figureText(value: number, isCount = false): string {
  const digits = groupedMoney(value);
  return (value < 0 ? '−' : '') + (isCount ? digits.replace(/\.00$/, '') : digits);
}

export const partTitle = ({ name, who }: Pick<SheetPart, 'name' | 'who'>): string =>
  who ? `${name}: ${who}` : name;

/** The `how` of a line that holds just what was typed. */
export const TYPED = 'Typed';
