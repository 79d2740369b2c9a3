import {
  addDays,
  type Day,
  dayInWords,
  daysBetween,
  formatMonth,
  type Month,
  weekdayOf,
} from '@shared/kernel/calendar';
import { type Cents, divide, sum } from '@shared/kernel/money';
import { checkOrder, common, includes, type Period, wholeMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { SETTINGS, staysOf } from '../level-of-care';
import { type MonthFacts, PATTERNS, type Visits } from './facts';
import type { Expense } from './tally';

/** `hours` is given for a waiver alone. */
type CareCharges = { charges: Expense[]; hours: number | null };

const HOURS_IN_A_DAY = 24;

export const daysOf = ({ begin, end }: Period): Day[] =>
  Array.from({ length: daysBetween(begin, end ?? begin) + 1 }, (_, place) => addDays(begin, place));

export const careCharge = (day: Day, amount: Cents): Expense => ({
  day,
  kind: 'care',
  name: '',
  amount,
  billId: null,
});

/** In hundredths of an hour, by day. */
function hoursByDay(visits: Visits[], month: Month, inCare: Day[]): Map<Day, number> {
  const byDay = new Map<Day, number>();
  for (const [place, run] of visits.entries()) {
    const at = (name: string): { rule: string; field: string } => ({
      rule: 'POL-35',
      field: `visits.${place}.${name}`,
    });
    for (const edge of ['begin', 'end'] as const)
      refuseIf(!includes(wholeMonth(month), run[edge]), {
        ...at(edge),
        message: `This day is not in ${formatMonth(month)}.`,
      });
    checkOrder(run, 'POL-35', at('end').field);
    for (const day of daysOf(run).filter((each) =>
      PATTERNS[run.pattern].weekdays.includes(weekdayOf(each)),
    )) {
      const hours = (byDay.get(day) ?? 0) + Math.round(run.hours * 100);
      refuseIf(!inCare.includes(day), {
        ...at(day === run.begin ? 'begin' : 'end'),
        message: `No waiver level of care covers ${dayInWords(day)}.`,
      });
      refuseIf(hours > HOURS_IN_A_DAY * 100, {
        ...at('hours'),
        message: `With the rows above, ${dayInWords(day)} would have more than ${HOURS_IN_A_DAY} hours.`,
      });
      byDay.set(day, hours);
    }
  }
  return byDay;
}

/** POL-35: the month's care at the private rate. */
export function careCharges(
  { month, budget, privateRate, visits }: MonthFacts,
  records: RecordReader,
): CareCharges {
  const stays = staysOf(records).filter(({ setting }) => setting === budget.setting);
  const days = common(stays, [wholeMonth(month)]).flatMap(daysOf);
  const first =
    days[0] ??
    refuse({
      rule: 'POL-35',
      field: 'budget.setting',
      message: `No level of care in ${formatMonth(month)} has the setting "${SETTINGS[budget.setting]}". Record the admission first, or choose another setting.`,
    });
  if (budget.setting === 'NF')
    return { charges: days.map((day) => careCharge(day, privateRate)), hours: null };
  if (budget.setting === 'PACE') return { charges: [careCharge(first, privateRate)], hours: null };
  const byDay = hoursByDay(visits, month, days);
  refuseIf(byDay.size === 0, {
    rule: 'POL-35',
    field: 'visits',
    message: 'Enter the days and hours of care that were given.',
  });
  return {
    charges: [...byDay].map(([day, hours]) => careCharge(day, divide(privateRate * hours, 100))),
    hours: sum([...byDay.values()]) / 100,
  };
}
