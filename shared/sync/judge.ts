import isEqual from 'fast-deep-equal';
import type { Catalog } from '../kernel/catalog';
import { applyChanges, type Change } from '../kernel/changes';
import { type Command, decide, PERMISSION_RULE, subjectOf } from '../kernel/command';
import type { LogEntry } from '../kernel/log-entry';
import type { Worker } from '../kernel/office';
import type { Records } from '../kernel/records';
import { type Objection, objection } from './feed';

/** For a command whose permission is not in question, such as one that headquarters has accepted before. */
export function trusted({ workerId: id, workerName: name }: LogEntry): Worker {
  return { id, name, phone: null, role: 'headquarters', active: true };
}

export const isFact = ({ name }: LogEntry, catalog: Catalog): boolean =>
  catalog.commands.get(name)?.adds !== undefined;

function onlyAdds({ edits, ...record }: Change, { adds = [] }: Command, records: Records): boolean {
  const kind = adds.find(({ name }) => name === record.kind);
  const [edit] = edits;
  const data = kind?.schema.safeParse(edit?.after).data;
  return (
    kind?.format === record.format &&
    kind.shelf === record.shelf &&
    data?.id === record.id &&
    isEqual(edits, [{ path: [], after: data }]) &&
    records.findStored(record.id) === undefined
  );
}

/** Two workers who make the very same correction have no quarrel. */
function isAlreadySo({ changes }: LogEntry, records: Records): boolean {
  return applyChanges(records, changes).every((record) => isEqual(record, records.findStored(record.id)));
}

function objectionTo(entry: LogEntry, command: Command, records: Records, actor?: Worker): Objection | null {
  if ((entry.format ?? 1) > (command.format ?? 1))
    return objection('unreadable', 'A newer Countyline saved this change.');
  const found = subjectOf(command, entry.input);
  const isAboutSubject = ({ subject }: { subject: string }): boolean => subject === entry.subject;
  if (!found.ok || ![found, ...entry.changes].every(isAboutSubject)) return objection('unreadable');
  if (command.answers && !actor) return objection('worker');
  if (command.adds)
    return entry.changes.every(
      (change) => change.scope === entry.officeId && onlyAdds(change, command, records),
    )
      ? null
      : objection('unreadable');

  const outcome = decide(command, entry.input, records, entry, actor);
  const refusals = outcome.ok ? [] : outcome.refusals;
  const notes = refusals.map(({ message }) => message);
  if (refusals.some(({ rule }) => rule === PERMISSION_RULE)) return objection('worker');
  // The changes have travelled as JSON, which has no undefined.
  if (outcome.ok && isEqual(JSON.parse(JSON.stringify(outcome.changes)), entry.changes)) return null;
  if (!command.movesTo && isAlreadySo(entry, records)) return null;
  const isRepeat = command.isDoneIn?.(command.input.parse(entry.input), records);
  return isRepeat ? objection('repeat') : objection('clash', ...notes);
}

/** Decides a command again on `records`. It stands, and this gives null, if it changes the same values from the same values. */
export function judge(entry: LogEntry, records: Records, catalog: Catalog, actor?: Worker): Objection | null {
  const command = catalog.commands.get(entry.name);
  try {
    return command ? objectionTo(entry, command, records, actor) : objection('unreadable');
  } catch {
    // SYN-4: a command that trips a fault must not block the ones behind it.
    return objection('unreadable');
  }
}
