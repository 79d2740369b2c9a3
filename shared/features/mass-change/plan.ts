import { formatMonth, latest, type Month, monthAfter, monthOf, monthsFrom } from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import { attempt, type Finding } from '@shared/kernel/refusal';
import { seriesLabel } from '@shared/kernel/standard-names';
import isEqual from 'fast-deep-equal';
import { getMember } from '../members';
import {
  type Budget,
  beforeCredit,
  correctedMonths,
  Determination,
  type Entry,
  findGoverning,
  firstSteadyMonth,
  hasBillsFrom,
  movesAmount,
  ownCharge,
  type Piece,
  rightCharge,
  type Terms,
  type Worksheet,
} from '../patient-pay';
import { isOutdated, isReview } from './benefit';
import type { Holdup, Result } from './result';

export type Order = {
  entry: Entry;
  month: Month;
  benefit: Cents | null;
  /** The benefit is an earlier file's, and the latest file has no row for the member. */
  isWithdrawn: boolean;
  provisional: boolean;
  earlier: readonly Result[];
};

/** Months in a row that get one new budget, under the same standards. A null `through` is ongoing. */
type Stretch = {
  determination: Determination;
  /** That of its last month. */
  worksheet: Worksheet;
  from: Month;
  through: Month | null;
  /** Those of its months that keep their amount (POL-42), and take the new budget all the same. */
  restated: Month[];
};

type Plan = { stretches: Stretch[]; holdups: Holdup[] };

/** One month, worked out afresh. */
type Review = {
  month: Month;
  piece: Piece;
  /** What the month rests on now: in a corrected month, the budget of the correction. */
  old: Budget;
  budget: Budget;
  /** Provisional where a standard is missing, and absent where there is no earlier figure either. */
  worksheet: Worksheet | undefined;
  /** Why there is no firm amount. */
  lack: string | undefined;
  hasNewBenefit: boolean;
  hasNewStandards: boolean;
  hasNewAmount: boolean;
  /** POL-42: the member has been told the amount, and it is too late to raise it. */
  isCapped: boolean;
};

type Why = Pick<Terms, 'reason' | 'comment'>;

const determinationOf = (entry: Entry, budget: Budget, { reason, comment }: Why, provisional: boolean) =>
  new Determination(entry, { reason, comment, budget, provisional, endHomeMaintenance: true });

/** A decision that the member has yet to hear of, and that a run from `start` leaves no day of, passes on its words. */
function whyOf({ piece: { terms }, hasNewBenefit }: Review, start: Month, { schedule, told }: Entry): Why {
  const own = hasNewBenefit ? 'IN' : 'AL';
  const survives = schedule.some((each) => each.terms.entry === terms.entry && monthOf(each.begin) < start);
  if (terms.entry <= told.entry || survives) return { reason: own, comment: '' };
  const isKept = isReview(terms) || terms.reason === 'IA' || terms.reason === 'LA';
  return { reason: isKept ? terms.reason : own, comment: terms.comment };
}

const findCorrection = ({ draft, schedule }: Entry, month: Month) =>
  correctedMonths(draft, schedule).find((each) => each.month === month);

const figuresOf = ({ standards, provisional }: Worksheet): unknown => [
  provisional,
  standards.map(({ value }) => value),
];

const lackInWords = ({ missing, message }: Finding): string =>
  missing ? `${seriesLabel(missing)}, ${formatMonth(monthOf(missing.day))}.` : message;

function review(order: Order, piece: Piece, month: Month, standardsMonth: Month): Review {
  const { entry, benefit } = order;
  const before = piece.terms.worksheet;
  const old = (month <= entry.thisMonth && findCorrection(entry, month)?.budget) || piece.terms.budget;
  const budget = { ...old, ssa: benefit ?? old.ssa };
  const work = (provisional: boolean) =>
    attempt(() => determinationOf(entry, budget, piece.terms, provisional).termsFor(month, standardsMonth));
  const firm = work(false);
  const best = firm.ok ? firm : work(true);
  const worksheet = best.ok ? best.worksheet : undefined;
  return {
    month,
    piece,
    old,
    budget,
    worksheet,
    lack: firm.ok ? undefined : firm.refusals.map(lackInWords).join(' '),
    hasNewBenefit: budget.ssa !== old.ssa,
    hasNewStandards: !worksheet || !isEqual(figuresOf(before), figuresOf(worksheet)),
    hasNewAmount: !worksheet || movesAmount(before, worksheet, hasBillsFrom(entry.schedule, order.month)),
    isCapped: month < entry.firstMonthOfIncrease && entry.told.findCeiling(month) !== undefined,
  };
}

