// Histories with days in hospital or without Medicaid.
import { recordHospitalStay, reinstateEligibility } from '@shared/features/level-of-care';
import { cancelEligibility, findCancelled } from '@shared/features/members';
import { addDays, lastDayOf, monthOf } from '@shared/kernel/calendar';
import type { Story } from './case-plan';
import { placeInFacility } from './casework';

export const longInHospital: Story = (plan) => {
  placeInFacility(plan, { begin: plan.monthsAgo(5, 8) });
  const begin = plan.daysAgo(36, 44);
  plan.run(addDays(begin, 2), recordHospitalStay, {
    memberId: plan.memberId,
    begin,
    hospital: 'Example General Hospital',
  });
};

/** Its reason is not one that keeps the level of care, so that waits for a review. */
export const justReinstated: Story = (plan) => {
  const { memberId } = plan;
  placeInFacility(plan, { begin: plan.monthsAgo(5, 8) });
  const end = lastDayOf(monthOf(plan.monthsAgo(1)));
  const day = addDays(end, -18);
  plan.run(day, cancelEligibility, { memberId, reason: '012', day, end, comment: 'Mail came back.' });
  plan.at(plan.today, (office) => {
    const aidCategory = findCancelled(office.recordsOf(memberId))?.aidCategory ?? '';
    office.must(reinstateEligibility, { memberId, aidCategory, begin: addDays(end, 1), day: office.today });
  });
};
