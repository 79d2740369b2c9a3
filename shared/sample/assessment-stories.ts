// Histories in which an assessment needs work.
import { addAssessment, deleteAssessment, setAssessmentActive } from '@shared/features/assessments';
import { addMember } from '@shared/features/members';
import { addDays, dayOf, yearOf } from '@shared/kernel/calendar';
import { provisionalKeyFor } from '@shared/kernel/identifiers';
import { workerKind } from '@shared/kernel/office';
import type { Story } from './case-plan';
import { placeInFacility } from './casework';
import { madeUpAddress, nameAt } from './people';
import { madeUpScreening } from './screening';

/** Screened in the hospital before applying. The form came with gaps, and has gone back. */
export const screenedWithoutId: Story = (plan) => {
  const { dice, place, memberId, workerId, county } = plan;
  const entered = plan.daysAgo(5, 8);
  plan.run(entered, addMember, {
    ...nameAt(place, dice),
    memberId,
    workerId,
    number: provisionalKeyFor(memberId),
    birthDate: dayOf(yearOf(plan.today) - 83, 4, 17),
    locality: county.locality,
    address: madeUpAddress(dice),
  });
  const screening = madeUpScreening(plan, addDays(entered, -4), '1', 'full');
  plan.run(entered, addAssessment, {
    ...screening,
    answers: { ...screening.answers, residence: null, bathing: null, mmse: '42' },
  });
};

/** An old screening is made inactive, and one that was keyed under the wrong date is deleted. */
export const assessedTwice: Story = (plan) => {
  const { memberId } = plan;
  const { begin } = placeInFacility(plan, { begin: plan.monthsAgo(3, 4) });
  const screeningOf = (daysBefore: number) => madeUpScreening(plan, addDays(begin, -daysBefore), '1');
  plan.at(plan.today, (office) => {
    const old = office.must(addAssessment, screeningOf(200));
    office.must(setAssessmentActive, { memberId, id: old.id, isActive: false, statusDate: begin });
    const { id } = office.must(addAssessment, screeningOf(41));
    office.must(addAssessment, screeningOf(14));
    const staff = office.recordsOf(memberId).all(workerKind);
    office.workerId = staff.find(({ role }) => role === 'supervisor')?.id ?? plan.workerId;
    office.must(deleteAssessment, {
      memberId,
      id,
      comment: 'The assessment was keyed under the wrong date.',
    });
  });
};
