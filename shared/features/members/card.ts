import type { Day } from '@shared/kernel/calendar';
import { type Digest, defineDigest, digestOf, type Summary } from '@shared/kernel/digest';
import { findMember, fullName, listName } from './member';

/** What lists and search know about a member. */
export type MemberCard = {
  name: string;
  fullName: string;
  lastName: string;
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
  mergedInto: string | null;
};

export const memberCard = defineDigest<MemberCard>({
  name: 'member',
  compute(records) {
    const member = findMember(records);
    if (!member) return undefined;
    const { number, formerNumbers, caseNumber, ssn, medicareNumber, birthDate, deathDate, workerId } = member;
    return {
      name: listName(member),
      fullName: fullName(member),
      lastName: member.lastName,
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
      mergedInto: member.mergedInto,
    };
  },
});

/** For work to be done, of which a merged record has none. */
export function unlessMerged<Value>({ name, compute }: Digest<Value>): Digest<Value> {
  return {
    name,
    compute: (records, outlook) => (findMember(records)?.mergedInto ? undefined : compute(records, outlook)),
  };
}

export type Summaries = ReadonlyMap<string, Summary>;

export function findCard(id: string, summaries: Summaries): MemberCard | undefined {
  const summary = summaries.get(id);
  return summary && digestOf(summary, memberCard);
}

/**
 * The record that stands for this one, after any merges. Records that were merged into each other each stand for
 * themselves, so that the person never drops out of the lists.
 */
export function keptIdOf(id: string, summaries: Summaries): string {
  const passed = new Set<string>();
  let current = id;
  while (!passed.has(current)) {
    passed.add(current);
    current = findCard(current, summaries)?.mergedInto ?? current;
  }
  return current;
}
