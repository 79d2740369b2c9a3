import { addMonths, Day, dateOf, firstDayOf, formatMonth, monthOf } from '@shared/kernel/calendar';
import { adjoins, includes, type Period } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { staysOf } from '../../level-of-care';
import { defineMemberCommand, getMember } from '../../members';
import { Budget, earnedIncome } from '../calculation/budget';
import { staysIn } from '../schedule/circumstances';
import { findGoverning } from '../schedule/schedule';
import type { Piece } from '../schedule/segment';
import { BudgetChoices, Determination } from './determination';
import { checkWindow, dateOffer } from './edits';
import { Entry } from './entry';

/** POL-43: a month that still has a facility's budget, though the member had already moved to a waiver. */
export const hasMovedToWaiver = ({ terms, care }: Pick<Piece, 'terms' | 'care'>, budget: Budget): boolean =>
  terms.budget.setting === 'NF' && care.setting === 'CBC' && budget.setting === 'CBC';

/** POL-29 */
function wentHomeInTime(day: Day, { draft, context }: Entry): boolean {
  const { deathDate } = getMember(draft);
  const stay = staysIn(draft, 'NF').find((each) => includes(each, day));
  if (!stay?.end || stay.end > context.today || stay.end === deathDate) return false;
  const months = context.standards.value('home_maintenance_months', day);
  return monthOf(stay.end) < addMonths(monthOf(stay.begin), months);
}

/** POL-43: whether the budgets differ, and only in what may be allowed after the fact. */
function hasGround(was: Budget, now: Budget, period: Period, entry: Entry): boolean {
  const { draft, context } = entry;
  const hasDied = getMember(draft).deathDate !== null;
  const hasLeftCare = staysOf(draft).every(({ end }) => end !== null && end <= context.today);
  const allowed: Partial<Budget> = {
    ...(hasDied && { nonCoveredMedical: now.nonCoveredMedical, premiums: now.premiums }),
    ...(hasLeftCare && { spousalAllowance: now.spousalAllowance, spouse: now.spouse }),
    ...(wentHomeInTime(period.begin, entry) && {
      homeMaintenance: now.homeMaintenance,
      keepsHome: now.keepsHome,
    }),
  };
  const counted = ({ jobs: _jobs, ...budget }: Budget): unknown => budget;
  return (
    earnedIncome(was) === earnedIncome(now) &&
    !isEqual(was, now) &&
    isEqual(counted({ ...was, ...allowed }), counted(now))
  );
}

/** PP-25: lets the past months of `period` be lowered, in the few cases that policy allows. */
export function allowPastAllowance(period: Period, budget: Budget, entry: Entry): void {
  for (const month of new Set([monthOf(period.begin), ...entry.pastMonthsOf(period)])) {
    // What the member was told counts too, so that a slip can be corrected before the notice goes (PP-16).
    const pieces = [entry.told.segments, entry.schedule].flatMap((each) => findGoverning(each, month) ?? []);
    refuseIf(!pieces.some(({ terms }) => hasGround(terms.budget, budget, period, entry)), {
      rule: 'PP-25',
      field: 'begin',
      message: `${formatMonth(month)} can be lowered only for medical costs of a member who has died, a spouse's allowance once care has ended, or home maintenance for a member who went home within six months. Otherwise use "Expenses changed", which repays through the coming months.`,
    });
    entry.mayLower.add(month);
  }
}

/** The piece, and those after it that only a change of provider or of standards set apart from it. */
function runFrom(first: Piece, { schedule }: Entry): Day | null {
  let last = first;
  for (const piece of schedule) {
    if (adjoins(last, piece) && isEqual(piece.terms.budget, first.terms.budget)) last = piece;
  }
  return last.end;
}

export const allowRetroactively = defineMemberCommand({
  name: 'patientPay.retroactiveAllowance',
  title: 'Retroactive allowance',
  permission: 'patientPay.write',
  input: BudgetChoices.extend({ memberId: Id, begin: Day, budget: Budget }),
  decide({ memberId: _, begin, ...decided }, draft, context) {
    const entry = new Entry(draft, context);
    checkWindow(begin, 'begin', context);
    const first =
      entry.schedule.find((piece) => includes(piece, begin)) ??
      refuse({ rule: 'PP-25', field: 'begin', message: 'There is no patient pay on this day to lower.' });
    const opensMonth = first.begin === begin && findGoverning(entry.schedule, monthOf(begin)) === first;
    refuseIf(dateOf(begin) !== 1 && !opensMonth, {
      rule: 'PP-9',
      field: 'begin',
      message: 'A retroactive allowance begins on the first of a month.',
      offer: dateOffer('begin', firstDayOf(monthOf(begin))),
    });
    const period = { begin, end: runFrom(first, entry) };
    allowPastAllowance(period, decided.budget, entry);
    if (first.terms.override !== null) entry.note('PP-4', 'The amount was overridden. It is now calculated.');
    new Determination(entry, { ...decided, reason: 'RAL' }).write(period);
    return entry.save();
  },
});
