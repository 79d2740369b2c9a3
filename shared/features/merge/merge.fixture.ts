import { monthOf } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { Standards } from '@shared/kernel/standards';
import { catalog } from '..';
import { addMember, type Summaries } from '../members';
import { type MemberGiven, particulars, TrialCase } from '../office.fixture';
import { absorbDuplicate, PairFinder, type Pickable, planMerge, retireDuplicate } from '.';

/** Another case in the same office: the same person under another ID, but for `changes`. */
export function enteredAgain(first: TrialCase, changes: Partial<MemberGiven> = {}): TrialCase {
  const eligibility = { aidCategory: '020', begin: '2016-01-01' };
  const given = { ...particulars(first.office), number: '250163455010', eligibility, ...changes };
  first.office.must(addMember, given);
  return Object.assign(Object.create(TrialCase.prototype), first, { memberId: given.memberId });
}

export function summariesOf(office: MemoryOffice): Summaries {
  const outlook = { month: monthOf(office.today), standards: Standards.shipped };
  return new Map(
    office.log.map(({ subject }) => {
      const records = office.recordsOf(subject);
      const digests = catalog.digests.map(({ name, compute }) => [name, compute(records, outlook)]);
      return [subject, { subject, stamp: '', digests: Object.fromEntries(digests) }];
    }),
  );
}

/** One for all tests, so that its updates are tested too. */
const finder = new PairFinder();

export const flagsOf = ({ office }: TrialCase): string[] =>
  finder.pairsIn(summariesOf(office)).map(({ state, likenesses }) => [state, ...likenesses].join(' '));

export function merge(kept: TrialCase, other: TrialCase, fields: Pickable[] = []): void {
  const { absorb, retire } = planMerge(kept.memberId, other.records, fields);
  kept.office.must(absorbDuplicate, absorb);
  if (retire) kept.office.must(retireDuplicate, retire);
}
