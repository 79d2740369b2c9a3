import { enteredName, requestsIn } from '@shared/features/ownership';
import { workerKind } from '@shared/kernel/office';
import { may } from '@shared/kernel/roles';
import { defineGathering } from '../../components/gathering';
import type { AgendaRow } from '../../components/screens';
import type { Snapshot, Store } from '../../store';
import { requestPath } from './paths';

const requests = defineGathering({ picker: () => (summary) => requestsIn([summary]) });

/** LOC-36: a request stays in sight until it is done or rejected. */
export function ownershipAgenda(snapshot: Snapshot, store: Store): AgendaRow[] {
  const { reference } = snapshot;
  const worker = reference.find(workerKind, store.workerId);
  if (!worker || !may(worker, 'care.bulkChange')) return [];
  return requests(snapshot, store)
    .filter(({ status }) => status === 'waiting' || status === 'begun')
    .map(({ id, entered, order, status }) => ({
      id,
      group: 'Changes of ownership',
      name: enteredName(entered.oldNumber, reference),
      to: requestPath(id),
      text: `The change to ${enteredName(entered.newNumber, reference)} ${status === 'begun' ? 'has not reached every member' : 'has not been run'}.`,
      due: order?.date ?? null,
    }));
}
