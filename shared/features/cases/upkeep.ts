import type { Command } from '@shared/kernel/command';
import { digestOf, type Summary } from '@shared/kernel/digest';
import isEqual from 'fast-deep-equal';
import { findCard, keptIdOf, type Summaries } from '../members';
import { type CaseCard, carriedCard, caseCard } from './card';
import type { Person } from './case';
import { carryCoverage, type Span } from './eligibility';
import { refreshPerson } from './household';

/** Where a case and a member's own record disagree. A command sees only one of the two, so their summaries tell. */
export type Mismatch = { caseId: string; memberId: string; name: string } & (
  | { what: 'particulars' | 'coverage'; command: Command; input: object }
  | { what: 'member-away' | 'case-away'; spans: Span[] }
);

/** A case that was merged away counts for nothing. */
export function findCaseCard(caseId: string, summaries: Summaries): CaseCard | undefined {
  const summary = summaries.get(caseId);
  return summary && keptIdOf(caseId, summaries) === caseId ? digestOf(summary, caseCard) : undefined;
}

type Home = { caseId: string; card: CaseCard; person: Person };

/** Every case that lists this member, their own included. */
export function homesOf(memberId: string, summaries: Summaries): Home[] {
  const homes: Home[] = [];
  for (const [caseId, summary] of summaries) {
    const card = digestOf(summary, caseCard);
    const person = card?.persons.findLast((each) => each.memberId === memberId);
    if (card && person && findCaseCard(caseId, summaries)) homes.push({ caseId, card, person });
  }
  return homes;
}

const carrying = (caseId: string, memberId: string, name: string, spans: Span[]): Mismatch => ({
  caseId,
  memberId,
  name,
  what: 'coverage',
  command: carryCoverage,
  input: { memberId, caseId, spans },
});

function ofPerson(person: CaseCard['persons'][number], caseId: string, summaries: Summaries): Mismatch[] {
  const { id, name, birthDate, deathDate, spans } = person;
  const memberId = keptIdOf(person.memberId, summaries);
  const [summary, card] = [summaries.get(memberId), findCard(memberId, summaries)];
  if (!summary || !card) return [{ caseId, memberId, name, what: 'member-away', spans }];
  const copy = { memberId, name: card.fullName, birthDate: card.birthDate, deathDate: card.deathDate };
  if (!isEqual(copy, { memberId: person.memberId, name, birthDate, deathDate }))
    return [
      {
        caseId,
        memberId,
        name,
        what: 'particulars',
        command: refreshPerson,
        input: { memberId: caseId, id, copy },
      },
    ];
  const carried = digestOf(summary, carriedCard)?.find((each) => each.caseId === caseId)?.spans ?? [];
  return isEqual(carried, spans) ? [] : [carrying(caseId, memberId, name, spans)];
}

/** Those of this member's own case, and of eligibility that the member has from a case that no longer lists them. */
export function mismatchesOf(summary: Summary, summaries: Summaries): Mismatch[] {
  const { subject: memberId } = summary;
  const card = findCard(memberId, summaries);
  if (!card || card.mergedInto) return [];
  const leftOver = (digestOf(summary, carriedCard) ?? []).flatMap(({ caseId, spans }): Mismatch[] => {
    const persons = findCaseCard(caseId, summaries)?.persons;
    if (!persons) return [{ caseId, memberId, name: card.fullName, what: 'case-away', spans }];
    const isListed = persons.some((each) => keptIdOf(each.memberId, summaries) === memberId);
    return isListed ? [] : [carrying(caseId, memberId, card.fullName, [])];
  });
  const persons = digestOf(summary, caseCard)?.persons ?? [];
  return [...persons.flatMap((person) => ofPerson(person, memberId, summaries)), ...leftOver];
}
