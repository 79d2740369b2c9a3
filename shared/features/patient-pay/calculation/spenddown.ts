import { findLocality } from '@shared/kernel/localities';
import { type Cents, divide, formatMoney } from '@shared/kernel/money';
import { refuse } from '@shared/kernel/refusal';
import { type Budget, earnedIncome, grossIncome, type Household } from './budget';
import type { Figures } from './figures';
import type { How } from './worksheet';

export type Spenddown = { liability: Cents; how?: How };

function countableIncome(budget: Budget, figures: Figures): Cents {
  const unearned = budget.ssa + budget.otherUnearned;
  const general = figures.get('mn_general_income_exclusion');
  const earned = Math.max(0, earnedIncome(budget) - Math.max(0, general - unearned));
  const rest = earned > 0 ? Math.max(0, earned - figures.get('mn_earned_income_exclusion')) : 0;
  return Math.max(0, unearned - general) + divide(rest, 2);
}

/** POL-34 */
export function spenddownOf(budget: Budget, { locality }: Household, figures: Figures): Spenddown {
  if (budget.spenddownLiability !== null) return { liability: budget.spenddownLiability };
  const { group } =
    findLocality(locality ?? '') ??
    refuse({
      rule: 'POL-34',
      field: 'budget.spenddownLiability',
      message: 'The income limit depends on the locality. Give the locality, or the spenddown liability.',
    });
  const income = countableIncome(budget, figures);
  const limit = figures.get('mn_income_limit_monthly', `${group}/1`);
  const gross = grossIncome(budget);
  const values = {
    gross: formatMoney(gross),
    excluded: formatMoney(gross - income),
    limit: formatMoney(limit),
  };
  return { liability: Math.max(0, income - limit), how: { text: 'how.spenddown', values } };
}
