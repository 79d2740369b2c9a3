import { addDays, addMonths, Day, dateOf, firstDayOf, formatMonth, monthOf } from '@shared/kernel/calendar';
import { adjoins, includes, type Period, touchesMonth, union } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { staysOf } from '../../level-of-care';
import { defineMemberCommand, getMember } from '../../members';
import { Budget, grossIncome } from '../calculation/budget';
import { findGoverning, monthsOf } from '../schedule/schedule';
import type { Piece } from '../schedule/segment';
import { BudgetChoices, Determination } from './determination';
import { checkWindow, dateOffer } from './edits';
import { Entry } from './entry';

/** POL-43, and POL-29 for a member who went home in time. */
function hasGround(was: Budget, now: Budget, period: Period, { draft, context }: Entry): boolean {
  const hasDied = getMember(draft).deathDate !== null;
  const stays = staysOf(draft);
  const hasLeftCare = stays.every(({ end }) => end !== null && end <= context.today);
  const facility = union(stays.filter(({ setting }) => setting === 'NF')).find((stay) =>
    includes(stay, period.begin),
  );
  const months = context.standards.value('home_maintenance_months', period.begin);
  const wentHome =
    Boolean(facility?.end && facility.end < firstDayOf(addMonths(monthOf(facility.begin), months))) &&
    !hasDied;
  const allowed: Partial<Budget> = {
    ...(hasDied && { nonCoveredMedical: now.nonCoveredMedical }),
    ...(hasLeftCare && { spousalAllowance: now.spousalAllowance }),
    ...(wentHome && { homeMaintenance: now.homeMaintenance }),
  };
  const counted = ({ jobs: _jobs, ...budget }: Budget): unknown => budget;
  return (
    grossIncome(was) === grossIncome(now) &&
    !isEqual(was, now) &&
    isEqual(counted({ ...was, ...allowed }), counted(now))
  );
}

/** PP-25: lets the past months of `period` be lowered, in the few cases that policy allows. */
export function allowPastAllowance(period: Period, budget: Budget, entry: Entry): void {
  const months = monthsOf([period]).filter((month) => touchesMonth(period, month) && month < entry.thisMonth);
  for (const month of new Set([monthOf(period.begin), ...months])) {
    // Judged against what the member was told, so that a slip can be corrected before the notice goes (PP-16).
    const piece = findGoverning(entry.told.segments, month) ?? findGoverning(entry.schedule, month);
    refuseIf(!piece || !hasGround(piece.terms.budget, budget, period, entry), {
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
    const opensMonth =
      first.begin === begin && !entry.schedule.some((piece) => includes(piece, addDays(begin, -1)));
    refuseIf(dateOf(begin) !== 1 && !opensMonth, {
      rule: 'PP-9',
      field: 'begin',
      message: 'A retroactive allowance begins on the first of a month.',
      offer: dateOffer('begin', firstDayOf(monthOf(begin))),
    });
    const period = { begin, end: runFrom(first, entry) };
    allowPastAllowance(period, decided.budget, entry);
    new Determination(entry, { ...decided, reason: 'RAL' }).write(period);
    return entry.save();
  },
});
