import type { LogEntry } from '../kernel/log-entry';
import type { Worker } from '../kernel/office';
import { may } from '../kernel/roles';
import { needsSettling, type Objection } from './feed';

type Answered = { entry: LogEntry; objection: Objection | null };
export type Conflict = { entry: LogEntry; objection: Objection };

/** Those that nobody has redone or withdrawn. A redo that is set aside in turn takes the first one's place. */
export function openConflicts(history: readonly Answered[]): Conflict[] {
  const settled = new Set(
    history.map(({ entry, objection }) =>
      !objection || entry.changes.length > 0 ? entry.resolves : undefined,
    ),
  );
  return history.flatMap(({ entry, objection }) =>
    objection && needsSettling(objection.cause) && !settled.has(entry.id) ? { entry, objection } : [],
  );
}

/** Workers settle their own conflicts. Anyone else's, and the work of a revoked worker or workstation, take a supervisor. */
export function maySettle(worker: Worker, { entry, objection }: Conflict): boolean {
  const isDoubted = objection.cause === 'worker' || objection.cause === 'workstation';
  return worker.active && (may(worker, 'conflicts.review') || (entry.workerId === worker.id && !isDoubted));
}
