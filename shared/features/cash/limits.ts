import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { defineCaseCommand } from '../cases';
import { isBenefit, paymentsOf } from './issuance';
import { CASH } from './program';

const WHOLE = 'Enter a whole number.';
const count = (most: number): z.ZodDefault<z.ZodInt> =>
  z.int(WHOLE).min(0, WHOLE).max(most, `Enter at most ${most}.`).default(0);

/** What the time limits and support payments rest on, besides the ledger. */
const StandingTerms = z.strictObject({
  /** Used in another state, or before the ledger begins. They include those of an earlier diversion payment. */
  earlierMonths: count(600),
  hadDiversion: z.boolean().default(false),
  sanctions: count(20),
  meetsWorkRule: z.boolean().default(false),
  hasExtension: z.boolean().default(false),
});
type StandingTerms = z.infer<typeof StandingTerms>;

export const standingKind = defineKind({
  name: 'cash-standing',
  format: 1,
  shelf: 'subject',
  schema: StandingTerms.extend({ id: Id }),
  describe: () => 'Time limits and sanctions',
});

export const standingOf = (records: RecordReader): StandingTerms =>
  StandingTerms.strip().parse(records.all(standingKind)[0] ?? {});

export const hasHadDiversion = (records: RecordReader): boolean =>
  standingOf(records).hadDiversion || paymentsOf(records, CASH).some(({ kind }) => kind === 'diversion');

/** CW-55, CW-57: each month with a benefit that stands, and a fixed number for a diversion payment of any size. */
export function monthsUsed(records: RecordReader, standards: Standards): number {
  const payments = paymentsOf(records, CASH);
  const diversion = payments.find(({ kind }) => kind === 'diversion');
  return (
    standingOf(records).earlierMonths +
    new Set(payments.filter(isBenefit).map(({ month }) => month)).size +
    (diversion ? standards.value('diversion_months_used', diversion.day) : 0)
  );
}

export const setStanding = defineCaseCommand({
  name: 'cash.setStanding',
  title: 'Time limits and sanctions recorded',
  permission: 'cash.write',
  input: StandingTerms.extend({ memberId: Id }),
  decide({ memberId: _, ...terms }, draft, { newId }) {
    draft.put(standingKind, { ...terms, id: draft.all(standingKind)[0]?.id ?? newId() });
  },
});
