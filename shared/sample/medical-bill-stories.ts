// Households that spend down with medical bills, and people whom Social Security has referred.
import { applicationsOf, headOf, takeApplication } from '@shared/features/applications';
import {
  approveSpenddown,
  billSpenddownsOf,
  enterBills,
  startSpenddown,
} from '@shared/features/bill-spenddown';
import { getMember } from '@shared/features/members';
import {
  importReferrals,
  referForDisability,
  referralsOf,
  registerReferral,
  sendPacket,
} from '@shared/features/referrals';
import { addDays, type Day, earliest, monthOf } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import { addApplicant } from './applicant';
import type { CasePlan, Story } from './case-plan';

function applyOverLimit(plan: CasePlan, applied: Day, dollars: number): void {
  const { memberId } = plan;
  addApplicant(plan, applied, 71);
  plan.at(applied, (office) => {
    office.must(takeApplication, {
      memberId,
      program: 'wv-medicaid',
      applied,
      identityProof: "Driver's license",
    });
    const { id: applicationId = '', personIds = [] } = applicationsOf(office.recordsOf(memberId))[0] ?? {};
    const period = { firstMonth: monthOf(applied), months: 6, amount: dollars * 100 };
    office.must(startSpenddown, { ...period, memberId, applicationId, personIds, group: 'wv-ssi-needy' });
  });
}

type Bill = [
  provider: string,
  serviceDate: Day,
  dollars: number,
  more?: { unpaid?: number; thirdParty?: number },
];

function bring(plan: CasePlan, received: Day, ...given: Bill[]): void {
  const { memberId } = plan;
  plan.at(received, (office) => {
    const known = { patientId: headOf(office.recordsOf(memberId)), isVerified: true };
    const bills = given.map(([provider, serviceDate, dollars, more]) => ({
      ...known,
      ...more,
      provider,
      serviceDate,
      amount: dollars * 100,
    }));
    office.must(enterBills, { memberId, received: earliest(received, office.today), bills });
  });
}

/** The bills are part of the way there. */
export const gatheringBills: Story = (plan) => {
  const applied = plan.daysAgo(14, 16);
  applyOverLimit(plan, applied, 1380);
  bring(
    plan,
    addDays(applied, 7),
    ['Sampleton Dental', addDays(applied, -70), 240, { unpaid: 0 }],
    ['Example Ridge Hospital', addDays(applied, -55), 610],
    ['Sample Family Practice', addDays(applied, 2), 185, { thirdParty: 14_800 }],
  );
};

/** A bill that came after the approval moved the start back. */
export const metSooner: Story = (plan) => {
  const [applied, { memberId }] = [plan.monthsAgo(3), plan];
  applyOverLimit(plan, applied, 900);
  bring(plan, addDays(applied, 8), ['Sample Family Practice', addDays(applied, 1), 432]);
  bring(plan, addDays(applied, 20), ['Example Ridge Hospital', addDays(applied, 16), 617]);
  plan.at(addDays(applied, 20), (office) =>
    office.must(approveSpenddown, {
      memberId,
      id: billSpenddownsOf(office.recordsOf(memberId))[0]?.id ?? '',
    }),
  );
  bring(plan, addDays(applied, 40), ['Specimen Imaging', addDays(applied, 9), 500]);
};

/** Social Security printed it in a pamphlet, and has never issued it. The member is on file, and so does not take it. */
const SPECIMEN_SSN = '219099999';

function refer(plan: CasePlan, receivedOn: Day, daysHeld: number, recipientType: string): void {
  const { memberId } = plan;
  addApplicant(plan, receivedOn, recipientType === 'AI' ? 68 : 54);
  plan.at(receivedOn, (office) => {
    const records = office.recordsOf(memberId);
    const { lastName, firstName, birthDate, address } = getMember(records);
    const row = {
      ...{ lastName, firstName, birthDate, address, ssn: SPECIMEN_SSN, receivedOn, reason: 'N01' },
      ssiAppliedOn: addDays(receivedOn, -daysHeld),
      deniedOn: addDays(receivedOn, -7),
      sdx: { recipientType, livingArrangement: 'A', unearned: plan.dollars(1300, 1500), resources: 'ZBZZZ' },
    };
    office.workerId = records.all(workerKind).find(({ role }) => role === 'supervisor')?.id ?? '';
    office.must(importReferrals, { memberId, rows: [row] });
    office.workerId = plan.workerId;
  });
}

export const justReferred: Story = (plan) => refer(plan, plan.daysAgo(2, 4), 60, 'AI');

/** Social Security held the application for over a year, so the limit on the disability referral is inherited. */
export const referredLongAfter: Story = (plan) => {
  const [receivedOn, { memberId }] = [plan.daysAgo(8, 9), plan];
  refer(plan, receivedOn, 400, 'DI');
  plan.at(addDays(receivedOn, 2), (office) => {
    const own = { memberId, id: referralsOf(office.recordsOf(memberId))[0]?.id ?? '' };
    office.must(registerReferral, { ...own, residentFrom: null, restsOnDisability: true });
    office.must(sendPacket, { ...own, proofs: ['identity', 'citizenship', 'income', 'resources'] });
    const comment = 'Social Security held the application for thirteen months before it referred it.';
    office.must(referForDisability, { ...own, day: office.today, comment });
  });
};
