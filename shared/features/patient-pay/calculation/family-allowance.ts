import { findLocality } from '@shared/kernel/localities';
import { divide, sum } from '@shared/kernel/money';
import { refuseIf } from '@shared/kernel/refusal';
import type { Budget } from './budget';
import type { ChildHome, Relative } from './facts';
import type { Figures } from './figures';
import { incomeLimit } from './income-limit';
import { because, type Line, type Worked } from './worksheet';

const GROUP_OUTSIDE_VIRGINIA = 'III';

/** POL-20 and POL-21 */
function forRelative(relative: Relative, place: number, figures: Figures): Worked {
  const { relation, income, isTaxDependent, livesElsewhere, hasDeclined } = relative;
  const number = String(place + 1);
  const bar =
    (livesElsewhere && 'elsewhere') ||
    (relation !== 'minorChild' && !isTaxDependent && 'independent') ||
    (hasDeclined && 'declined');
  if (bar) return { amount: 0, how: [because(`how.relative.${bar}`, { number })] };
  const standard = figures.get('mmna_standard');
  const amount = divide(Math.max(0, standard - income), 3);
  return { amount, how: [because('how.relative', { number, standard, income, amount })] };
}

/** POL-22 */
function forHome({ locality, children, isWithheld }: ChildHome, place: number, figures: Figures): Worked {
  const number = String(place + 1);
  if (isWithheld) return { amount: 0, how: [because('how.children.withheld', { number })] };
  const limit = incomeLimit(
    findLocality(locality ?? '')?.group ?? GROUP_OUTSIDE_VIRGINIA,
    children.length,
    figures,
  );
  const income = sum(children.map((child) => child.income));
  const amount = Math.max(0, limit - income);
  const values = { number, count: String(children.length), limit, income, amount };
  return { amount, how: [because('how.children', values)] };
}

/** With a community spouse it is for the relatives in that home, and otherwise for the member's children. */
export function familyAllowance(budget: Budget, hasSpouse: boolean, figures: Figures): Line {
  const { family, childHomes, familyAllowance: typed } = budget;
  if (family.length + childHomes.length === 0) return { key: 'family', rule: 'POL-20', amount: typed };
  refuseIf(typed > 0, {
    rule: 'POL-20',
    field: 'budget.familyAllowance',
    message: 'Give the relatives or children, or type the allowance, not both.',
  });
  refuseIf(!hasSpouse && family.length > 0, {
    rule: 'POL-21',
    field: 'budget.family',
    message:
      "Relatives have an allowance only while they live with a community spouse. With no such spouse, enter the children's homes.",
  });
  const parts = hasSpouse
    ? family.map((relative, place) => forRelative(relative, place, figures))
    : childHomes.map((home, place) => forHome(home, place, figures));
  const elsewhere = hasSpouse && childHomes.length > 0 ? [because('how.children.spouse')] : [];
  return {
    key: 'family',
    rule: hasSpouse ? 'POL-20' : 'POL-22',
    amount: sum(parts.map(({ amount }) => amount)),
    how: [...parts.flatMap(({ how }) => how), ...elsewhere],
  };
}
