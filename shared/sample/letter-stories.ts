// Histories whose last step was entered today, and whose letters have yet to be printed.
import type { CasePlan, Story } from './case-plan';
import { changeBudget, die, move, placeAtHome, placeInFacility } from './casework';
import { type Admission, type Intake, takeIn } from './intake';

function enteredToday(story: Story): Story {
  return (plan) => {
    plan.leavesLettersDue = true;
    story(plan);
  };
}

const justAdmitted = (plan: CasePlan): Pick<Intake, 'begin' | 'entered'> => ({
  begin: plan.daysAgo(2, 9),
  entered: plan.today,
});

/** Admitted too lately for a renewal to have come up. */
const recentResident = (plan: CasePlan, intake: Partial<Intake> = {}): Admission =>
  placeInFacility(plan, { begin: plan.monthsAgo(5, 9), ...intake });

export const newInFacility = enteredToday((plan) => placeInFacility(plan, justAdmitted(plan)));

export const newOnWaiver = enteredToday((plan) => placeAtHome(plan, justAdmitted(plan)));

export const newInAssistedLiving = enteredToday((plan) =>
  takeIn(plan, { ...justAdmitted(plan), code: 'F', coverage: 'auxiliaryGrant' }),
);

export const newInSpecializedCare = enteredToday((plan) =>
  takeIn(plan, { ...justAdmitted(plan), code: '1', careCategory: '86', coverage: 'facility' }),
);

export const newInHospital = enteredToday((plan) =>
  takeIn(plan, { ...justAdmitted(plan), code: 'L', careCategory: '89', coverage: 'facility' }),
);

export const newInHospice = enteredToday((plan) =>
  move(plan, recentResident(plan), { admitted: plan.daysAgo(2, 6), code: 'D', entered: plan.today }),
);

export const incomeJustRose = enteredToday((plan) => {
  recentResident(plan);
  const rise = plan.dollars(45, 220);
  changeBudget(plan, plan.today, 'IN', ({ otherUnearned }) => ({ otherUnearned: otherUnearned + rise }), 3);
});

export const creditJustFound = enteredToday((plan) => {
  recentResident(plan, { hasRepresentative: true });
  const premium = plan.dice.between(12_000, 19_000);
  changeBudget(plan, plan.today, 'AL', (was) => ({ nonCoveredMedical: was.nonCoveredMedical + premium }), 62);
});

export const justRenewed = enteredToday((plan) => {
  placeInFacility(plan, { begin: plan.monthsAgo(11) });
  changeBudget(plan, plan.today, 'RE', () => ({}));
});

export const justDied = enteredToday((plan) => {
  recentResident(plan);
  die(plan, plan.daysAgo(3, 6), plan.today);
});
