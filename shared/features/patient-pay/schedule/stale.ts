import {
  addMonths,
  firstDayOf,
  latest,
  type Month,
  monthAfter,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import type { Outlook } from '@shared/kernel/digest';
import { onward, overlaps } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { attempt } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import isEqual from 'fast-deep-equal';
import type { Budget } from '../calculation/budget';
import { calculate } from '../calculation/calculate';
import { roomForBills } from '../calculation/work-down';
import type { Worksheet } from '../calculation/worksheet';
import { basisOf } from './circumstances';
import { correctedMonths } from './ledger';
import { findGoverning, type Schedule } from './schedule';
import { ownCharge, type Piece, rightCharge } from './segment';

/** Months in a row that one budget should be worked out for again. A null `through` is ongoing. */
type StaleRun = { budget: Budget; from: Month; through: Month | null };

/** What is now on file for `month` in place of each standard that the piece rests on. */
function standardsNow({ terms }: Piece, month: Month, standards: Standards): (number | undefined)[] {
  return terms.worksheet.standards.map(
    ({ name, key }) => standards.find(name, firstDayOf(month), key)?.value,
  );
}

/** POL-4 */
export const lacksStandard = (piece: Piece, month: Month, standards: Standards): boolean =>
  piece.terms.override === null && standardsNow(piece, month, standards).includes(undefined);

/** PP-8 */
export const firstMonthInReach = ({ month, standards }: Outlook): Month =>
  addMonths(month, -standards.value('entry_window_months', firstDayOf(month)));

export const hasBillsFrom = (schedule: Schedule, month: Month): boolean =>
  schedule.some((piece) => piece.bills.length > 0 && overlaps(piece, onward(firstDayOf(month))));

/**
 * Bills come off before the Medicaid rate caps an amount, so with them a capped amount moves too. That goes for
 * every coming month, since what one month cannot take of a bill passes to the next.
 */
export const movesAmount = (was: Worksheet, now: Worksheet, hasBills: boolean): boolean =>
  now.patientPay !== was.patientPay || (hasBills && roomForBills(now) !== roomForBills(was));

/** PP-6: the months to come that newer standards would change, and the months gone by that they would lower. */
export function staleRuns(schedule: Schedule, records: RecordReader, outlook: Outlook): StaleRun[] {
  const { month: thisMonth, standards } = outlook;
  const corrected = correctedMonths(records, schedule);
  const hasBills = hasBillsFrom(schedule, monthAfter(thisMonth));

  const budgetOf = (piece: Piece, month: Month): Budget =>
    (month <= thisMonth && corrected.find((each) => each.month === month)?.budget) || piece.terms.budget;

  const isStale = (piece: Piece, month: Month): boolean => {
    const { worksheet, override } = piece.terms;
    const budget = budgetOf(piece, month);
    const used = worksheet.standards.map(({ value }) => value);
    if (override !== null) return false;
    // A corrected admission or eligibility moves the buy-in and the end of home maintenance. POL-47 spares a last month.
    const isLastMonth = piece.ending !== null && piece.end !== null && monthOf(piece.end) === month;
    const restsOnDates = (budget.premiums.length > 0 || budget.keepsHome !== null) && !isLastMonth;
    const isAsWorked = !worksheet.provisional && isEqual(used, standardsNow(piece, month, standards));
    if (isAsWorked && !restsOnDates) return false;
    const now = attempt(() => calculate(budget, basisOf(records, budget, month, standards)));
    const right = corrected.find((each) => each.month === month)?.right ?? ownCharge(piece);
    // An underpayment was worked out from a later budget, which this one must not undo.
    if (!now.ok || right > ownCharge(piece)) return false;
    if (month <= thisMonth) return rightCharge(piece, now) < Math.min(right, worksheet.patientPay);
    return worksheet.provisional || movesAmount(worksheet, now, hasBills);
  };

  const first = firstMonthInReach(outlook);
  const last = latest(monthAfter(thisMonth), ...schedule.map(({ begin }) => monthOf(begin)));
  const runs: StaleRun[] = [];
  for (const month of monthsFrom(first, last)) {
    const piece = findGoverning(schedule, month);
    if (!piece || !isStale(piece, month)) continue;
    const budget = budgetOf(piece, month);
    const through = month <= thisMonth ? month : piece.end && monthOf(piece.end);
    const run = runs.at(-1);
    const goesOn = run && isEqual(run.budget, budget) && month <= monthAfter(run.through ?? month);
    if (goesOn) run.through = through;
    else runs.push({ budget, from: month, through });
  }
  return runs;
}
