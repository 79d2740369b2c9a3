// Histories that leave nothing to do today.
import { admit } from '@shared/features/level-of-care';
import { addEligibility } from '@shared/features/members';
import { type Budget, discharge, Spouse } from '@shared/features/patient-pay';
import { addDays, firstDayOf, lastDayOf, monthOf } from '@shared/kernel/calendar';
import type { CasePlan, Story } from './case-plan';
import {
  changeBudget,
  determine,
  die,
  keepRenewing,
  move,
  placeAtHome,
  placeInFacility,
  usualIncome,
} from './casework';
import { type Admission, chooseProvider, comment, type Intake, takeIn } from './intake';

/** How far back the county's histories reach. */
export const MONTHS_OF_HISTORY = 20;

/** A resident of at least `months`, whose renewals were done on time. */
export function resident(
  plan: CasePlan,
  months = 1,
  intake: Partial<Intake> = {},
  facts: Partial<Budget> = {},
): Admission {
  const admission = placeInFacility(
    plan,
    { begin: plan.monthsAgo(months, MONTHS_OF_HISTORY), ...intake },
    facts,
  );
  keepRenewing(plan, admission);
  return admission;
}

function atHome(plan: CasePlan, intake: Partial<Intake> = {}, facts: Partial<Budget> = {}): Admission {
  const admission = placeAtHome(plan, { begin: plan.monthsAgo(1, MONTHS_OF_HISTORY), ...intake }, facts);
  keepRenewing(plan, admission);
  return admission;
}

function withoutPatientPay(plan: CasePlan, intake: Omit<Intake, 'begin'>): void {
  takeIn(plan, { ...intake, begin: plan.monthsAgo(1, MONTHS_OF_HISTORY) });
}

export const inFacility: Story = (plan) => resident(plan);

export const onSsi: Story = (plan) =>
  resident(plan, 1, { coverage: 'ssi' }, { ssa: 0, ssi: 3000, otherUnearned: 0, nonCoveredMedical: 0 });

export const withSpouse: Story = (plan) =>
  resident(
    plan,
    1,
    { hasSpouse: true },
    {
      ssa: plan.dollars(1750, 2200),
      spousalAllowance: plan.dice.between(45_000, 130_000),
      familyAllowance: plan.dice.oneIn(4) ? plan.dice.between(15_000, 40_000) : 0,
    },
  );

/** The allowance is worked out from facts, so a mass change recalculates it. */
export const withSpouseAtHome: Story = (plan) => {
  const spouse = Spouse.parse({
    income: plan.dollars(1900, 2300),
    mortgage: plan.dollars(700, 950),
    taxes: 11_000,
  });
  const begin = plan.monthsAgo(1, 2);
  placeInFacility(plan, { begin, hasSpouse: true }, { ssa: plan.dollars(1750, 2200), spouse });
};

export const withGuardian: Story = (plan) => {
  const fee = plan.dice.oneIn(2) ? { guardianPercent: 500 } : { guardianFee: plan.dollars(40, 110) };
  const { entered } = resident(plan, 1, { hasRepresentative: true }, fee);
  comment(plan, entered, 'The representative is the court-appointed guardian. The order is on file.');
};

export const inWorkTherapy: Story = (plan) => {
  const jobs = [{ employer: 'Sampleton Workshop', amount: plan.dice.between(6000, 28_000) }];
  resident(plan, 1, { isYoung: true }, { jobs, therapeuticWork: true });
};

export const inSpecializedCare: Story = (plan) =>
  resident(plan, 1, { code: plan.dice.pick(['1', 'L']), careCategory: plan.dice.pick(['86', '89']) });

export const medicallyNeedy: Story = (plan) => {
  const facts = { otherUnearned: plan.dollars(2100, 2600), medicallyNeedy: true, medicaidRate: 806_000 };
  placeInFacility(plan, { begin: plan.monthsAgo(1, 5), coverage: 'medicallyNeedy' }, facts);
};

export const overridden: Story = (plan) =>
  placeInFacility(
    plan,
    { begin: plan.monthsAgo(2, 9) },
    {},
    { override: plan.dollars(600, 800), comment: 'Set by the hearing officer on appeal.' },
  );

