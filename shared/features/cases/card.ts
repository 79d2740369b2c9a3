import type { Month } from '@shared/kernel/calendar';
import { defineDigest } from '@shared/kernel/digest';
import type { Period } from '@shared/kernel/period';
import { findCase, getCase, type Person, personsOf } from './case';
import { coveragesOf, spansFor } from './coverage';
import { type Carried, carriedKind, type Span } from './eligibility';

/** What lists know about a case. */
export type CaseCard = {
  hasDomesticViolence: boolean;
  /** Each with the eligibility that the case gives their member. */
  persons: (Person & { spans: Span[] })[];
  coverages: (Period & { program: string; redetermineIn: Month | null })[];
};

export const caseCard = defineDigest<CaseCard>({
  name: 'case',
  compute: (records) =>
    findCase(records) && {
      hasDomesticViolence: getCase(records).hasDomesticViolence,
      persons: personsOf(records).map((person) => ({ ...person, spans: spansFor(person.memberId, records) })),
      coverages: coveragesOf(records).map(({ program, begin, end, redetermineIn }) => ({
        program,
        begin,
        end,
        redetermineIn,
      })),
    },
});

export const carriedCard = defineDigest<Carried[]>({
  name: 'carried-coverage',
  compute(records) {
    const carried = records.all(carriedKind).filter(({ spans }) => spans.length > 0);
    return carried.length > 0 ? carried : undefined;
  },
});
