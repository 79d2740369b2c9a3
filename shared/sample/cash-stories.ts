// Households with WV WORKS or SNAP.
import { recordInterview, recordProofs, takeApplication } from '@shared/features/applications';
import { getCase, personsOf } from '@shared/features/cases';
import {
  approveBenefit,
  CASH,
  changeGrant,
  enrollInDeposit,
  FOOD,
  issuancesOf,
  payDiversion,
  paySupport,
  recordBenefits,
  recordContract,
  recordUse,
  returnDeposit,
} from '@shared/features/cash';
import { addDays, type Day, firstDayOf, monthAfter, monthOf, monthsFrom } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { CasePlan, Story } from './case-plan';
import { addFamily } from './families';

type Applied = { memberId: string; applicationId: string; personIds: string[] };

function apply(office: MemoryOffice, memberId: string, program: string): Applied {
  const { today: day } = office;
  const personIds = personsOf(office.recordsOf(memberId)).map(({ id }) => id);
  const personId = getCase(office.recordsOf(memberId)).payeeId;
  const terms = { memberId, program, personIds, applied: day, identityProof: "Driver's license" };
  const { id: applicationId } = office.must(takeApplication, terms);
  if (program === FOOD) {
    const items = [{ item: 'residence', personId, status: 'received' as const }];
    office.must(recordProofs, { memberId, ownerId: applicationId, program, items });
  } else
    office.must(recordInterview, { memberId, applicationId, day, attendance: [{ personId, how: 'seen' }] });
  return { memberId, applicationId, personIds };
}

function approve(plan: CasePlan, applied: Day, program: string, amount: number): void {
  const { memberId } = plan;
  plan.at(applied, (office) => {
    const { today: day } = office;
    const personId = getCase(office.recordsOf(memberId)).payeeId;
    if (program === CASH)
      office.must(recordContract, { memberId, personId, part1: day, part2: day, orientation: day });
    office.must(approveBenefit, { ...apply(office, memberId, program), amount, met: day });
  });
}

/** A month that another step has recorded already is refused, and changes nothing. */
function keepPaying(plan: CasePlan, applied: Day): void {
  for (const through of monthsFrom(monthAfter(applied), monthOf(plan.today)))
    plan.at(firstDayOf(through), (office) =>
      office.run(recordBenefits, { memberId: plan.memberId, through }),
    );
}

/** Both programs, a support payment, and wages that were reported late and left a claim. */
export const onCashAndSnap: Story = (plan) => {
  const [{ memberId }, applied] = [plan, plan.monthsAgo(5)];
  addFamily(plan, applied, [8, 5]);
  approve(plan, applied, CASH, 34_000);
  approve(plan, applied, FOOD, 41_200);
  keepPaying(plan, applied);
  const expense = { expense: 'Clothing', activity: 'Job search', amount: 7500 };
  plan.run(plan.monthsAgo(4), paySupport, { memberId, ...expense, method: 'check', warrant: '3000417' });
  const [occurred, reported] = [firstDayOf(monthOf(plan.monthsAgo(3))), plan.monthsAgo(2)];
  plan.run(reported, changeGrant, { memberId, program: CASH, amount: 26_200, occurred, reason: 'income' });
  const day = plan.monthsAgo(1);
  for (const program of [CASH, FOOD]) plan.run(day, recordUse, { memberId, program, day, amount: 118_400 });
};

export const depositJustFailed: Story = (plan) => {
  const [{ memberId, today }, applied] = [plan, plan.monthsAgo(3)];
  addFamily(plan, applied, [3]);
  approve(plan, applied, CASH, 30_100);
  plan.run(addDays(applied, 4), enrollInDeposit, { memberId, from: monthAfter(applied), isOwnAccount: true });
  keepPaying(plan, applied);
  plan.at(today, (office) => {
    const id = issuancesOf(office.recordsOf(memberId)).at(-1)?.id ?? '';
    office.must(returnDeposit, { memberId, id });
  });
};

export const diverted: Story = (plan) => {
  const applied = plan.monthsAgo(2);
  addFamily(plan, applied, [6]);
  plan.at(applied, (office) => {
    const { memberId, applicationId } = apply(office, plan.memberId, CASH);
    const terms = { need: 78_000, maximum: 30_100, incomeFrom: addDays(applied, 21), isEligible: true };
    office.must(payDiversion, { memberId, applicationId, ...terms });
  });
};