/** Every month from the effective one that has patient pay, up to the first that is like all later ones. */
function reviewMonths(order: Order, last: Month): Review[] {
  const { schedule, firstMonthOfIncrease } = order.entry;
  const reviews: Review[] = [];
  let standardsMonth = order.month;
  for (const month of monthsFrom(order.month, last)) {
    const piece = findGoverning(schedule, month);
    if (!piece) continue;
    // PP-6: a budget that goes on keeps the standards that it began with. Later ones are a later mass change.
    const goesOn =
      month > firstMonthOfIncrease && isEqual(piece.terms.budget, reviews.at(-1)?.piece.terms.budget);
    standardsMonth = goesOn ? latest(standardsMonth, piece.terms.worksheet.month) : month;
    reviews.push(review(order, piece, month, standardsMonth));
  }
  return reviews;
}

/** PP-31 */
function findHoldup(
  { month: from, piece: { terms }, old: budget, ...seen }: Review,
  order: Order,
): Holdup | undefined {
  const held = (reason: Holdup['reason'], detail = ''): Holdup => ({ reason, from, detail });
  if (terms.override !== null) return held('overridden');
  if (budget.medicallyNeedy) return held('medicallyNeedy');
  if (budget.spousalAllowance > 0 || budget.familyAllowance > 0) return held('typedAllowance');
  if (getMember(order.entry.draft).dualEntitlement) return held('duallyEntitled');
  if (seen.hasNewBenefit && order.isWithdrawn) return held('withdrawn');
  if (seen.hasNewBenefit && !isOutdated({ ...terms, budget }, seen.budget.ssa, order))
    return held('otherBenefit', `${formatMoney(budget.ssa)}.`);
  // Going ahead on the figure that the amount already rests on would only send a notice of nothing.
  const movesOn = seen.hasNewBenefit || seen.hasNewAmount;
  const goesAhead = order.provisional && seen.worksheet !== undefined && movesOn;
  return seen.lack && !goesAhead ? held('missingStandard', seen.lack) : undefined;
}

/** What a month needs, given the amount that it now comes to. */
function stepFor(seen: Review, amount: Cents, entry: Entry): 'rebudget' | 'restate' | undefined {
  const { month, piece, hasNewBenefit, hasNewStandards, hasNewAmount, isCapped } = seen;
  const { patientPay, provisional } = piece.terms.worksheet;
  const correction = findCorrection(entry, month);
  const charged = ownCharge(piece);
  // Left with the old benefit, the month would seem overcharged under the new standards.
  if (isCapped && hasNewBenefit && hasNewStandards && !correction && amount >= charged) return 'restate';
  if (month <= entry.thisMonth && (isCapped || correction)) {
    // A correction was worked out from a later budget, which this one must not undo.
    const right = correction?.right ?? charged;
    return right <= charged && amount < Math.min(right, patientPay) ? 'rebudget' : undefined;
  }
  const isAsTold = beforeCredit(piece) === entry.told.findCeiling(month)?.beforeCredit;
  if (isCapped && isAsTold && amount > charged) return undefined;
  return hasNewBenefit || hasNewAmount || (provisional && !seen.lack) ? 'rebudget' : undefined;
}

/** PP-30: which months a mass change recalculates, and which it leaves and why. It changes nothing. */
export function planFor(order: Order): Plan {
  const { entry } = order;
  const turns = entry.schedule.flatMap(({ begin, terms }) => [
    monthAfter(begin),
    firstSteadyMonth(entry.draft, terms.budget, monthOf(begin), entry.context.standards),
  ]);
  const last = latest(order.month, entry.firstMonthOfIncrease, ...turns);
  const stretches: Stretch[] = [];
  const holdups: Holdup[] = [];
  for (const seen of reviewMonths(order, last)) {
    const { month, budget, worksheet, hasNewBenefit } = seen;
    if (!hasNewBenefit && !seen.hasNewStandards) continue;
    const amount = worksheet && rightCharge(seen.piece, worksheet);
    const step = amount === undefined ? undefined : stepFor(seen, amount, entry);
    const holdup = findHoldup(seen, order);
    if (holdup) {
      const wouldFall = step === 'rebudget' && (amount ?? 0) < seen.piece.terms.worksheet.patientPay;
      const matters = wouldFall || (!seen.isCapped && (step !== undefined || seen.lack !== undefined));
      if (matters && !holdups.some(({ reason }) => reason === holdup.reason)) holdups.push(holdup);
    }
    if (holdup || !worksheet || !step) continue;

    const why = whyOf(seen, stretches[0]?.from ?? month, entry);
    const determination = determinationOf(entry, budget, why, worksheet.provisional);
    const own = { determination, worksheet, from: month, through: month, restated: [] };
    const before = stretches.at(-1);
    const goesOn =
      before !== undefined &&
      (before.worksheet.month === worksheet.month ||
        isEqual(figuresOf(before.worksheet), figuresOf(worksheet))) &&
      monthAfter(before.through ?? month) === month &&
      isEqual(before.determination.decided, determination.decided);
    const stretch: Stretch = goesOn ? before : own;
    if (!goesOn) stretches.push(stretch);
    stretch.worksheet = worksheet;
    stretch.through = month === last ? null : month;
    if (step === 'restate') stretch.restated.push(month);
  }
  return { stretches, holdups };
}
