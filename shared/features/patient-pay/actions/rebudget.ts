import {
  addMonths,
  dayInWords,
  earliest,
  firstDayOf,
  formatMonth,
  latest,
  type Month,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { onward, touchesMonth, wholeMonth } from '@shared/kernel/period';
import { balanceOf, type Correction, correctedMonths, correctionKind } from '../schedule/ledger';
import { edit, findGoverning } from '../schedule/schedule';
import { beforeCredit, decidedAmount, ownCharge, type Piece } from '../schedule/segment';
import type { Determination } from './determination';
import { entryWindow } from './edits';
import type { Entry } from './entry';

export type Timing = {
  /** The first month in which the member should have paid less (POL-40), or more (POL-45). */
  fallsFrom: Month;
  risesFrom: Month;
  /** The first month that is simply given the new budget. */
  startsFrom: Month;
  /** The last month to change, where there is one. */
  through?: Month;
  collectsUnderpayment: boolean;
};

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
  const { told } = entry;
  for (const { month, piece } of eachMonth(entry, timing, timing.startsFrom)) {
    const hasMovedToWaiver =
      piece.terms.budget.setting === 'NF' &&
      piece.care.setting === 'CBC' &&
      determination.decided.budget.setting === 'CBC';
    if (firstDayOf(month) < entryWindow(entry.context).begin || (told.findCharge(month) && !hasMovedToWaiver))
      continue;
    const rises = decidedAmount(determination.termsFor(month)) > ownCharge(piece);
    if (rises && told.findCharge(month)) continue;
    if (month < (rises || hasMovedToWaiver ? timing.risesFrom : timing.fallsFrom)) continue;
    entry.mayLower.add(month);
    determination.write(wholeMonth(month));
  }
}

/** POL-42: an amount that cannot rise yet is left exactly as the member knows it. */
function firstMonthToWrite(entry: Entry, determination: Determination, startsFrom: Month): Month {
  const { told, context } = entry;
  let month = startsFrom;
  for (; month < entry.firstMonthOfIncrease; month = addMonths(month, 1)) {
    const piece = findGoverning(entry.schedule, month);
    if (!piece || beforeCredit(piece) !== told.findCharge(month)?.beforeCredit) break;
    const charge = decidedAmount(determination.termsFor(month)) + piece.underpayment;
    if (
      !told.isRaised(
        month,
        { beforeCredit: charge, total: Math.max(0, charge - piece.credit) },
        context.today,
      )
    )
      break;
  }
  return month;
}

/** Records the right amount of each month that stays as it was charged. */
function correctPast(entry: Entry, determination: Determination, timing: Timing): Correction[] {
  const { draft, context, schedule } = entry;
  const standing = correctedMonths(draft, schedule);
  const notified = correctedMonths(draft, schedule, entry.told.entry);
  const before = timing.collectsUnderpayment ? entry.firstMonthOfIncrease : entry.nextMonth;
  return eachMonth(entry, timing, before).flatMap(({ month, piece }) => {
    const last = standing.find((each) => each.month === month);
    const [charged, soFar] = [ownCharge(piece), last?.right ?? ownCharge(piece)];
    const asNotified = notified.find((each) => each.month === month)?.right ?? charged;
    const mayFall = month >= timing.fallsFrom && month < entry.nextMonth;
    const mayRise = month >= timing.risesFrom && timing.collectsUnderpayment;
    if (!mayFall && !mayRise && soFar === asNotified) return [];
    const calculated = decidedAmount(determination.termsFor(month));
    // Failing those, a correction that the member has not heard of can still be taken back (PP-16).
    const right = (calculated < soFar ? mayFall : mayRise)
      ? calculated
      : median(calculated, soFar, asNotified);
    if (right === soFar) return [];
    const isReferred = right > charged && last?.isReferred === true;
    return [
      draft.put(correctionKind, {
        id: context.newId(),
        entry: entry.number,
        month,
        right,
        isReferred,
        isVoid: false,
      }),
    ];
  });
}

/** POL-45: adds what is short to the first month of the increase, or refers it if it is too much. */
export function collectUnderpayment(entry: Entry, corrections: readonly Correction[]): void {
  const { draft, context, firstMonthOfIncrease: month } = entry;
  entry.schedule = edit(entry.schedule, onward(firstDayOf(month)), () => ({ underpayment: 0 }));
  // Credits still to come are spread again afterwards, so they do not count as repaid.
  const unspread = edit(entry.schedule, onward(firstDayOf(entry.nextMonth)), () => ({ credit: 0 }));
  const short = (): Cents => -balanceOf(draft, unspread);
  const limit = context.standards.value('underpayment_limit', context.today);
  if (short() > limit || (short() > 0 && !entry.schedule.some((piece) => touchesMonth(piece, month)))) {
    entry.note(
      'POL-45',
      `The member paid ${formatMoney(short())} too little. That is not collected here: refer it to the Recipient Audit Unit.`,
    );
    for (const correction of corrections) {
      const piece = findGoverning(entry.schedule, correction.month);
      if (piece && correction.right > ownCharge(piece))
        draft.put(correctionKind, { ...correction, isReferred: true });
    }
  }
  const underpayment = short();
  if (underpayment <= 0 || underpayment > limit) return;
  entry.schedule = edit(entry.schedule, wholeMonth(month), () => ({ underpayment }));
  const laid = findGoverning(entry.schedule, month)?.underpayment ?? 0;
  const capped = laid < underpayment ? ` The Medicaid rate leaves room for ${formatMoney(laid)} of it.` : '';
  entry.note(
    'POL-45',
    `The member paid ${formatMoney(underpayment)} too little, which is added to ${formatMonth(month)}.${capped}`,
  );
}

function noteOutcome(entry: Entry, start: Month, corrections: readonly Correction[]): void {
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
  const overpaid = correctedMonths(entry.draft, schedule).filter(
    ({ id, charged, right }) => charged > right && corrections.some((each) => each.id === id),
  );
  const [first] = overpaid;
  if (!first) return;
  const credit = formatMoney(sum(overpaid.map(({ charged, right }) => charged - right)));
  entry.note(
    'POL-41',
    `Since ${formatMonth(first.month)} the member has paid ${credit} too much. It comes off the coming months.`,
  );
}

/** PP-22: gives a member who already has patient pay a new budget, from the months that policy says. */
export function rebudget(entry: Entry, determination: Determination, timing: Timing): void {
  rewritePast(entry, determination, timing);
  const start = firstMonthToWrite(entry, determination, timing.startsFrom);
  if (start <= (timing.through ?? start)) {
    determination.write({
      begin: firstDayOf(start),
      end: timing.through ? wholeMonth(timing.through).end : null,
    });
  }
  entry.holdIncreases();
  const corrections = correctPast(entry, determination, timing);
  if (timing.collectsUnderpayment) collectUnderpayment(entry, corrections);
  entry.holdIncreases();
  noteOutcome(entry, start, corrections);
}
