import { countByWorker, takesCases } from '@shared/features/reassign';
import { lastTransfer } from '@shared/features/transfer';
import { digestOf, type Summary } from '@shared/kernel/digest';
import { workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { may } from '@shared/kernel/roles';
import { plural } from '@shared/kernel/text';
import { defineGathering } from '../../components/gathering';
import { workerName } from '../../components/history-list';
import { type AgendaRow, memberPath } from '../../components/screens';
import type { Snapshot, Store } from '../../store';
import { findCaseCard, reassignPath } from '../reassign';

const GROUP = 'Without a worker';

type Unassigned = AgendaRow & { workerId: string; hasArrived: boolean };

/** Not one of the summary's own tasks, since summaries are not computed again when a worker leaves. */
export function findUnassigned(summary: Summary, reference: Records): Unassigned | undefined {
  const [card, transfer] = [findCaseCard(summary, reference), digestOf(summary, lastTransfer)];
  const worker = card && reference.find(workerKind, card.workerId);
  if (!card || (worker && takesCases(worker))) return undefined;
  const from = transfer?.caseWorkerId === card.workerId ? transfer.from : undefined;
  return {
    id: `${summary.subject} worker`,
    group: GROUP,
    name: card.name,
    to: memberPath(summary.subject),
    text: from
      ? `Transferred from ${from.name}. Choose a worker, and check the address and locality.`
      : 'Choose a worker. The one on file does no casework in this office.',
    due: null,
    workerId: card.workerId,
    hasArrived: from !== undefined,
  };
}

const unassigned = defineGathering({
  restsOn: ['reference'],
  picker:
    ({ reference }) =>
    (summary) => {
      const row = findUnassigned(summary, reference);
      return row ? [row] : [];
    },
});

/** A row for each member who has arrived, and one for all the cases of a worker who has left. */
export function unassignedRows(snapshot: Snapshot, store: Store): AgendaRow[] {
  const { reference } = snapshot;
  const all = unassigned(snapshot, store);
  const reader = reference.find(workerKind, store.workerId);
  const advice = reader && may(reader, 'members.reassign') ? 'Reassign them.' : 'Ask a supervisor.';
  const leftBehind = [...countByWorker(all.filter(({ hasArrived }) => !hasArrived))].map(([id, count]) => ({
    id: `${id} left`,
    group: GROUP,
    name: plural(count, 'member'),
    to: reassignPath(id),
    text: `${workerName(reference, id)} no longer does casework here, and still has cases. ${advice}`,
    due: snapshot.today,
    workerIds: [id],
  }));
  return [...leftBehind, ...all.filter(({ hasArrived }) => hasArrived)];
}
