import { Day, formatMonth, Month, shortDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { byBegin } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { Worksheet } from '../patient-pay';
import { CoverageChange } from './coverage';
import { MonthFacts, StayFacts } from './facts';
import { incurred, Tally } from './tally';

const Signed = z.strictObject({ day: Day, workerId: Id });

/** The sum behind a decision. `lines` lead from the income to the liability, and a short stay has none. */
export const Working = Tally.extend(
  Worksheet.pick({ lines: true, standards: true, provisional: true }).shape,
);
export type Working = z.infer<typeof Working>;

export const ENDINGS = { replaced: 'Decided again', reopened: 'Taken back', mistake: 'Entered by mistake' };

/** The only change that a decision ever sees is being voided. */
export const Spenddown = z.strictObject({
  id: Id,
  /** Counts the member's decisions from 1. */
  number: z.int().min(1),
  /** The month decided, or the one in which a short stay began. It has one standing decision at most. */
  month: Month,
  /** The whole month, or the short stay. */
  begin: Day,
  end: Day,
  providerId: Id.nullable(),
  facts: z.union([MonthFacts, StayFacts]),
  working: Working,
  coverage: CoverageChange,
  /** The old bills that it put on the ledger for the care of earlier months. */
  careBills: z.array(z.strictObject({ month: Month, billId: Id })),
  added: Signed,
  voided: Signed.extend({ why: z.enum(['replaced', 'reopened', 'mistake']) }).nullable(),
});
export type Spenddown = z.infer<typeof Spenddown>;

export const isMonthly = (facts: Spenddown['facts']): facts is MonthFacts => 'month' in facts;
export const isMet = ({ working }: Spenddown): boolean => working.metOn !== null;

/** "August 2026", or "the stay from Aug 3, 2026" */
export const spanInWords = ({ facts, month, begin }: Spenddown): string =>
  isMonthly(facts) ? formatMonth(month) : `the stay from ${shortDay(begin)}`;

export const resultInWords = ({ metOn, shortfall }: Tally): string =>
  metOn ? `Met on ${shortDay(metOn)}` : `Not met, short ${formatMoney(shortfall)}`;

export const spenddownKind = defineKind({
  name: 'spenddown',
  format: 1,
  shelf: 'subject',
  schema: Spenddown,
  describe: (decision) => `Spenddown for ${spanInWords(decision)}. ${resultInWords(decision.working)}`,
  basis: ({ working }) => [
    `Spenddown liability: ${formatMoney(working.liability)}`,
    `Expenses: ${formatMoney(incurred(working))}`,
  ],
});

/** In date order, and then in the order in which they were made. */
export const allSpenddowns = (records: RecordReader): Spenddown[] =>
  records.all(spenddownKind).toSorted((a, b) => byBegin(a, b) || a.number - b.number);

export const spenddownsOf = (records: RecordReader): Spenddown[] =>
  allSpenddowns(records).filter(({ voided }) => voided === null);

export const findSpenddown = (records: RecordReader, month: Month): Spenddown | undefined =>
  spenddownsOf(records).find((each) => each.month === month);
