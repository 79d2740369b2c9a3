// Histories that leave a task for today.
import { admit } from '@shared/features/level-of-care';
import { addEligibility } from '@shared/features/members';
import { addDays, firstDayOf, lastDayOf, monthOf } from '@shared/kernel/calendar';
import type { Story } from './case-plan';
import { changeBudget, die, placeInFacility } from './casework';
import { chooseProvider, comment, takeIn } from './intake';

export const awaitingBudget: Story = (plan) => {
  const code = plan.dice.pick(['1', '2', '9'] as const);
  const coverage = code === '9' ? 'waiver' : 'facility';
  const { entered } = takeIn(plan, { begin: plan.daysAgo(11, 27), code, coverage });
  comment(plan, entered, 'Asked for the pension statement. The budget waits for it.');
};

export const renewalDue: Story = (plan) => placeInFacility(plan, { begin: plan.monthsAgo(11, 12) });

export const applicationOpen: Story = (plan) =>
  takeIn(plan, { begin: plan.daysAgo(12, 40), code: '1', coverage: null });

export const limitedCoverage: Story = (plan) =>
  takeIn(plan, { begin: plan.daysAgo(12, 40), code: '2', coverage: 'medicareOnly' });

export const readyToApprove: Story = (plan) => {
  const { begin } = takeIn(plan, { begin: plan.daysAgo(20, 28), code: '1', coverage: null, isYoung: false });
  const eligibility = { memberId: plan.memberId, aidCategory: '020', begin: firstDayOf(monthOf(begin)) };
  plan.run(plan.daysAgo(3, 5), addEligibility, eligibility);
};

export const coverageEnding: Story = (plan) => {
  const end = lastDayOf(monthOf(addDays(plan.today, -2)));
  placeInFacility(plan, { begin: plan.monthsAgo(5, 9), eligibleThrough: end }, {}, { end });
  comment(plan, plan.daysAgo(5, 12), 'The renewal form has not come back. Sent a second request.');
};

export const careMovedAlone: Story = (plan) => {
  const former = placeInFacility(plan, { begin: plan.monthsAgo(4, 9) });
  const providerId = chooseProvider(plan, '1', former.providerId).id;
  plan.run(plan.daysAgo(3, 5), admit, {
    memberId: plan.memberId,
    code: '1',
    begin: plan.daysAgo(7, 12),
    providerId,
  });
};

export const diedWithCredit: Story = (plan) => {
  placeInFacility(plan, { begin: plan.monthsAgo(8, 10), hasRepresentative: true });
  const reviewed = plan.monthsAgo(2);
  changeBudget(plan, reviewed, 'AL', (was) => ({ nonCoveredMedical: was.nonCoveredMedical + 16_450 }), 70);
  die(plan, addDays(firstDayOf(monthOf(reviewed)), 26));
};
