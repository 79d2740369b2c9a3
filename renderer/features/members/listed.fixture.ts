import { catalog } from '@shared/features';
import { type MemberGiven, TrialCase } from '@shared/features/office.fixture';
import type { Summary } from '@shared/kernel/digest';
import { summarize } from '../../store/summarize';
import { MemberSearch } from './member-search';

export const summaryOf = ({ memberId, records, office }: TrialCase): Summary =>
  summarize(memberId, records, catalog, office.today);

export const searchOver = (cases: TrialCase[]): MemberSearch =>
  new MemberSearch().update(new Map(cases.map((each) => [each.memberId, summaryOf(each)])));

/** One case for each set of particulars, all with the same two providers. */
export const casesOf = (...members: Partial<MemberGiven>[]): TrialCase[] =>
  members.map(
    (member, place) =>
      new TrialCase('020', {
        memberId: `ffffffff-0000-4000-8000-00000000000${place}`,
        middleName: '',
        ssn: null,
        ...member,
      }),
  );
