import { addPerson, openCase } from '@shared/features/cases';
import { addMember, fullName, getMember } from '@shared/features/members';
import { type Day, dayOf, yearOf } from '@shared/kernel/calendar';
import type { CasePlan } from './case-plan';
import { firstNameOf, madeUpAddress, madeUpMemberNumber, nameAt } from './people';

/** Adds a mother with children of these ages, and opens her case. */
export function addFamily(plan: CasePlan, day: Day, ages: readonly number[]): void {
  const { dice, place, memberId, workerId, today } = plan;
  const serial = 100_001 + place * 7;
  const home = {
    lastName: nameAt(place, dice).lastName,
    workerId,
    caseNumber: madeUpMemberNumber(serial, 0),
    locality: plan.county.locality,
    address: madeUpAddress(dice),
  };
  const personOf = (sex: 'F' | 'M', age: number, line: number) => ({
    ...home,
    sex,
    firstName: firstNameOf(sex, dice),
    birthDate: dayOf(yearOf(today) - age, dice.between(1, 12), dice.between(1, 28)),
    number: madeUpMemberNumber(serial, line),
  });
  const mother = personOf('F', 31, 1);
  const children = ages.map((age, each) => personOf(each % 2 === 0 ? 'M' : 'F', age, each + 2));
  plan.at(day, (office) => {
    office.must(addMember, { ...mother, memberId });
    office.must(openCase, { memberId });
    for (const child of children) {
      const [id, { birthDate }] = [office.newId(), child];
      office.must(addMember, { ...child, memberId: id });
      const name = fullName(getMember(office.recordsOf(id)));
      office.must(addPerson, {
        memberId,
        person: { memberId: id, name, birthDate, begin: birthDate, relationship: 'child' },
      });
    }
  });
}
