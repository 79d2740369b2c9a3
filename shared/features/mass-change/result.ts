import { Day, formatMonth, Month } from '@shared/kernel/calendar';
import { Amount, formatMoney } from '@shared/kernel/money';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';

/** PP-31: why a mass change leaves an amount as it is. */
export const HOLDUPS = {
  overridden: 'The amount is overridden',
  medicallyNeedy: 'Medically needy',
  typedAllowance: 'The spousal or family allowance is typed',
  duallyEntitled: 'Dually entitled',
  ended: 'No patient pay by the time the change could start',
  otherBenefit: 'A worker entered a different benefit',
  notInFile: 'Has Social Security, but is not in the file',
  withdrawn: 'An earlier file gave the benefit, and a later one leaves the member out',
  missingStandard: 'A standard is not on file',
} as const;

export const Holdup = z.strictObject({
  reason: z.enum(Object.keys(HOLDUPS) as (keyof typeof HOLDUPS)[]),
  /** The first month that it concerns. */
  from: Month,
  detail: z.string(),
});
export type Holdup = z.infer<typeof Holdup>;

export const isHeldFor = (reason: Holdup['reason'], upshot: { holdups: Holdup[] } | undefined): boolean =>
  upshot?.holdups.some((holdup) => holdup.reason === reason) ?? false;

export const Recalculation = z.strictObject({
  from: Month,
  /** The monthly amount on its own account, before any bill, appeal or credit. */
  was: Amount,
  now: Amount,
  /** POL-41: for the months that had already been charged. */
  credit: Amount,
  isProvisional: z.boolean(),
});
export type Recalculation = z.infer<typeof Recalculation>;

/** What a mass change came to for one member. */
export const Upshot = z.strictObject({
  /** A mass change is known by the month in which it takes effect. */
  month: Month,
  day: Day,
  /** Null where no file has named the member. */
  benefit: z.strictObject({ was: Amount.nullable(), now: Amount }).nullable(),
  recalculation: Recalculation.nullable(),
  holdups: z.array(Holdup),
});
export type Upshot = z.infer<typeof Upshot>;

/** Each run that finds something new adds one, so that two runs never write the same record. */
export const Result = Upshot.extend({ id: Id });
export type Result = z.infer<typeof Result>;

function inWords({ benefit, recalculation, holdups }: Upshot): string {
  const parts = [
    benefit && `Social Security of ${formatMoney(benefit.now)}`,
    recalculation && `${formatMoney(recalculation.now)} from ${formatMonth(recalculation.from)}`,
    ...holdups.map(({ reason }) => `not changed (${HOLDUPS[reason]})`),
  ];
  return parts.filter(Boolean).join('; ') || 'nothing left to change';
}

export const resultKind = defineKind({
  name: 'mass-change-result',
  format: 1,
  shelf: 'subject',
  schema: Result,
  describe: (result) => `Mass change for ${formatMonth(result.month)}: ${inWords(result)}`,
});

/** Oldest first. */
export function resultsOf(records: RecordReader, month: Month): Result[] {
  return records
    .all(resultKind)
    .filter((result) => result.month === month)
    .sort((a, b) => a.day.localeCompare(b.day));
}

export const monthsChanged = (records: RecordReader): Month[] =>
  [...new Set(records.all(resultKind).map(({ month }) => month))].sort();

/** All the runs of one mass change as one: from the amount before the first to where the last left things. */
export function findOverall(records: RecordReader, month: Month): Upshot | undefined {
  const results = resultsOf(records, month);
  const last = results.at(-1);
  if (!last) return undefined;
  const done = results.flatMap(({ recalculation }) => recalculation ?? []);
  const [first, final] = [done[0], done.at(-1)];
  const credit = done.reduce((total, each) => total + each.credit, 0);
  const { day, benefit, holdups } = last;
  return {
    month,
    day,
    benefit,
    holdups,
    recalculation: first && final ? { ...final, was: first.was, credit } : null,
  };
}
