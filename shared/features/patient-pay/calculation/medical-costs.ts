import { divide, sum } from '@shared/kernel/money';
import { refuseIf } from '@shared/kernel/refusal';
import type { Circumstances } from './basis';
import type { Budget } from './budget';
import { PREMIUM_KINDS, type Premium } from './facts';
import { because, type Line, type Worked } from './worksheet';

/** POL-24 and POL-25 */
function monthlyPremium(premium: Premium, place: number, budget: Budget, month: Circumstances): Worked {
  const { label, when } = PREMIUM_KINDS[premium.kind];
  refuseIf(when === 'never', {
    rule: 'POL-24',
    field: `budget.premiums.${place}.kind`,
    message: `${label}: this cannot be deducted. Take it off the list.`,
  });
  const bar =
    (when === 'beforeBuyIn' && !month.isBeforeBuyIn && !budget.isClosedMonth && 'boughtIn') ||
    (when === 'admission' && month.monthOfStay > 1 && 'admission') ||
    (when === 'outsidePace' && budget.setting === 'PACE' && 'pace');
  if (bar) return { amount: 0, how: [because(`how.premium.${bar}`)] };
  const amount = divide(premium.amount, premium.months);
  const values = { premium: premium.amount, months: String(premium.months), amount };
  return { amount, how: premium.months > 1 ? [because('how.premium.spread', values)] : [] };
}

/** POL-23: the allowance, followed by its parts where there are premiums. Bills come later, from what is left. */
export function medicalCosts(budget: Budget, month: Circumstances): [Line, ...Line[]] {
  const { premiums, nonCoveredMedical: typed } = budget;
  const worked = premiums.map((premium, place) => ({
    key: PREMIUM_KINDS[premium.kind].when === 'beforeBuyIn' ? 'medicare' : 'premiums',
    ...monthlyPremium(premium, place, budget, month),
  }));
  const partOf = (key: 'medicare' | 'premiums', rule: string): Line[] => {
    const own = worked.filter((each) => each.key === key);
    const how = own.flatMap((each) => each.how);
    return own.length > 0 ? [{ key, rule, amount: sum(own.map(({ amount }) => amount)), how }] : [];
  };
  const parts = [...partOf('medicare', 'POL-25'), ...partOf('premiums', 'POL-24')];
  const amount = typed + sum(parts.map((part) => part.amount));
  if (parts.length > 0 && typed > 0) parts.push({ key: 'otherMedical', rule: 'POL-23', amount: typed });
  return [{ key: 'medical', rule: 'POL-23', amount }, ...parts];
}
