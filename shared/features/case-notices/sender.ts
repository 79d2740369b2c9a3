import { type Worker, workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { may } from '@shared/kernel/roles';
import { findNoticeFacts } from '../applications';
import type { CaseAction } from '../cases';
import { getMember } from '../members';

/** A notice that `isFromFile` names the office, and is only its worker's to send. */
type Sender = { worker: Worker; isFromFile: boolean };

export const maySend = (worker: Worker | undefined): worker is Worker =>
  worker?.active === true && may(worker, 'letters.issue');

/** AN-26: the first who can still be reached. `chosenId` is the worker whom a review put in. */
export function findSender(
  decisions: CaseAction[],
  chosenId: string | null,
  records: RecordReader,
): Sender | undefined {
  const facts = decisions.map(({ sourceId }) => findNoticeFacts(sourceId, records));
  const isFromFile = facts.length > 0 && facts.every((each) => each?.origin === 'ssi-file');
  const deciders = [...facts, ...decisions.toReversed()].map((each) => each?.workerId);
  const worker = [chosenId, ...(isFromFile ? [] : deciders), getMember(records).workerId]
    .map((id) => records.find(workerKind, id ?? ''))
    .concat(records.all(workerKind).filter(({ role }) => role === 'supervisor'))
    .find(maySend);
  return worker && { worker, isFromFile: isFromFile && worker.id !== chosenId };
}
