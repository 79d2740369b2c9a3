import type { Cents } from '@shared/kernel/money';
import { refuseIf } from '@shared/kernel/refusal';
import type { Budget } from './budget';
import type { Spouse } from './facts';
import type { Figures } from './figures';
import { because, type Line, type Worked } from './worksheet';

/** POL-15 */
function excessShelter(spouse: Spouse, figures: Figures): Worked {
  const costs = spouse.rent + spouse.mortgage + spouse.taxes + spouse.insurance + spouse.condominiumFee;
  if (costs === 0 && !spouse.paysUtilities) return { amount: 0, how: [] };
  const utility = spouse.paysUtilities
    ? figures.get('utility_standard', spouse.householdSize > 3 ? '4+' : '1-3')
    : 0;
  const standard = figures.get('excess_shelter_standard');
  const excess = Math.max(0, costs + utility - standard);
  const values = { costs, utility, standard, excess };
  return { amount: excess, how: [because(utility > 0 ? 'how.shelterAndUtilities' : 'how.shelter', values)] };
}

/** POL-16, and POL-19 for a hearing officer's figure. */
function needOf(spouse: Spouse, figures: Figures): Worked {
  const { amount: excess, how } = excessShelter(spouse, figures);
  const standard = figures.get('mmna_standard');
  const most = excess > 0 ? figures.get('mmna_maximum') : standard;
  const need = Math.min(standard + excess, most);
  if (excess > 0)
    how.push(because(need < standard + excess ? 'how.needCapped' : 'how.need', { standard, excess, need }));
  const heard = spouse.hearingNeed ?? 0;
  if (heard > need) how.push(because('how.hearing', { need: heard }));
  return { amount: Math.max(need, heard), how };
}

/** POL-17 to POL-19 */
function fromFacts(spouse: Spouse, figures: Figures): Worked {
  const { income, handedOver, courtOrder, orderGround } = spouse;
  if (handedOver === 0) return { amount: 0, how: [because('how.notHandedOver')] };
  const { amount: need, how } = needOf(spouse, figures);
  let amount: Cents = Math.max(0, need - income);
  how.push(because('how.spousal', { need, income, amount }));
  if (courtOrder !== null && courtOrder > amount) {
    how.push(because(orderGround ? 'how.courtOrder' : 'how.courtOrderWaits', { amount: courtOrder }));
    if (orderGround) amount = courtOrder;
  }
  if (handedOver !== null && handedOver < amount) {
    amount = handedOver;
    how.push(because('how.handedOver', { amount }));
  }
  return { amount, how };
}

export function spousalAllowance({ spouse, spousalAllowance: typed }: Budget, figures: Figures): Line {
  const line = { key: 'spousal', rule: 'POL-17' } as const;
  if (!spouse) return { ...line, amount: typed };
  refuseIf(typed > 0, {
    rule: 'POL-17',
    field: 'budget.spousalAllowance',
    message: "Give the spouse's income and shelter costs, or type the allowance, not both.",
  });
  return { ...line, ...fromFacts(spouse, figures) };
}
