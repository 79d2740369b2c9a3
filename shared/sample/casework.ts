import type { LevelCode } from '@shared/features/level-of-care';
import {
  activeSegments,
  type Budget,
  changePatientPay,
  changeProvider,
  type Reason,
  recalculate,
  recordDeath,
  setPatientPay,
} from '@shared/features/patient-pay';
import { addDays, addMonths, type Day, dayOf, firstDayOf, monthOf, yearOf } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { z } from 'zod';
import type { CasePlan } from './case-plan';
import { type Admission, chooseProvider, type Intake, takeIn } from './intake';

type SetInput = z.input<typeof setPatientPay.input>;
type Facts = Partial<Budget>;
/** What changes in the budget that is in force on the day. */
type Revision = (budget: Budget) => Facts;

/** The office renews in the month before the anniversary. */
const MONTHS_TO_RENEWAL = 11;

export function usualIncome(plan: CasePlan): Facts {
  const { dice } = plan;
  return {
    ssa: plan.dollars(1050, 2100),
    otherUnearned: dice.oneIn(3) ? dice.between(8000, 55_000) : 0,
    nonCoveredMedical: dice.oneIn(4) ? dice.between(2400, 19_000) : 0,
  };
}

export function determine(
  plan: CasePlan,
  { begin, entered }: Admission,
  budget: SetInput['budget'],
  terms: Partial<SetInput> = {},
): void {
  const { memberId } = plan;
  plan.run(entered, setPatientPay, { memberId, reason: 'IA', begin, budget, provisional: true, ...terms });
}

/** An admission to a facility with its first determination. */
export function placeInFacility(
  plan: CasePlan,
  intake: Partial<Intake> & Pick<Intake, 'begin'>,
  facts: Facts = {},
  terms: Partial<SetInput> = {},
): Admission {
  const admission = takeIn(plan, { code: plan.dice.oneIn(5) ? '2' : '1', coverage: 'facility', ...intake });
  determine(plan, admission, { setting: 'NF', ...usualIncome(plan), ...facts }, terms);
  return admission;
}

/** The same for a waiver or PACE, whose allowance moves every January. */
export function placeAtHome(
  plan: CasePlan,
  intake: Partial<Intake> & Pick<Intake, 'begin'>,
  facts: Facts = {},
): Admission {
  const admission = takeIn(plan, { code: '9', coverage: 'waiver', ...intake });
  const setting = intake.code === 'PP' ? 'PACE' : 'CBC';
  determine(plan, admission, { setting, ...usualIncome(plan), ssa: plan.dollars(1350, 2250), ...facts });
  for (let year = yearOf(admission.entered); year <= yearOf(plan.today); year++) {
    const december = dayOf(year, 12, 1);
    // It is refused, and changes nothing, where the amount stays the same or the new figure is not out.
    if (admission.entered < december && december <= plan.today)
      plan.at(december, (office) => office.run(recalculate, { memberId: plan.memberId }));
  }
  return admission;
}

function findOngoingBudget(office: MemoryOffice, memberId: string): Budget | undefined {
  const last = activeSegments(office.recordsOf(memberId)).at(-1);
  return last?.end === null ? last.terms.budget : undefined;
}

/** A member who has left care by `day` has no budget to change. */
export function changeBudget(plan: CasePlan, day: Day, reason: Reason, revise: Revision, daysLate = 0): void {
  const { memberId } = plan;
  plan.at(day, (office) => {
    const budget = findOngoingBudget(office, memberId);
    if (!budget) return;
    const reported = addDays(office.today, -daysLate);
    office.must(changePatientPay, {
      memberId,
      reason,
      changed: firstDayOf(monthOf(reported)),
      reported,
      budget: { ...budget, ...revise(budget) },
      provisional: true,
    });
  });
}

export function keepRenewing(plan: CasePlan, { entered }: Admission): void {
  const next = (day: Day): Day => firstDayOf(addMonths(monthOf(day), MONTHS_TO_RENEWAL));
  for (let first = next(entered); first <= plan.today; first = next(first)) {
    const raise = plan.dollars(22, 58);
    changeBudget(plan, addDays(first, plan.dice.between(0, 17)), 'RE', ({ ssa }) => ({
      ssa: ssa && ssa + raise,
    }));
  }
}

export function move(
  plan: CasePlan,
  from: Admission,
  { admitted, code, entered = addDays(admitted, 4) }: { admitted: Day; code: LevelCode; entered?: Day },
  facts?: Facts,
): void {
  const { memberId } = plan;
  const providerId = chooseProvider(plan, code, from.providerId).id;
  plan.at(entered, (office) => {
    const was = findOngoingBudget(office, memberId);
    const budget = was && facts ? { ...was, ...facts } : null;
    office.must(changeProvider, { memberId, admitted, code, providerId, budget, provisional: true });
  });
}

export function die(plan: CasePlan, date: Day, entered = addDays(date, 3)): void {
  plan.run(entered, recordDeath, { memberId: plan.memberId, date, comment: 'Reported by the facility.' });
}
