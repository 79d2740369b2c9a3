// Families whose children have Medicaid.
import { approveApplication, takeApplication } from '@shared/features/applications';
import { correctPerson, personsOf } from '@shared/features/cases';
import { addComment, commentsOf } from '@shared/features/members';
import { requestTransfer } from '@shared/features/transfer';
import { addDays, addMonths, type Day, monthOf } from '@shared/kernel/calendar';
import type { CasePlan, Story } from './case-plan';
import { addFamily } from './families';
import { madeUpAddress } from './people';

/** No office of this id exists. */
const NEXT_COUNTY = { toOfficeId: 'ffffffff-0000-4000-8000-000000000043', toOfficeName: 'Specimen County' };

/** Gives the day of the approval. */
function takeInFamily(plan: CasePlan, ages: number[]): Day {
  const [{ memberId }, applied] = [plan, plan.monthsAgo(3, 5)];
  addFamily(plan, applied, ages);
  let [applicationId, personIds] = ['', [] as string[]];
  plan.at(applied, (office) => {
    personIds = personsOf(office.recordsOf(memberId))
      .slice(1)
      .map(({ id }) => id);
    const terms = { program: 'wv-medicaid', applied, personIds, identityProof: "Driver's license" };
    applicationId = office.must(takeApplication, { memberId, ...terms }).id;
  });
  const approved = addDays(applied, 8);
  plan.at(approved, (office) => {
    const people = personIds.map((personId) => ({ personId, group: 'wv-child' }));
    office.must(approveApplication, { memberId, applicationId, people });
  });
  return approved;
}

/** A comment was corrected, and a baby is on the way. */
export const growingFamily: Story = (plan) => {
  const { memberId } = plan;
  const rang = addDays(takeInFamily(plan, [7, 4]), 12);
  plan.run(rang, addComment, { memberId, text: 'She rang. The cards have come for one child only.' });
  plan.at(addDays(rang, 4), (office) => {
    const wrong = commentsOf(office.recordsOf(memberId)).at(-1);
    const text = 'It was her sister who rang. Both cards have come.';
    office.must(addComment, { memberId, text, corrects: wrong?.id, occurred: wrong?.day });
  });
  plan.at(plan.daysAgo(10, 20), (office) => {
    const dueMonth = addMonths(monthOf(plan.today), 5);
    for (const { id, relationship, begin } of personsOf(office.recordsOf(memberId)).slice(0, 1))
      office.must(correctPerson, { memberId, id, relationship, begin, dueMonth });
  });
};

/** The case waits for a supervisor to send it. */
export const movingAway: Story = (plan) => {
  takeInFamily(plan, [9]);
  const moveReported = plan.daysAgo(2, 4);
  plan.run(moveReported, requestTransfer, {
    ...NEXT_COUNTY,
    memberId: plan.memberId,
    moveReported,
    effectiveMonth: addMonths(monthOf(plan.today), 1),
    address: madeUpAddress(plan.dice),
  });
};
