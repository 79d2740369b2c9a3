import { letterQueue, memberTasks } from '@shared/features';
import { careCard, isLongTermCare, type LevelCode } from '@shared/features/level-of-care';
import { type MemberCard, memberCard } from '@shared/features/members';
import { lettersOfName, takesCases } from '@shared/features/reassign';
import { lastTransfer } from '@shared/features/transfer';
import { digestOf, type Summary } from '@shared/kernel/digest';
import { officeKind, type Worker, workerKind } from '@shared/kernel/office';
import { includes } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import { fold } from '@shared/kernel/text';
import { byRank, defineGathering } from '../../components/gathering';

/** A member whom some worker must look after. */
export type Case = {
  id: string;
  card: MemberCard;
  workerId: string;
  /** The long-term care in force today. Hospice can come on top of other care. */
  levels: LevelCode[];
  lastLetters: string;
  rank: string;
};

/** A member who has died is a case only while a task or a letter is left. */
export function findCaseCard(summary: Summary, reference: Records): MemberCard | undefined {
  const [card, transfer] = [digestOf(summary, memberCard), digestOf(summary, lastTransfer)];
  if (!card || card.mergedInto || (transfer && !reference.find(officeKind, transfer.to.id))) return undefined;
  const hasWork = digestOf(summary, memberTasks)?.length || digestOf(summary, letterQueue)?.length;
  return card.deathDate && !hasWork ? undefined : card;
}

/** By last name. */
export const officeCases = defineGathering({
  restsOn: ['today', 'reference'],
  picker:
    ({ today, reference }) =>
    (summary): Case[] => {
      const card = findCaseCard(summary, reference);
      if (!card) return [];
      const levels = (digestOf(summary, careCard) ?? [])
        .filter((care) => isLongTermCare(care) && includes(care, today))
        .map(({ code }) => code);
      const lastLetters = lettersOfName(card.lastName);
      const rank = `${lastLetters} ${fold(card.name)} ${card.number}`;
      return [{ id: summary.subject, card, workerId: card.workerId, levels, lastLetters, rank }];
    },
  order: byRank,
});

/** Those who can take cases, and any others of `holding`, by name. */
export const workersAmong = (reference: Records, holding: { has(id: string): boolean }): Worker[] =>
  reference
    .all(workerKind)
    .filter((worker) => takesCases(worker) || holding.has(worker.id))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));

export const workerLabel = (worker: Worker): string =>
  takesCases(worker) ? worker.name : `${worker.name} (${worker.active ? 'read-only' : 'inactive'})`;
