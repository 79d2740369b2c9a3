import { formatMonth, latest, Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Amount } from '@shared/kernel/money';
import { wholeMonth } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { attempt, Refused, refuseIf } from '@shared/kernel/refusal';
import { Standards } from '@shared/kernel/standards';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { defineMemberCommand } from '../members';
import {
  activeSegments,
  Entry,
  entryWindow,
  findGoverning,
  firstMonthAfterEntry,
  lacksStandard,
  monthsOf,
  overchargedIn,
  ownCharge,
  type Piece,
  postponeIncrease,
  postponeLumpSums,
  rebudget,
  timingFrom,
} from '../patient-pay';
import { benefitChange, keepsLastYearsBenefit } from './benefit';
import { type Order, planFor } from './plan';
import {
  findOverall,
  type Holdup,
  isHeldFor,
  type Recalculation,
  type Result,
  resultKind,
  resultsOf,
  type Upshot,
} from './result';

/** PP-8: a mass change reaches as far as any other entry. */
export function monthsInReach(context: Pick<Context, 'today' | 'standards'>): [Month, Month] {
  const { begin, end } = entryWindow(context);
  return [monthOf(begin), monthOf(end)];
}

export const isJanuary = (month: Month): boolean => month.endsWith('-01');

function recalculate(order: Order): Pick<Upshot, 'recalculation' | 'holdups'> {
  const { entry } = order;
  const plan = planFor(order);
  const [start] = plan.stretches;
  if (!start) return { recalculation: null, holdups: plan.holdups };
  const [before, owed, written] = [
    entry.schedule,
    overchargedIn(entry.draft, entry.schedule),
    entry.draft.changes().length,
  ];
  // POL-46: any new budget moves a late lump sum, and that rewrites months that the plan was made on.
  postponeLumpSums(entry);
  const { stretches, holdups } = entry.schedule === before ? plan : planFor(order);
  for (const { determination, from, through, restated } of stretches) {
    for (const month of restated) determination.write(wholeMonth(month));
    rebudget(entry, determination, timingFrom(entry, from, through));
  }
  if (stretches.length === 0) entry.holdIncreases();
  entry.save();
  if (entry.draft.changes().length === written) return { recalculation: null, holdups };

  const months = monthsOf(entry.schedule).flatMap((month) => {
    const [was, now] = [findGoverning(before, month), findGoverning(entry.schedule, month)];
    return was && now && month >= start.from ? [{ month, was, now }] : [];
  });
  const isRewritten = (piece: Piece): boolean => piece.terms.entry === entry.number;
  const shown =
    months.find(({ was, now }) => ownCharge(was) !== ownCharge(now)) ??
    months.find(({ now }) => isRewritten(now)) ??
    months[0];
  if (!shown) return { recalculation: null, holdups };
  const recalculation = {
    from: shown.month,
    was: ownCharge(shown.was),
    now: ownCharge(shown.now),
    credit: Math.max(0, overchargedIn(entry.draft, entry.schedule) - owed),
    isProvisional: stretches.some(({ determination }) => determination.decided.provisional),
  };
  return { recalculation, holdups };
}

/** POL-42: an earlier run's increase whose notice has missed its day is moved, so that the batch can be printed. */
function postponeIfLate(
  memberId: string,
  month: Month,
  draft: Draft,
  context: Context,
): Recalculation | null {
  const done = findOverall(draft, month)?.recalculation;
  const start = firstMonthAfterEntry(context.today, context.standards);
  // Any run counts: one that lowered a provisional amount can still leave more than the member was told.
  const mayBeLate = ({ day, recalculation }: Result): boolean =>
    !!recalculation && recalculation.from < start && firstMonthAfterEntry(day, context.standards) < start;
  if (!done || !resultsOf(draft, month).some(mayBeLate)) return null;
  const tried = attempt(() => postponeIncrease.decide({ memberId }, draft, context));
  if (tried.ok) return { ...done, from: start, credit: 0 };
  if (tried.refusals.every(({ rule }) => rule === 'POL-42')) return null;
  throw new Refused(tried.refusals);
}

/** The runs so far went without a standard that is now on file, so another has work of its own to do. */
function canBeFirmedUp(records: RecordReader, month: Month): boolean {
  const overall = findOverall(records, month);
  const last = activeSegments(records).at(-1);
  const wentWithout = overall?.recalculation?.isProvisional || isHeldFor('missingStandard', overall);
  return wentWithout && !!last && !lacksStandard(last, month, Standards.current(records));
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
    resultsOf(records, month).some(({ benefit }) => ssa === null || ssa === benefit?.now) &&
    !canBeFirmedUp(records, month),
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
    const postponed = postponeIfLate(memberId, month, draft, context);
    const entry = new Entry(draft, context);
    const known = earlier.at(-1);
    const benefit = benefitChange(entry, month, ssa, earlier);
    const isWithdrawn = !!benefit && ssa === null && (isMissingFromFile || isHeldFor('withdrawn', known));
    const done = recalculate({
      entry,
      month,
      benefit: benefit?.now ?? null,
      isWithdrawn,
      provisional,
      earlier,
    });
    const recalculation = done.recalculation ?? postponed;

    const holdups: Holdup[] = done.holdups.filter(({ reason }) => reason !== 'withdrawn');
    const wasEverChanged = recalculation !== null || earlier.some((each) => each.recalculation);
    const start = latest(month, entry.firstMonthOfIncrease);
    const goesOn = entry.schedule.some(({ end }) => end === null || monthOf(end) >= start);
    if (benefit && !goesOn && !wasEverChanged && holdups.length === 0)
      holdups.push({ reason: 'ended', from: month, detail: '' });
    const isLeftOut = isMissingFromFile || isHeldFor('notInFile', known);
    if (!benefit && isLeftOut && keepsLastYearsBenefit(entry, month))
      holdups.push({ reason: 'notInFile', from: month, detail: '' });
    if (isWithdrawn) holdups.push({ reason: 'withdrawn', from: month, detail: '' });

    const upshot: Upshot = { month, day: context.today, benefit, recalculation, holdups };
    if (recalculation || !isEqual(gistOf(upshot), gistOf(known ?? NOTHING)))
      draft.put(resultKind, { ...upshot, id: context.newId() });
    return recalculation || benefit || holdups.length > 0 ? upshot : null;
  },
});
