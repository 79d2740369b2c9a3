import { findLocality } from '@shared/kernel/localities';
import type { Cents } from '@shared/kernel/money';
import { type Finding, refuse } from '@shared/kernel/refusal';
import type { Household } from './budget';
import type { Figures } from './figures';

/** The table of limits stops here, and goes on by a sum for each further person. */
const LARGEST_LISTED = 8;

/** The monthly medically needy income limit. */
export function incomeLimit(group: string, people: number, figures: Figures): Cents {
  const listed = figures.get('mn_income_limit_monthly', `${group}/${Math.min(people, LARGEST_LISTED)}`);
  const more = people - LARGEST_LISTED;
  return more > 0 ? listed + more * figures.get('mn_income_limit_each_above_8', group) : listed;
}

/** The limit for one person where the member lives, or last did. */
export const ownIncomeLimit = ({ locality }: Household, figures: Figures, withoutLocality: Finding): Cents =>
  incomeLimit(findLocality(locality ?? '')?.group ?? refuse(withoutLocality), 1, figures);
