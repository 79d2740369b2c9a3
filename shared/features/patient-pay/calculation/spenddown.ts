import { type Cents, divide } from '@shared/kernel/money';
import { type Budget, earnedIncome, type Household } from './budget';
import type { Figures } from './figures';
import { countIncome } from './income';
import { ownIncomeLimit } from './income-limit';
import { because, type How } from './worksheet';

type Spenddown = { liability: Cents; how: How[] };

function countableIncome(unearned: Cents, allEarned: Cents, figures: Figures): Cents {
  const general = figures.get('mn_general_income_exclusion');
  const earned = Math.max(0, allEarned - Math.max(0, general - unearned));
  const rest = earned > 0 ? Math.max(0, earned - figures.get('mn_earned_income_exclusion')) : 0;
  return Math.max(0, unearned - general) + divide(rest, 2);
}

/** POL-34 */
export function spenddownOf(
  budget: Budget,
  household: Household,
  figures: Figures,
  { gross, unearnedForSpenddown } = countIncome(budget, 0, figures),
): Spenddown {
  if (budget.spenddownLiability !== null) return { liability: budget.spenddownLiability, how: [] };
  const limit = ownIncomeLimit(household, figures, {
    rule: 'POL-34',
    field: 'budget.spenddownLiability',
    message: 'The income limit depends on the locality. Give the locality, or the spenddown liability.',
  });
  const counted = countableIncome(unearnedForSpenddown, earnedIncome(budget), figures);
  const income = Math.max(0, counted - budget.otherMnExclusions);
  const how = [because('how.spenddown', { gross, excluded: gross - income, limit })];
  return { liability: Math.max(0, income - limit), how };
}
