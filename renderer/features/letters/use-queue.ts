import { letterQueue, otherSubject } from '@shared/features';
import { providerName } from '@shared/features/level-of-care';
import { memberCard } from '@shared/features/members';
import { digestOf } from '@shared/kernel/digest';
import type { Records } from '@shared/kernel/records';
import { fold } from '@shared/kernel/text';
import { byRank, defineGathering, useGathered } from '../../components/gathering';
import { workerName } from '../../components/history-list';
import { memberPath } from '../../components/screens';
import type { LetterRow } from './letter-row';

const padded = (count: number): string => String(count).padStart(6, '0');

/**
 * LOC-27: letters about a provider go by provider, and AN-37: other notices by worker. Each mailing follows, in its own
 * order. The others go on by name, and a subject's letters in the order that they were or will be issued.
 */
function rankOf(row: LetterRow, place: number, reference: Records): string {
  const { batch, providerId, workerId = '', name, subject, number } = row;
  const pile = batch
    ? ['3', batch.name, batch.id, padded(batch.place)]
    : providerId
      ? ['1', providerName(reference, providerId)]
      : ['2', workerName(reference, workerId)];
  const turn = `${number ? 0 : 1}${padded(number ?? place)}`;
  return fold([...pile, name, subject, turn].join('\n'));
}

/** Every letter on its way out, in the order of printing. */
export const queuedRows = defineGathering({
  restsOn: ['reference'],
  picker:
    ({ reference }) =>
    (summary) => {
      const letters = digestOf(summary, letterQueue) ?? [];
      if (letters.length === 0) return [];
      const { subject } = summary;
      const card = digestOf(summary, memberCard);
      const heading = card
        ? { name: card.name, path: memberPath(subject, 'letters') }
        : digestOf(summary, otherSubject);
      if (!heading) return [];
      return letters.map((letter, place) => {
        const { name, path } = heading;
        const row: LetterRow = {
          ...letter,
          workerId: letter.workerId ?? card?.workerId,
          subject,
          name,
          path,
        };
        return { ...row, rank: rankOf(row, place, reference) };
      });
    },
  order: byRank,
});

export const useQueue = (): readonly LetterRow[] => useGathered(queuedRows);
