// Histories that begin with an application.
import {
  approveApplication,
  type DenialReason,
  denyApplication,
  headOf,
  monthsAskedFor,
  pendingApplications,
  recordInterview,
  recordMedicalReview,
  recordProofs,
  reviewApplication,
  takeApplication,
} from '@shared/features/applications';
import { admit } from '@shared/features/level-of-care';
import { addDays, type Day } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { getProgram } from '@shared/kernel/packs';
import { addApplicant } from './applicant';
import type { CasePlan, Story } from './case-plan';
import { determine, usualIncome } from './casework';
import { chooseProvider } from './intake';
import { screen } from './screening';

type Terms = { program: string; age: number; retroactiveMonths?: number; restsOnDisability?: boolean };
type Pending = { memberId: string; applicationId: string };

/** One member's application, and the steps that are planned for it by the days since it was signed. */
class Applicant {
  constructor(
    private readonly plan: CasePlan,
    readonly applied: Day,
    private readonly terms: Terms,
  ) {
    const { memberId } = plan;
    const { age, ...rest } = terms;
    addApplicant(plan, applied, age);
    plan.run(applied, takeApplication, { ...rest, memberId, applied, identityProof: "Driver's license" });
  }

  after(days: number, act: (office: MemoryOffice, about: Pending, personId: string) => void): void {
    const { memberId } = this.plan;
    this.plan.at(addDays(this.applied, days), (office) => {
      const records = office.recordsOf(memberId);
      act(office, { memberId, applicationId: pendingApplications(records)[0]?.id ?? '' }, headOf(records));
    });
  }

  /** Each item with what shows it, or with nothing where it is only asked for. */
  proofs(days: number, items: Record<string, string>): void {
    this.after(days, (office, { memberId, applicationId }, personId) =>
      office.must(recordProofs, {
        memberId,
        ownerId: applicationId,
        program: this.terms.program,
        due: addDays(office.today, 14),
        items: Object.entries(items).map(([item, proof]) => ({
          ...{ item, proof, personId },
          status: proof ? ('received' as const) : ('requested' as const),
        })),
      }),
    );
  }

  ruledOut(result: DenialReason): { group: string; result: DenialReason }[] {
    return getProgram(this.terms.program).groups.map(({ id }) => ({ group: id, result }));
  }
}

/** From the application to a Notice of Obligation, with an earlier month covered. */
export const approvedIntoCare: Story = (plan) => {
  const applicant = new Applicant(plan, plan.monthsAgo(3), {
    program: 'va-medicaid',
    age: 84,
    retroactiveMonths: 1,
  });
  applicant.proofs(0, { income: '', resources: '' });
  applicant.proofs(9, { income: 'Award letter', resources: 'Bank statement' });
  applicant.after(16, (office, about, personId) =>
    office.must(approveApplication, {
      ...about,
      people: [{ personId, group: 'va-aged-facility' }],
      months: pendingApplications(office.recordsOf(plan.memberId))
        .flatMap(monthsAskedFor)
        .map((month) => ({ month, result: 'covered' as const })),
    }),
  );
  const providerId = chooseProvider(plan, '1').id;
  const admission = { begin: applicant.applied, entered: addDays(applicant.applied, 16), providerId };
  plan.run(admission.entered, admit, {
    memberId: plan.memberId,
    code: '1',
    begin: admission.begin,
    providerId,
  });
  screen(plan, '1', admission);
  determine(plan, admission, { setting: 'NF', ...usualIncome(plan) });
};

export const awaitingProof: Story = (plan) => {
  const applicant = new Applicant(plan, plan.daysAgo(9, 11), {
    program: 'va-medicaid',
    age: 78,
    retroactiveMonths: 2,
  });
  applicant.proofs(0, { income: '', resources: '', transfers: '' });
  applicant.proofs(5, { income: 'Award letter' });
};

/** Past West Virginia's limit, which a doctor's delay excuses. The delay notice has gone out. */
export const awaitingMedicalReport: Story = (plan) => {
  const applicant = new Applicant(plan, plan.daysAgo(40, 44), {
    program: 'wv-medicaid',
    age: 52,
    restsOnDisability: true,
  });
  const requested = addDays(applicant.applied, 7);
  applicant.after(7, (office, about, personId) => {
    const topics = ['support', 'begin', 'lump-sum', 'pregnancy', 'third-party'];
    office.must(recordInterview, {
      ...about,
      day: requested,
      attendance: [{ personId, how: 'seen' }],
      topics,
    });
    office.must(recordMedicalReview, { ...about, personId, requested });
  });
  applicant.after(30, (office, about, personId) => {
    office.must(recordMedicalReview, { ...about, personId, requested, chased: office.today });
    const comment = 'The clinic has not sent its report. Called again.';
    office.must(reviewApplication, { ...about, day: office.today, reason: 'third-party', comment });
  });
};

export const deniedForResources: Story = (plan) => {
  const applicant = new Applicant(plan, plan.monthsAgo(2), { program: 'va-medicaid', age: 81 });
  applicant.proofs(0, { resources: 'Bank statement' });
  applicant.after(12, (office, about, personId) =>
    office.must(denyApplication, {
      ...about,
      people: [{ personId, groups: applicant.ruledOut('resources') }],
      detail: 'Your savings account holds $41,300.00.',
    }),
  );
};

export const dueForRedetermination: Story = (plan) => {
  const applicant = new Applicant(plan, plan.monthsAgo(12), { program: 'va-medicaid', age: 71 });
  applicant.after(10, (office, about, personId) =>
    office.must(approveApplication, {
      ...about,
      people: [{ personId, group: 'va-qmb', groups: applicant.ruledOut('resources') }],
    }),
  );
};
