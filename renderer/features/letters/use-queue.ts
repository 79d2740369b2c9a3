import { letterQueue, otherSubject } from '@shared/features';
import type { Heading } from '@shared/features/letters';
import { providerName } from '@shared/features/level-of-care';
import { digestOf, type Summary } from '@shared/kernel/digest';
import { useMemo } from 'react';
import { memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { useMembers } from '../members';
import type { LetterRow } from './letter-row';

function rowsOf(summary: Summary, { name, path }: Heading): LetterRow[] {
  const { subject } = summary;
  return (digestOf(summary, letterQueue) ?? []).map((letter) => ({ ...letter, subject, name, path }));
}

/** LOC-27: every letter on its way out, by provider and then by member. */
export function useQueue(): LetterRow[] {
  const { reference, summaries } = useSnapshot();
  const members = useMembers().all();
  return useMemo(() => {
    const provider = ({ providerId }: LetterRow): string => providerName(reference, providerId);
    const byProvider = (a: LetterRow, b: LetterRow): number => provider(a).localeCompare(provider(b), 'en');
    const ofMembers = members.flatMap(({ id, card, summary }) =>
      rowsOf(summary, { name: card.name, path: memberPath(id, 'letters') }),
    );
    const ofOthers = [...summaries.values()].flatMap((summary) => {
      const heading = digestOf(summary, otherSubject);
      return heading ? rowsOf(summary, heading) : [];
    });
    return [...ofMembers, ...ofOthers].sort(byProvider);
  }, [members, summaries, reference]);
}
