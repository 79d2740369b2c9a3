import { letterQueue } from '@shared/features';
import { providerName } from '@shared/features/level-of-care';
import { digestOf } from '@shared/kernel/digest';
import { useMemo } from 'react';
import { useSnapshot } from '../../components/session';
import { useMembers } from '../members';
import type { LetterRow } from './letter-row';

/** LOC-27: every letter on its way out, by provider and then by member. */
export function useQueue(): LetterRow[] {
  const { reference } = useSnapshot();
  const members = useMembers().all();
  return useMemo(() => {
    const provider = ({ providerId }: LetterRow): string => providerName(reference, providerId);
    return members
      .flatMap(({ id, card, summary }) =>
        (digestOf(summary, letterQueue) ?? []).map((letter) => ({
          ...letter,
          memberId: id,
          memberName: card.name,
        })),
      )
      .sort((a, b) => provider(a).localeCompare(provider(b), 'en'));
  }, [members, reference]);
}
