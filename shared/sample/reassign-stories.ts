import { reassignMember } from '@shared/features/reassign';
import { workerKind } from '@shared/kernel/office';
import { may } from '@shared/kernel/roles';
import type { Story } from './case-plan';
import { placeInFacility } from './casework';
import { inTurn } from './dice';

export const handedOver: Story = (plan) => {
  placeInFacility(plan, { begin: plan.monthsAgo(4, 6) });
  const workerId = inTurn(plan.county.caseworkerIds, plan.place + 1);
  plan.at(plan.daysAgo(10, 20), (office) => {
    const staff = office.recordsOf(office.officeId).all(workerKind);
    office.workerId = staff.find((worker) => may(worker, 'members.reassign'))?.id ?? plan.workerId;
    office.must(reassignMember, { memberId: plan.memberId, workerId });
  });
};
