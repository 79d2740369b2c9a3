import { addMonths, formatMonth, latest, Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { Amount, type Cents, sum } from '@shared/kernel/money';
import { wholeMonth } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { defineMemberCommand } from '../members';
import {
  correctedMonths,
  Entry,
  findGoverning,
  monthsOf,
  ownCharge,
  type Piece,
  rebudget,
} from '../patient-pay';
import { benefitChange, keepsLastYearsBenefit } from './benefit';
import { planFor, type Stretch } from './plan';
import { findOverall, type Holdup, type Recalculation, resultKind, resultsOf, type Upshot } from './result';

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
  const [before, owed] = [entry.schedule, overcharged(entry)];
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
  if (entry.draft.changes().length === 0) return null;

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

/**
 * PP-30 and PP-31, for one member. It gives what the mass change of that month has come to so far, or null for a
 * member whom it does not concern. With nothing new to do or to report, it changes nothing.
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
  decide({ month, ssa, isMissingFromFile, provisional }, draft, context): Upshot | null {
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
    const entry = new Entry(draft, context);
    const earlier = resultsOf(draft, month);
    const known = earlier.at(-1);
    const benefit = benefitChange(entry, month, ssa, earlier);
    const plan = planFor({ entry, month, benefit: benefit?.now ?? null, provisional, earlier });
    const recalculation = recalculate(entry, plan.stretches);

    const holdups: Holdup[] = [...plan.holdups];
    const wasEverChanged = recalculation !== null || earlier.some((each) => each.recalculation);
    const start = latest(month, entry.firstMonthOfIncrease);
    const goesOn = entry.schedule.some(({ end }) => end === null || monthOf(end) >= start);
    if (benefit && !goesOn && !wasEverChanged && holdups.length === 0)
      holdups.push({ reason: 'ended', from: month, detail: '' });
    const isLeftOut = isMissingFromFile || known?.holdups.some(({ reason }) => reason === 'notInFile');
    if (!benefit && isLeftOut && keepsLastYearsBenefit(entry, month))
      holdups.push({ reason: 'notInFile', from: month, detail: '' });

    const gist = ({ benefit, holdups }: Pick<Upshot, 'benefit' | 'holdups'>): unknown => [
      benefit,
      holdups.map(({ reason, detail }) => (reason === 'otherBenefit' ? detail : reason)),
    ];
    if (recalculation || !isEqual(gist({ benefit, holdups }), gist(known ?? { benefit: null, holdups: [] })))
      draft.put(resultKind, {
        id: context.newId(),
        month,
        day: context.today,
        benefit,
        recalculation,
        holdups,
      });
    return findOverall(draft, month) ?? null;
  },
});
