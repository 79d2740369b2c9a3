// Histories with managed care.
import { addPriorAuthorization, enrollInPlan } from '@shared/features/managed-care';
import { addDays, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { Story } from './case-plan';
import { placeAtHome } from './casework';
import { chooseProvider } from './intake';

/** On a waiver first, and then in an MCO too. Both providers of the prior authorization were told. */
export const inPlanAndWaiver: Story = (plan) => {
  const { memberId } = plan;
  const { begin, entered, providerId } = placeAtHome(plan, { begin: plan.monthsAgo(5, 9) });
  plan.run(entered, addPriorAuthorization, {
    memberId,
    code: '9',
    number: 'SAMPLE-0001',
    servicingProviderId: providerId,
    referringProviderId: chooseProvider(plan, '9', providerId).id,
    begin,
  });
  const joined = firstDayOf(monthOf(plan.monthsAgo(2)));
  plan.run(addDays(joined, 3), enrollInPlan, {
    memberId,
    type: 'MCO',
    name: 'Sample Health Plan',
    begin: joined,
  });
};
