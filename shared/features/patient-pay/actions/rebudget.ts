import {
  addMonths,
  dayInWords,
  earliest,
  firstDayOf,
  formatMonth,
  lastDayOf,
  latest,
  type Month,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { wholeMonth } from '@shared/kernel/period';
import { correctedMonths } from '../schedule/ledger';
import { findGoverning } from '../schedule/schedule';
import { beforeCredit, ownCharge, type Piece, rightCharge, totalOf } from '../schedule/segment';
import type { Determination } from './determination';
import { entryWindow } from './edits';
import type { Entry } from './entry';
import { postponeLumpSums } from './lump-sum-month';
import { hasMovedToWaiver } from './past-allowance';
import { collectUnderpayment } from './underpayment';

type Timing = {
  /** The first month in which the member should have paid less (POL-40), or more (POL-45). */
  fallsFrom: Month;
  risesFrom: Month;
  /** The first month that is simply given the new budget. */
  startsFrom: Month;
  /** The last month to change, where there is one. */
  through: Month | null;
  collectsUnderpayment: boolean;
};

/** For a budget that is simply right from `from` on, so that nothing is collected for months that cost too little. */
export const timingFrom = ({ nextMonth }: Entry, from: Month, through: Month | null): Timing => ({
  fallsFrom: from,
  risesFrom: from,
  startsFrom: latest(from, nextMonth),
  through,
  collectsUnderpayment: false,
});

const median = (a: Cents, b: Cents, c: Cents): Cents => a + b + c - Math.min(a, b, c) - Math.max(a, b, c);

function eachMonth(entry: Entry, timing: Timing, before: Month): { month: Month; piece: Piece }[] {
  const first = latest(
    earliest(timing.fallsFrom, timing.risesFrom),
    monthOf(entry.schedule[0]?.begin ?? before),
  );
  const last = earliest(addMonths(before, -1), timing.through ?? before);
  return monthsFrom(first, last).flatMap((month) => {
    const piece = findGoverning(entry.schedule, month);
    return piece ? [{ month, piece }] : [];
  });
}

/** Months that were never notified (PP-16), and those after a move from a facility to a waiver (POL-43). */
function rewritePast(entry: Entry, determination: Determination, timing: Timing): void {
  const reach = monthOf(entryWindow(entry.context).begin);
  for (const { month, piece } of eachMonth(entry, timing, timing.startsFrom)) {
    const isTold = entry.told.findCharge(month) !== undefined;
    const hasMoved = hasMovedToWaiver(piece, determination.decided.budget);
    if (month < reach || (isTold && !hasMoved)) continue;
    const rises = determination.amountFor(month) > ownCharge(piece);
    if ((rises && isTold) || month < (rises || hasMoved ? timing.risesFrom : timing.fallsFrom)) continue;
    entry.mayLower.add(month);
    determination.write(wholeMonth(month));
  }
}

/** POL-42: an amount that cannot rise yet is left exactly as the member knows it. */
function firstMonthToWrite(entry: Entry, determination: Determination, timing: Timing): Month {
  const { told, context } = entry;
  let month = timing.startsFrom;
  for (; month < entry.firstMonthOfIncrease; month = addMonths(month, 1)) {
    const piece = findGoverning(entry.schedule, month);
    if (
      !piece ||
      month > (timing.through ?? month) ||
      beforeCredit(piece) !== told.findCharge(month)?.beforeCredit
    )
      break;
    const charge = determination.amountFor(month) + piece.underpayment;
    const wanted = {
      beforeCredit: charge,
      total: Math.max(0, charge - beforeCredit(piece) + totalOf(piece)),
    };
    if (!told.isRaised(month, wanted, context.today)) break;
  }
  return month;
}

/** Records the right amount of each month that stays as it was charged. */
function correctPast(entry: Entry, determination: Determination, timing: Timing): void {
  const { draft, schedule } = entry;
  const standing = correctedMonths(draft, schedule);
  const notified = correctedMonths(draft, schedule, entry.told.entry);
  const before = timing.collectsUnderpayment ? entry.firstMonthOfIncrease : entry.nextMonth;
  for (const { month, piece } of eachMonth(entry, timing, before)) {
    const last = standing.find((each) => each.month === month);
    const [charged, soFar] = [ownCharge(piece), last?.right ?? ownCharge(piece)];
    const asNotified = notified.find((each) => each.month === month)?.right ?? charged;
    const mayFall = month >= timing.fallsFrom && month < entry.nextMonth;
    const mayRise = month >= timing.risesFrom && timing.collectsUnderpayment;
    if (!mayFall && !mayRise && soFar === asNotified) continue;
    const terms = determination.termsFor(month);
    const calculated = terms.override ?? rightCharge(piece, terms.worksheet);
    // Failing those, a correction that the member has not heard of can still be taken back (PP-16).
    const right = (calculated < soFar ? mayFall : mayRise)
      ? calculated
      : median(calculated, soFar, asNotified);
    const isReferred = right > charged && last?.isReferred === true;
    const budget = right === calculated ? terms.budget : null;
    if (right !== soFar) entry.correct({ month, right, budget, isReferred });
  }
}

function noteStart(entry: Entry, start: Month): void {
  const { schedule, told } = entry;
  const [now, was] = [findGoverning(schedule, start), told.findCharge(start)];
  const from = dayInWords(firstDayOf(start));
  if (now && was && ownCharge(now) > was.beforeCredit && start === entry.firstMonthOfIncrease) {
    entry.note(
      'POL-42',
      `The increase starts on ${from}, the earliest that the member's 10 days' notice allows.`,
    );
  } else if (now && was && ownCharge(now) < was.beforeCredit) {
    entry.note('POL-40', `The lower amount starts on ${from}.`);
  } else if (now && was && ownCharge(now) === was.beforeCredit && now.held === 0) {
    entry.note('POL-39', 'The amount stays the same. The member gets a notice that says so.');
  }
}

function noteCredit(entry: Entry): void {
  const overpaid = correctedMonths(entry.draft, entry.schedule).filter(
    (each) => each.entry === entry.number && each.charged > each.right,
  );
  const [first] = overpaid;
  if (!first) return;
  const credit = formatMoney(sum(overpaid.map(({ charged, right }) => charged - right)));
  entry.note('POL-41', `Since ${formatMonth(first.month)} the member has been charged ${credit} too much.`);
}

/** PP-22: gives a member who already has patient pay a new budget, from the months that policy says. */
export function rebudget(entry: Entry, determination: Determination, timing: Timing): void {
  const { through } = timing;
  postponeLumpSums(entry);
  rewritePast(entry, determination, timing);
  const start = firstMonthToWrite(entry, determination, timing);
  const isInReach = start <= (through ?? start);
  if (isInReach) determination.write({ begin: firstDayOf(start), end: through && lastDayOf(through) });
  entry.holdIncreases();
  correctPast(entry, determination, timing);
  if (timing.collectsUnderpayment) collectUnderpayment(entry);
  entry.holdIncreases();
  if (isInReach) noteStart(entry, start);
  noteCredit(entry);
}
