import { addMember, type Member } from '@shared/features/members';
import { type Day, dayOf, yearOf } from '@shared/kernel/calendar';
import type { CasePlan } from './case-plan';
import { madeUpAddress, madeUpMemberNumber, madeUpPhone, nameAt } from './people';

/** A member who has no eligibility yet. */
export function addApplicant(
  plan: CasePlan,
  day: Day,
  age: number,
  more: Partial<Pick<Member, 'sex' | 'firstName'>> = {},
): void {
  const { dice, place, memberId, workerId } = plan;
  plan.run(day, addMember, {
    ...nameAt(place, dice),
    ...more,
    memberId,
    workerId,
    number: madeUpMemberNumber(100_001 + place * 7),
    birthDate: dayOf(yearOf(plan.today) - age, dice.between(1, 12), dice.between(1, 28)),
    locality: plan.county.locality,
    phone: madeUpPhone(dice),
    address: madeUpAddress(dice),
  });
}
