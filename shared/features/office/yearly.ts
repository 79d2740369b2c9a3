import { addDays, type Day, dayOf, yearOf } from '@shared/kernel/calendar';
import type { StandardName } from '@shared/kernel/standard-names';

const [JANUARY, JULY, OCTOBER] = [1, 7, 10];

/** POL-3: the month on whose first day each yearly standard moves, in the order in which screens list them. */
const MOVES_IN: Partial<Record<StandardName, number>> = {
  ssi_fbr_individual: JANUARY,
  ssi_200_percent: JANUARY,
  ssi_300_percent: JANUARY,
  cbc_maintenance_allowance: JANUARY,
  mmna_maximum: JANUARY,
  cola_percent: JANUARY,
  medicare_part_b_premium: JANUARY,
  mmna_standard: JULY,
  excess_shelter_standard: JULY,
  mn_income_limit_monthly: JULY,
  mn_income_limit_each_above_8: JULY,
  utility_standard: OCTOBER,
};

export const YEARLY = Object.keys(MOVES_IN) as StandardName[];

export const isYearly = (name: StandardName): boolean => name in MOVES_IN;

/** The standard's own year that holds `day`. One that moves on no set day goes by the calendar year. */
export function standardYear(name: StandardName, day: Day): { begin: Day; end: Day } {
  const moveOf = (year: number): Day => dayOf(year, MOVES_IN[name] ?? JANUARY, 1);
  const year = yearOf(day) - (day < moveOf(yearOf(day)) ? 1 : 0);
  return { begin: moveOf(year), end: addDays(moveOf(year + 1), -1) };
}
