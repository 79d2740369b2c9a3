// Residents with a medical bill: one that rolls on, one that waits for the state, and one just denied.
import { type BillFacts, reportBills } from '@shared/features/patient-pay';
import type { Day } from '@shared/kernel/calendar';
import type { CasePlan, Story } from './case-plan';
import { placeInFacility } from './casework';

function residentWithBill(
  plan: CasePlan,
  day: Day,
  bill: Pick<BillFacts, 'kind' | 'description' | 'amount'>,
): void {
  const { memberId } = plan;
  placeInFacility(plan, { begin: plan.monthsAgo(5, 9) });
  plan.at(day, (office) =>
    office.must(reportBills, {
      memberId,
      reported: office.today,
      newBills: [{ ...bill, isDocumented: true }],
    }),
  );
}

export const oldBillRollingOn: Story = (plan) =>
  residentWithBill(plan, plan.monthsAgo(2), {
    kind: 'old',
    description: 'Example General Hospital, hip surgery',
    amount: plan.dollars(6200, 7800),
  });

export const billAwaitingApproval: Story = (plan) =>
  residentWithBill(plan, plan.daysAgo(8, 20), {
    kind: 'dental',
    description: 'Sample Dental, dentures',
    amount: plan.dollars(1400, 2200),
  });

export const billJustDenied: Story = (plan) => {
  plan.leavesLettersDue = true;
  residentWithBill(plan, plan.today, {
    kind: 'bodywork',
    description: 'Mock Wellness, massage',
    amount: plan.dollars(120, 260),
  });
};
