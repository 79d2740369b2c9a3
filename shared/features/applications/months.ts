import {
  addMonths,
  firstDayOf,
  formatMonth,
  lastDayOf,
  type Month,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import { type CoverageGroup, getProgram } from '@shared/kernel/packs';
import { intersect, onward, type Period, union, wholeMonth } from '@shared/kernel/period';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import type { DatedApplication, JudgedMonth } from './application';

const monthsBefore = ({ applied }: DatedApplication, count: number): Month[] =>
  monthsFrom(addMonths(monthOf(applied), -count), addMonths(monthOf(applied), -1));

export const monthsAskedFor = (application: DatedApplication): Month[] =>
  monthsBefore(application, application.retroactiveMonths);

/** CW-14: the earlier months that can be covered, the oldest first. */
export function monthsInReach(application: DatedApplication, standards: Standards): Month[] {
  const { program, source, applied } = application;
  if (getProgram(program).kind !== 'medicaid' || source === 'lump-sum' || source === 'presumptive') return [];
  return monthsBefore(application, standards.value('retroactive_months', applied));
}

type Given = { month: Month; result: JudgedMonth['result'] | null };

/** Every month that was asked for needs a result. */
export function judgedMonths(
  given: readonly Given[],
  application: DatedApplication,
  standards: Standards,
): JudgedMonth[] {
  const inReach = monthsInReach(application, standards);
  for (const { month, result } of given)
    refuseIf(result !== null && !inReach.includes(month), {
      rule: 'CW-14',
      message: `${formatMonth(month)} is out of this application's reach.`,
    });
  return inReach.flatMap((month) => {
    const place = given.findIndex((each) => each.month === month);
    const result = given[place]?.result;
    refuseIf(!result && monthsAskedFor(application).includes(month), {
      rule: INPUT_RULE,
      field: place < 0 ? undefined : `months.${place}.result`,
      message: `Coverage was asked for ${formatMonth(month)}. Say how that month stands.`,
    });
    return result ? { month, result } : [];
  });
}

const isCoveredIn = (
  { result }: JudgedMonth,
  { needsUnpaidBills }: Pick<CoverageGroup, 'needsUnpaidBills'>,
): boolean => result === 'covered' || (result === 'no-bills' && !needsUnpaidBills);

export type Eligible = { months: readonly JudgedMonth[]; firstMonth: Month; lastMonth: Month | null };

/** CW-13, CW-14: whole months, each earlier one judged alone, and none before `notBefore`. */
export function coveredPeriods(
  { months, firstMonth, lastMonth }: Eligible,
  group: Pick<CoverageGroup, 'needsUnpaidBills'>,
  notBefore: string,
): Period[] {
  const earlier = months.filter((each) => isCoveredIn(each, group)).map(({ month }) => wholeMonth(month));
  const bounds = { begin: notBefore, end: lastMonth && lastDayOf(lastMonth) };
  if (bounds.end !== null && bounds.end < notBefore) return [];
  return union([...earlier, onward(firstDayOf(firstMonth))]).flatMap((each) => intersect(each, bounds) ?? []);
}
