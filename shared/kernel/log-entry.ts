import { z } from 'zod';
import { NAME_LIMIT } from './address';
import { Change } from './changes';
import { type Command, type Decision, Occasion } from './command';
import { Id, type Identified, type RecordKind } from './records';

export const FileHash = z.hash('sha256');

/** A command that was carried out. The append-only list of these is the history, the audit trail and what syncs. */
export const LogEntry = Occasion.extend({
  name: z.string().max(100),
  /** The command's format. It is 1 if not given. */
  format: z.int().min(1).optional(),
  input: z.unknown(),
  subject: Id,
  changes: z.array(Change),
  /** As it was then, for readers in an office that does not know this worker. */
  workerName: z.string().max(NAME_LIMIT),
  /** The workstation's clock, for people to read. Nothing is ordered or decided by it. */
  at: z.iso.datetime(),
  /** Absent for what was not done on a workstation. */
  deviceId: Id.optional(),
  /** The workstation's last unconfirmed change to the same subject. This one stands only if that one does. */
  after: Id.optional(),
  /** How far the office's feed had come on the workstation, which tells whose changes this one did not know of. */
  seen: z.int().min(0).optional(),
  /** The conflict that this settles. */
  resolves: Id.optional(),
});
export type LogEntry = z.infer<typeof LogEntry>;

export function entryFor(command: Command, occasion: Occasion, decision: Decision, at: string): LogEntry {
  const { subject, input, changes, worker } = decision;
  const { name, format } = command;
  return {
    ...occasion,
    name,
    ...(format && { format }),
    input,
    subject,
    changes,
    workerName: worker.name,
    at,
  };
}

/** The hashes of the files that the records added by an accepted command name. */
export function filesIn(
  { changes }: LogEntry,
  { kinds }: { kinds: ReadonlyMap<string, RecordKind> },
): string[] {
  return changes.flatMap(({ kind, edits: [first] }) =>
    first?.path.length === 0 ? (kinds.get(kind)?.files?.(first.after as Identified) ?? []) : [],
  );
}
