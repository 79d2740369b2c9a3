// Cases that came from Social Security's list, and what changed in them.
import { getCase } from '@shared/features/cases';
import { askAboutBirth, closable, close, expectChange, reportChange, retest } from '@shared/features/changes';
import { addMember } from '@shared/features/members';
import { recordContinuation, recordListing } from '@shared/features/ssi';
import { addDays, addMonths, dayOf, firstDayOf, monthOf, yearOf } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { getProgram } from '@shared/kernel/packs';
import type { CasePlan, Story } from './case-plan';
import { firstNameOf, madeUpAddress, madeUpMemberNumber, nameAt } from './people';

const program = 'wv-medicaid';

export function openFromList(plan: CasePlan, age: number): void {
  const { dice, place, memberId, workerId } = plan;
  const listed = plan.monthsAgo(9, 11);
  plan.run(listed, addMember, {
    ...nameAt(place, dice),
    firstName: firstNameOf('F', dice),
    sex: 'F',
    memberId,
    workerId,
    number: madeUpMemberNumber(100_001 + place * 7),
    birthDate: dayOf(yearOf(plan.today) - age, 12, dice.between(1, 28)),
    locality: plan.county.locality,
    address: madeUpAddress(dice),
  });
  plan.run(listed, recordListing, { memberId, listed, code: 'C01', medicaidFrom: monthOf(listed) });
}

const headOf = ({ memberId }: CasePlan, office: MemoryOffice): string =>
  getCase(office.recordsOf(memberId)).payeeId;
const coverageOf = ({ memberId }: CasePlan, office: MemoryOffice): string =>
  closable(office.recordsOf(memberId), office.today)[0]?.id ?? '';

const stillEligible = (plan: CasePlan, office: MemoryOffice): unknown =>
  office.must(retest, {
    memberId: plan.memberId,
    findings: [{ coverageId: coverageOf(plan, office), finding: 'stays' }],
  });

/** She was asked last month to report the birth, and has just done so. The baby is still to be added. */
export const babyJustBorn: Story = (plan) => {
  const { memberId, today } = plan;
  const [confirmed, dueMonth] = [plan.monthsAgo(6), monthOf(today)];
  openFromList(plan, 28);
  plan.at(confirmed, (office) => {
    const personId = headOf(plan, office);
    office.must(reportChange, {
      memberId,
      type: 'pregnancy',
      personId,
      occurred: confirmed,
      learned: confirmed,
      dueMonth,
    });
    stillEligible(plan, office);
  });
  plan.at(firstDayOf(addMonths(dueMonth, -1)), (office) =>
    office.must(askAboutBirth, { memberId, personId: headOf(plan, office) }),
  );
  plan.at(today, (office) =>
    office.must(reportChange, {
      memberId,
      type: 'birth',
      personId: headOf(plan, office),
      occurred: addDays(today, -3),
      learned: today,
    }),
  );
};

/** Social Security found her no longer disabled. She has appealed in time, so Medicaid goes on. */
export const appealingSsi: Story = (plan) => {
  const [{ memberId }, noticeDate] = [plan, plan.monthsAgo(4)];
  const listed = addDays(noticeDate, 4);
  openFromList(plan, 47);
  plan.at(listed, (office) => {
    office.must(recordListing, { memberId, listed, code: 'N07' });
    office.must(recordContinuation, { memberId, coverageId: coverageOf(plan, office), noticeDate });
  });
  plan.at(addDays(listed, 20), (office) => {
    const appeal = { isTimely: true, proof: 'Letter from the hearing office' };
    office.must(recordContinuation, {
      memberId,
      coverageId: coverageOf(plan, office),
      noticeDate,
      appeal,
      otherGroup: 'wv-qmb',
    });
  });
};

/** An inheritance ended her SSI. No other group fits, and the notice has gone. */
export const closedWithNotice: Story = (plan) => {
  const [{ memberId }, day] = [plan, plan.daysAgo(4, 8)];
  openFromList(plan, 55);
  plan.at(day, (office) => {
    office.must(recordListing, { memberId, listed: day, code: 'N04' });
    const tested = [
      { personId: headOf(plan, office), groups: getProgram(program).groups.map(({ id }) => id) },
    ];
    office.must(close, {
      memberId,
      program,
      reason: 'ssi-stopped',
      details: 'You inherited $18,000.00, which is over the limit on assets.',
      tested,
    });
  });
};

/** She moved, turns 65 this year, and expects a pension. Social Security has just suspended her payments. */
export const movedAndSuspended: Story = (plan) => {
  const [{ memberId, today, dice }, moved, listed] = [plan, plan.monthsAgo(2), plan.daysAgo(1, 3)];
  const address = madeUpAddress(dice);
  openFromList(plan, 65);
  plan.at(moved, (office) => {
    office.must(reportChange, { memberId, type: 'address', occurred: moved, learned: moved, address });
    stillEligible(plan, office);
    const on = firstDayOf(addMonths(monthOf(today), 3));
    office.must(expectChange, {
      memberId,
      type: 'income',
      on,
      text: 'A small pension begins. Ask for the award letter.',
    });
  });
  plan.run(listed, recordListing, { memberId, listed, code: 'S09' });
};
