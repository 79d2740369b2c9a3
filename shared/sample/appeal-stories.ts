// Histories with an appeal of an increase.
import {
  appealableNotices,
  appealsOf,
  continueEarlierAmount,
  decideAppeal,
  fileAppeal,
} from '@shared/features/appeals';
import { addDays, type Day } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { CasePlan, Story } from './case-plan';
import { changeBudget, placeInFacility } from './casework';
import { comment } from './intake';

const appealIdIn = (records: Records): string => appealsOf(records)[0]?.id ?? '';

/** A new pension raises the amount. The representative appeals at once, and the earlier amount continues. */
function appealIncrease(plan: CasePlan, raised: Day): void {
  const { memberId } = plan;
  const pension = plan.dollars(180, 340);
  placeInFacility(plan, { begin: plan.monthsAgo(8, 10), hasRepresentative: true });
  changeBudget(plan, raised, 'IN', ({ otherUnearned }) => ({ otherUnearned: otherUnearned + pension }));
  plan.at(addDays(raised, 14), (office) => {
    const [notice] = appealableNotices(office.recordsOf(memberId));
    const filed = addDays(notice?.date ?? raised, 8);
    office.must(fileAppeal, { memberId, letterId: notice?.id ?? '', appellant: 'representative', filed });
    const appealId = appealIdIn(office.recordsOf(memberId));
    office.must(continueEarlierAmount, { memberId, appealId, ordered: office.today });
  });
  comment(plan, addDays(raised, 14), 'The representative says that the pension belongs to a former spouse.');
}

export const appealPending: Story = (plan) => appealIncrease(plan, plan.monthsAgo(2));

export const appealLost: Story = (plan) => {
  const { memberId } = plan;
  appealIncrease(plan, plan.monthsAgo(4));
  plan.at(plan.daysAgo(8, 14), (office) => {
    const appealId = appealIdIn(office.recordsOf(memberId));
    office.must(decideAppeal, { memberId, appealId, result: 'upheld', day: addDays(office.today, -3) });
  });
};
