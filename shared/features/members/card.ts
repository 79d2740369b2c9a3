import { type Day, lastDayOf } from '@shared/kernel/calendar';
import { defineDigest } from '@shared/kernel/digest';
import { eligibilityOf } from './eligibility';
import { findMember, fullName, listName } from './member';

/** What lists and search know about a member. */
export type MemberCard = {
  name: string;
  /** Every word of the name, and the names of those who may call about the member. */
  ownNames: string;
  otherNames: string;
  number: string;
  formerNumbers: string[];
  caseNumber: string | null;
  ssn: string | null;
  medicareNumber: string | null;
  birthDate: Day;
  deathDate: Day | null;
  workerId: string;
  /** The latest that has begun by the end of the month. */
  aidCategory: string | null;
};

export const memberCard = defineDigest<MemberCard>({
  name: 'member',
  compute(records, { month }) {
    const member = findMember(records);
    if (!member) return undefined;
    const { number, formerNumbers, caseNumber, ssn, medicareNumber, birthDate, deathDate, workerId } = member;
    return {
      name: listName(member),
      ownNames: `${fullName(member)} ${member.middleName}`,
      otherNames: [member.representative?.name, member.spouse?.name].filter(Boolean).join(' '),
      number,
      formerNumbers,
      caseNumber,
      ssn,
      medicareNumber,
      birthDate,
      deathDate,
      workerId,
      aidCategory:
        eligibilityOf(records).findLast(({ begin }) => begin <= lastDayOf(month))?.aidCategory ?? null,
    };
  },
});
