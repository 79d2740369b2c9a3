import { memberCard } from '@shared/features/members';
import { lastTransfer } from '@shared/features/transfer';
import { digestOf, type Summary } from '@shared/kernel/digest';
import { officeKind, workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { type AgendaRow, memberPath } from '../../components/screens';
import type { Snapshot } from '../../store';

/** Not one of the summary's own tasks, since summaries are not computed again when a worker leaves. */
export function findUnassigned(summary: Summary, reference: Records): AgendaRow | undefined {
  const [card, transfer] = [digestOf(summary, memberCard), digestOf(summary, lastTransfer)];
  if (!card || card.deathDate || card.mergedInto) return undefined;
  const isLeaving = transfer && !reference.find(officeKind, transfer.to.id);
  if (isLeaving || reference.find(workerKind, card.workerId)?.active) return undefined;
  return {
    id: `${summary.subject} worker`,
    group: 'Without a worker',
    name: card.name,
    to: memberPath(summary.subject),
    text:
      transfer?.caseWorkerId === card.workerId
        ? `Transferred from ${transfer.from.name}. Choose a worker, and check the address and locality.`
        : 'Choose a worker. The one on file is not active in this office.',
    due: null,
  };
}

export const unassignedRows = ({ summaries, reference }: Snapshot): AgendaRow[] =>
  [...summaries.values()].flatMap((summary) => findUnassigned(summary, reference) ?? []);
