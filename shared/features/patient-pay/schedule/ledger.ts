import { Day, formatMonth, Month } from '@shared/kernel/calendar';
import { Amount, type Cents, formatMoney, sum } from '@shared/kernel/money';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { Budget } from '../calculation/budget';
import { findGoverning, monthsOf, type Schedule } from './schedule';
import { EntryNumber, ownCharge } from './segment';

/**
 * The right amount for a month that is not rewritten (POL-41, POL-45). It holds the amount and not the
 * difference, so that however often a month is corrected, the member is repaid once.
 */
export const Correction = z.strictObject({
  id: Id,
  entry: EntryNumber,
  month: Month,
  right: Amount,
  /** What that amount was worked out from, where it is not the month's own budget. */
  budget: Budget.nullable(),
  /** Too large to collect: it goes to the Recipient Audit Unit, and stays out of the balance. */
  isReferred: z.boolean(),
  isVoid: z.boolean(),
});
export type Correction = z.infer<typeof Correction>;

export const correctionKind = defineKind({
  name: 'correction',
  format: 1,
  shelf: 'subject',
  schema: Correction,
  describe: ({ month, right }) => `The right amount for ${formatMonth(month)} is ${formatMoney(right)}`,
});

/** A credit repaid, or an underpayment referred, outside the monthly amounts. */
export const Settlement = z.strictObject({
  id: Id,
  entry: EntryNumber,
  day: Day,
  what: z.enum(['refund', 'referral']),
  amount: Amount,
});
export type Settlement = z.infer<typeof Settlement>;

export const settlementKind = defineKind({
  name: 'settlement',
  format: 1,
  shelf: 'subject',
  schema: Settlement,
  describe: ({ what, amount }) =>
    `${formatMoney(amount)} ${what === 'refund' ? 'repaid to the member' : 'referred to the Recipient Audit Unit'}`,
});

export type CorrectedMonth = Correction & { charged: Cents };

/** Each corrected month that still has patient pay, with its latest correction up to `throughEntry`. */
export function correctedMonths(
  records: RecordReader,
  schedule: Schedule,
  throughEntry = Number.POSITIVE_INFINITY,
): CorrectedMonth[] {
  const corrections = records
    .all(correctionKind)
    .filter(({ isVoid, entry }) => !isVoid && entry <= throughEntry)
    .sort((a, b) => a.entry - b.entry);
  return [...new Map(corrections.map((each) => [each.month, each])).values()]
    .sort((a, b) => a.month.localeCompare(b.month))
    .flatMap((correction) => {
      const piece = findGoverning(schedule, correction.month);
      if (!piece) return [];
      // What an appeal held off was never paid, so it is not repaid.
      const unpaid = Math.min(piece.appealed, Math.max(0, ownCharge(piece) - correction.right));
      return [{ ...correction, charged: ownCharge(piece) - unpaid }];
    });
}

/** POL-66: what an appeal held off in `month`, less any of it that has since proved not to be due. */
export function heldOffIn(month: Month, records: RecordReader, schedule: Schedule): Cents {
  const piece = findGoverning(schedule, month);
  if (!piece?.appealed) return 0;
  const corrected = correctedMonths(records, schedule).find((each) => each.month === month);
  return piece.appealed - (corrected ? ownCharge(piece) - corrected.charged : 0);
}

const settled = (records: RecordReader, what: Settlement['what']): Cents =>
  sum(records.all(settlementKind).map((each) => (each.what === what ? each.amount : 0)));

/** What the member is owed beyond what the schedule already repays. Negative where the member paid too little. */
export function balanceOf(records: RecordReader, schedule: Schedule): Cents {
  const overpaid = correctedMonths(records, schedule).map((each) =>
    each.isReferred ? 0 : each.charged - each.right,
  );
  const laid = monthsOf(schedule).map((month) => {
    const piece = findGoverning(schedule, month);
    return piece ? piece.underpayment - piece.credit : 0;
  });
  return sum(overpaid) + sum(laid) - settled(records, 'refund');
}

/** POL-41: what the corrected months charged too much, leaving aside any that charged too little. */
export const overchargedIn = (records: RecordReader, schedule: Schedule): Cents =>
  sum(correctedMonths(records, schedule).map(({ charged, right }) => Math.max(0, charged - right)));

/** Credit beyond what the overcharged months call for. An underpayment is collected apart, so it makes none. */
export function excessCredit(records: RecordReader, schedule: Schedule): Cents {
  const credits = monthsOf(schedule).map((month) => findGoverning(schedule, month)?.credit ?? 0);
  return Math.min(
    -balanceOf(records, schedule),
    sum(credits) + settled(records, 'refund') - overchargedIn(records, schedule),
  );
}

export function awaitingReferral(records: RecordReader, schedule: Schedule): Cents {
  const referred = correctedMonths(records, schedule).map((each) =>
    each.isReferred ? each.right - each.charged : 0,
  );
  return Math.max(0, sum(referred) - settled(records, 'referral'));
}
