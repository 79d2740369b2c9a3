// Histories that only a report brings to light.
import { admit } from '@shared/features/level-of-care';
import { addMember, cancelEligibility } from '@shared/features/members';
import { addDays, firstDayOf, lastDayOf, monthAfter, monthOf } from '@shared/kernel/calendar';
import type { Story } from './case-plan';
import { takeIn } from './intake';
import { madeUpAddress, madeUpMemberNumber, nameAt } from './people';

export const cancellationComing: Story = (plan) => {
  takeIn(plan, { begin: plan.monthsAgo(5, 8), code: '9', coverage: 'magi', isYoung: true });
  const [day, end] = [plan.daysAgo(3, 6), lastDayOf(monthAfter(plan.today))];
  plan.run(day, cancelEligibility, { memberId: plan.memberId, reason: '007', day, end });
};

export const inEarlyIntervention: Story = (plan) => {
  const { county, dice, memberId, place, workerId } = plan;
  const begin = plan.monthsAgo(1);
  plan.run(begin, addMember, {
    ...nameAt(place, dice),
    memberId,
    workerId,
    number: madeUpMemberNumber(100_001 + place * 7),
    birthDate: addDays(begin, -dice.between(200, 700)),
    locality: county.locality,
    address: madeUpAddress(dice),
    eligibility: { aidCategory: '006', begin: firstDayOf(monthOf(begin)) },
  });
  const providerId = county.providers.find(({ type }) => type === 'other')?.id;
  plan.run(begin, admit, { memberId, code: 'EI', begin, providerId });
};
