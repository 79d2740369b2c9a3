import { addMonths, formatMonth, latest, Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Amount, type Cents, sum } from '@shared/kernel/money';
import { wholeMonth } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { attempt, Refused, refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { defineMemberCommand } from '../members';
import {
  correctedMonths,
  Entry,
  findGoverning,
  firstMonthAfterEntry,
  monthsOf,
  ownCharge,
  type Piece,
  postponeIncrease,
  rebudget,
} from '../patient-pay';
import { benefitChange, keepsLastYearsBenefit } from './benefit';
import { planFor, type Stretch } from './plan';
import { type Holdup, type Recalculation, type Result, resultKind, resultsOf, type Upshot } from './result';

/** PP-8: a mass change reaches as far as any other entry. */
export function monthsInReach({ today, standards }: Pick<Context, 'today' | 'standards'>): [Month, Month] {
  const months = standards.value('entry_window_months', today);
  return [addMonths(monthOf(today), -months), addMonths(monthOf(today), months)];
}

export const isJanuary = (month: Month): boolean => month.endsWith('-01');

const overcharged = ({ draft, schedule }: Entry): Cents =>
  sum(correctedMonths(draft, schedule).map(({ charged, right }) => Math.max(0, charged - right)));

function recalculate(entry: Entry, stretches: readonly Stretch[]): Recalculation | null {
  const [start] = stretches;
  if (!start) return null;
  const [before, owed, written] = [entry.schedule, overcharged(entry), entry.draft.changes().length];
  for (const { determination, from, through, restated } of stretches) {
    for (const month of restated) determination.write(wholeMonth(month));
    rebudget(entry, determination, {
      fallsFrom: from,
      risesFrom: from,
      startsFrom: latest(from, entry.nextMonth),
      through,
      collectsUnderpayment: false,
    });
  }
  entry.save();
  if (entry.draft.changes().length === written) return null;

  const months = monthsOf(entry.schedule).flatMap((month) => {
    const [was, now] = [findGoverning(before, month), findGoverning(entry.schedule, month)];
    return was && now && month >= start.from ? [{ month, was, now }] : [];
  });
  const isRewritten = (piece: Piece): boolean => piece.terms.entry === entry.number;
  const shown =
    months.find(({ was, now }) => ownCharge(was) !== ownCharge(now)) ??
    months.find(({ now }) => isRewritten(now)) ??
    months[0];
  if (!shown) return null;
  return {
    from: shown.month,
    was: ownCharge(shown.was),
    now: ownCharge(shown.now),
    credit: Math.max(0, overcharged(entry) - owed),
    isProvisional: stretches.some(({ determination }) => determination.decided.provisional),
  };
}

/** POL-42: an earlier run's increase whose notice has missed its day is moved, so that the batch can be printed. */
function postponeIfLate(
  memberId: string,
  earlier: readonly Result[],
  draft: Draft,
  context: Context,
): Recalculation | null {
  const done = earlier.findLast(({ recalculation }) => recalculation)?.recalculation;
  const start = firstMonthAfterEntry(context.today, context.standards);
  if (!done || done.now <= done.was || done.from >= start) return null;
  const tried = attempt(() => postponeIncrease.decide({ memberId }, draft, context));
  if (tried.ok) return { ...done, from: start, credit: 0 };
  if (tried.refusals.every(({ rule }) => rule === 'POL-42')) return null;
  throw new Refused(tried.refusals);
}

const NOTHING = { benefit: null, holdups: [] };

/** Leaves out the first month of a holdup, which moves with the calendar and is no news. */
const gistOf = ({ benefit, holdups }: Pick<Upshot, 'benefit' | 'holdups'>): unknown => [
  benefit,
  holdups.map(({ reason, detail }) => (reason === 'otherBenefit' ? detail : reason)),
];

/**
 * PP-30 and PP-31, for one member. It gives what this run comes to, or null for a member whom it does not
 * concern. With nothing new to do or to report, it changes nothing.
 */
export const applyMassChange = defineMemberCommand({
  name: 'massChange.apply',
  title: 'Mass change',
  permission: 'patientPay.massChange',
  input: z.strictObject({
    memberId: Id,
    month: Month,
    /** The new Social Security benefit. Without it, one from an earlier run for this month still counts. */
    ssa: Amount.nullable().default(null),
    /** There is a file, and it has no usable row for this member. */
    isMissingFromFile: z.boolean().default(false),
    /** POL-4 */
    provisional: z.boolean().default(false),
  }),
  isDoneIn: ({ month, ssa }, records) =>
    resultsOf(records, month).some(({ benefit }) => ssa === null || ssa === benefit?.now),
  decide({ memberId, month, ssa, isMissingFromFile, provisional }, draft, context): Upshot | null {
    const [first, last] = monthsInReach(context);
    refuseIf(month < first || month > last, {
      rule: 'PP-8',
      field: 'month',
      message: `A mass change run today can take effect from ${formatMonth(first)} to ${formatMonth(last)}.`,
    });
    refuseIf(ssa !== null && !isJanuary(month), {
      rule: 'PP-30',
      field: 'month',
      message: 'New Social Security benefits take effect in January.',
    });
    const earlier = resultsOf(draft, month);
    const postponed = postponeIfLate(memberId, earlier, draft, context);
    const entry = new Entry(draft, context);
    const known = earlier.at(-1);
    const benefit = benefitChange(entry, month, ssa, earlier);
    const plan = planFor({ entry, month, benefit: benefit?.now ?? null, provisional, earlier });
    const recalculation = recalculate(entry, plan.stretches) ?? postponed;

    const holdups: Holdup[] = [...plan.holdups];
    const wasEverChanged = recalculation !== null || earlier.some((each) => each.recalculation);
    const start = latest(month, entry.firstMonthOfIncrease);
    const goesOn = entry.schedule.some(({ end }) => end === null || monthOf(end) >= start);
    if (benefit && !goesOn && !wasEverChanged && holdups.length === 0)
      holdups.push({ reason: 'ended', from: month, detail: '' });
    const isLeftOut = isMissingFromFile || known?.holdups.some(({ reason }) => reason === 'notInFile');
    if (!benefit && isLeftOut && keepsLastYearsBenefit(entry, month))
      holdups.push({ reason: 'notInFile', from: month, detail: '' });

    const upshot: Upshot = { month, day: context.today, benefit, recalculation, holdups };
    if (recalculation || !isEqual(gistOf(upshot), gistOf(known ?? NOTHING)))
      draft.put(resultKind, { ...upshot, id: context.newId() });
    return recalculation || benefit || holdups.length > 0 ? upshot : null;
  },
});
