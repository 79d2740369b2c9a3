// Medically needy members whose months are decided after they end.
import { decideMonth } from '@shared/features/spenddown';
import {
  addDays,
  addMonths,
  firstDayOf,
  lastDayOf,
  type Month,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import type { CasePlan, Story } from './case-plan';
import { takeIn } from './intake';

function decideWaiverMonth(plan: CasePlan, month: Month, pension: number, daysOfCare: number | null): void {
  const begin = firstDayOf(month);
  plan.run(addDays(firstDayOf(monthAfter(month)), 6), decideMonth, {
    memberId: plan.memberId,
    month,
    aidCategory: '018',
    budget: {
      setting: 'CBC',
      ssa: 205_000,
      otherIncome: [{ kind: 'pension', amount: pension }],
      premiums: [{ kind: 'health', amount: 16_400 }],
      hourlyRate: 2150,
    },
    privateRate: 3100,
    visits: [{ begin, end: daysOfCare ? addDays(begin, daysOfCare - 1) : lastDayOf(month), hours: 5 }],
    provisional: true,
  });
}

/** Two months were met, one fell short, and the one that has just ended is still to decide. */
export const spendingDownOnWaiver: Story = (plan) => {
  const first = addMonths(monthOf(plan.today), -4);
  const pension = plan.dollars(1300, 1600);
  takeIn(plan, {
    begin: firstDayOf(first),
    code: '9',
    coverage: 'medicallyNeedy',
    eligibleThrough: lastDayOf(first),
    isYoung: false,
  });
  for (const [later, daysOfCare] of [null, null, 14].entries())
    decideWaiverMonth(plan, addMonths(first, later), pension, daysOfCare);
};