export const pensionRose: Story = (plan) => {
  resident(plan, 7);
  const rise = plan.dice.between(3500, 16_000);
  changeBudget(plan, plan.monthsAgo(1, 5), 'IN', (was) => ({ otherUnearned: was.otherUnearned + rise }));
};

export const creditedLate: Story = (plan) => {
  resident(plan, 8);
  const [day, premium] = [plan.monthsAgo(1, 4), plan.dice.between(9000, 21_000)];
  changeBudget(plan, day, 'AL', (was) => ({ nonCoveredMedical: was.nonCoveredMedical + premium }), 65);
  comment(plan, day, 'A health premium was reported on time but entered late. The difference is credited.');
};

export const changedFacility: Story = (plan) =>
  move(plan, resident(plan, 7), { admitted: plan.monthsAgo(1, 5), code: '1' });

export const choseHospice: Story = (plan) =>
  move(plan, resident(plan, 6), { admitted: plan.monthsAgo(1, 4), code: 'D' });

export const died: Story = (plan) => {
  resident(plan, 9);
  die(plan, plan.monthsAgo(1, 7));
};

function goHome(plan: CasePlan, { begin }: Admission): void {
  const date = addDays(begin, plan.dice.between(50, 100));
  plan.run(addDays(date, 2), discharge, {
    memberId: plan.memberId,
    date,
    comment: 'Went home after therapy.',
  });
}

export const wentHome: Story = (plan) => {
  const intake = { begin: plan.monthsAgo(5, MONTHS_OF_HISTORY), code: '2' } as const;
  goHome(plan, placeInFacility(plan, intake, { homeMaintenance: 45_000 }, { endHomeMaintenance: true }));
};

export const cameBack: Story = (plan) => {
  const income = usualIncome(plan);
  goHome(plan, placeInFacility(plan, { begin: plan.monthsAgo(13, MONTHS_OF_HISTORY) }, income));
  const begin = plan.monthsAgo(1, 6);
  const again = { begin, entered: addDays(begin, 4), providerId: chooseProvider(plan, '1').id };
  plan.run(again.entered, admit, { memberId: plan.memberId, code: '1', begin, providerId: again.providerId });
  determine(plan, again, { setting: 'NF', ...income });
};

export const lostCoverageOnce: Story = (plan) => {
  const end = lastDayOf(monthOf(plan.monthsAgo(9)));
  const income = usualIncome(plan);
  const intake = { begin: plan.monthsAgo(13, 18), eligibleThrough: end, isYoung: false };
  const admission = placeInFacility(plan, intake, income, { end });
  const entered = plan.monthsAgo(6);
  const begin = firstDayOf(monthOf(entered));
  plan.run(entered, addEligibility, { memberId: plan.memberId, aidCategory: '020', begin });
  determine(plan, { ...admission, begin, entered }, { setting: 'NF', ...income });
  comment(plan, entered, 'Over the resource limit for two months after an inheritance. Eligible again.');
};

export const movedIntoFacility: Story = (plan) => {
  const admission = atHome(plan, { begin: plan.monthsAgo(9, MONTHS_OF_HISTORY) });
  move(plan, admission, { admitted: plan.monthsAgo(3, 7), code: '1' }, { setting: 'NF' });
};

export const onWaiver: Story = (plan) => atHome(plan);

export const workingOnWaiver: Story = (plan) =>
  atHome(
    plan,
    { code: plan.dice.pick(['Y', 'R', 'S']), isYoung: true },
    {
      jobs: [{ employer: 'Example Market', amount: plan.dice.between(24_000, 52_000) }],
      hoursPerWeek: plan.dice.between(6, 12),
      otherUnearned: 0,
    },
  );

export const inPace: Story = (plan) =>
  atHome(plan, {
    code: 'PP',
    isYoung: false,
    begin: firstDayOf(monthOf(plan.monthsAgo(1, MONTHS_OF_HISTORY))),
  });

export const magiOnWaiver: Story = (plan) =>
  withoutPatientPay(plan, { code: plan.dice.pick(['9', 'Y']), coverage: 'magi', isYoung: true });

export const inAssistedLiving: Story = (plan) =>
  withoutPatientPay(plan, { code: plan.dice.oneIn(4) ? 'J' : 'F', coverage: 'auxiliaryGrant' });

export const hospiceAtHome: Story = (plan) =>
  takeIn(plan, { code: 'D', coverage: 'ssi', begin: plan.monthsAgo(1, 5) });
