import { refuseIf } from '@shared/kernel/refusal';
import type { Circumstances } from './basis';
import { type Budget, type Household, hasCommunitySpouse } from './budget';
import type { HomeGround } from './facts';
import type { Figures } from './figures';
import { ownIncomeLimit } from './income-limit';
import { because, type How, type Line } from './worksheet';

/** A stay under 30 days touches two months at most. */
const MONTHS: Partial<Record<HomeGround, number>> = { fromAssistedLiving: 1, shortStay: 2 };

const none = (how: How): Line => ({ key: 'home', rule: 'POL-29', amount: 0, how: [how] });

/** POL-29 and POL-30 */
export function homeMaintenance(
  budget: Budget,
  household: Household,
  { monthOfStay }: Circumstances,
  figures: Figures,
): Line {
  const { setting, keepsHome, homeMaintenance: typed, spouse } = budget;
  refuseIf(keepsHome !== null && typed > 0, {
    rule: 'POL-29',
    field: 'budget.homeMaintenance',
    message: 'Say why the home is kept, or type the allowance, not both.',
  });
  if (setting !== 'NF' && (keepsHome || typed > 0)) return none(because('how.facilityOnly'));
  if (!keepsHome) return { key: 'home', rule: 'POL-29', amount: typed };
  if (hasCommunitySpouse(budget, household) && !spouse?.livesElsewhere)
    return none(because('how.home.spouse'));
  const months = MONTHS[keepsHome] ?? figures.get('home_maintenance_months');
  if (monthOfStay > months) return none(because('how.home.ended', { months: String(months) }));
  const amount = ownIncomeLimit(household, figures, {
    rule: 'POL-29',
    field: 'budget.keepsHome',
    message: 'Home maintenance depends on the locality. Give the locality, or type the allowance.',
  });
  return { key: 'home', rule: 'POL-29', amount, how: [because('how.home', { months: String(months) })] };
}
