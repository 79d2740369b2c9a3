import {
  addDays,
  addMonths,
  dateOf,
  daysBetween,
  firstDayOf,
  latest,
  type Month,
  monthAfter,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import { common, type Period, touchesMonth, union, wholeMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import { type Setting, staysOf } from '../../level-of-care';
import { eligibilityOf } from '../../members';
import type { Basis, Circumstances } from '../calculation/basis';
import type { Budget } from '../calculation/budget';
import { householdOf } from './coverage';
import { lumpSumsOf } from './lump-sum';

/** POL-25: in any other category the state pays Medicare's premiums from the first month. */
const BOUGHT_IN_LATE = ['020', '040', '060', '018', '038', '058'];

/** The unbroken stays in one setting, whoever the providers are. */
export const staysIn = (records: RecordReader, setting: Setting): Period[] =>
  union(staysOf(records).filter((stay) => stay.setting === setting));

/** The one that reaches `month`. */
export const findStay = (records: RecordReader, setting: Setting, month: Month): Period | undefined =>
  staysIn(records, setting).findLast(({ begin }) => monthOf(begin) <= month);

/** POL-25: the first month in which the state pays, for the unbroken coverage that reaches `month`. */
function findBuyIn(records: RecordReader, month: Month, standards: Standards): Month | undefined {
  const eligibility = eligibilityOf(records);
  const { begin } = union(eligibility).findLast((each) => monthOf(each.begin) <= month) ?? {};
  if (!begin) return undefined;
  const categories = eligibility.filter((each) => each.begin === begin || touchesMonth(each, month));
  if (!categories.every(({ aidCategory }) => BOUGHT_IN_LATE.includes(aidCategory))) return monthOf(begin);
  const day = firstDayOf(month);
  return dateOf(begin) === 1
    ? addMonths(monthOf(begin), standards.value('buy_in_months', day))
    : monthOf(addDays(begin, standards.value('buy_in_days', day) - 1));
}

/** Of every stay in the setting, since a member can be admitted twice in a month. */
const daysOfCareIn = (records: RecordReader, setting: Setting, month: Month): number =>
  sum(
    common(staysIn(records, setting), [wholeMonth(month)]).map(
      ({ begin, end }) => daysBetween(begin, end ?? begin) + 1,
    ),
  );

function circumstancesOf(
  records: RecordReader,
  setting: Setting,
  month: Month,
  standards: Standards,
): Circumstances {
  const stay = findStay(records, setting, month);
  const monthOfStay = stay ? monthsFrom(monthOf(stay.begin), month).length : 1;
  const lumpSums = lumpSumsOf(records).filter((each) => each.month === month);
  const amount = sum(lumpSums.map((each) => each.amount - each.alreadyCounted));
  const { rate = null } = lumpSums.findLast(({ cap }) => cap?.setting === setting)?.cap ?? {};
  return {
    monthOfStay,
    daysOfCare: stay && monthOfStay === 1 ? daysOfCareIn(records, setting, month) : null,
    isBeforeBuyIn: month < (findBuyIn(records, month, standards) ?? month),
    lumpSum: amount > 0 ? { amount, rate } : null,
  };
}

/** All that the case adds to a budget in one month. */
export function basisOf(
  records: RecordReader,
  { setting }: Budget,
  month: Month,
  standards: Standards,
): Basis {
  const circumstances = circumstancesOf(records, setting, month, standards);
  return { month, household: householdOf(records), standards, mayBeProvisional: false, circumstances };
}

/** The month from which, as the records stand, a budget that reaches `month` has the same circumstances for good. */
export function firstSteadyMonth(
  records: RecordReader,
  budget: Budget,
  month: Month,
  standards: Standards,
): Month {
  const admitted = monthOf(findStay(records, budget.setting, month)?.begin ?? month);
  const hasHome = budget.keepsHome !== null || budget.homeMaintenance > 0;
  const hasPremiums = budget.premiums.length > 0;
  return latest(
    month,
    ...(hasHome ? [addMonths(admitted, standards.value('home_maintenance_months', firstDayOf(month)))] : []),
    ...(hasPremiums || budget.dailyRate !== null ? [monthAfter(admitted)] : []),
    ...(hasPremiums ? [findBuyIn(records, month, standards) ?? month] : []),
    ...lumpSumsOf(records).flatMap((each) => (each.month ? [monthAfter(each.month)] : [])),
  );
}
