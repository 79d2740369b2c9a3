import { isDeepStrictEqual } from 'node:util';
import type { Change } from '@shared/kernel/changes';
import type { StoredRecord } from '@shared/kernel/records';
import type { Happening, Ruling } from '@shared/sync/feed';
import { short } from './ledger';
import type { Run } from './run';

/** One subject in one scope. */
export type Folder = { history: Ruling[]; records: Map<string, StoredRecord> };

/** A ruling where it was given, with the history before it and the scope's reference records at that moment. */
export type Filed = Ruling & { scope: string; earlier: Ruling[]; reference: Map<string, unknown> };

export type Books = { scopes: Map<string, Map<string, Folder>>; filed: Filed[] };

const valueAt = (data: unknown, path: readonly string[]) => path.reduce((value, key) => value?.[key], data);

function replaced(data: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  return key === undefined ? value : { ...data, [key]: replaced(data?.[key], rest, value) };
}

function apply(run: Run, { history, records }: Folder, ruling: Ruling, scope: string): void {
  history.push(ruling);
  if (ruling.objection) return;
  const { id, changes } = ruling.entry;
  const standAs = (side: string) =>
    changes.every(({ id, edits }: Change) =>
      edits.every((edit) => isDeepStrictEqual(valueAt(records.get(id)?.data, edit.path), edit[side])),
    );
  run.insist(standAs('before') || standAs('after'), `${short(id)} overwrote values that it had not seen.`);
  for (const { edits, ...record } of changes) {
    const data = edits.reduce(
      (was, { path, after }) => replaced(was, path, after),
      records.get(record.id)?.data,
    );
    records.set(record.id, JSON.parse(JSON.stringify({ ...record, scope, data })));
  }
}

/** Plays headquarters' feeds from the start, with none of the product's code. */
export async function replayFeeds(run: Run): Promise<Books> {
  const books: Books = { scopes: new Map(), filed: [] };
  const rows = run.world.central.db.selectFrom('feed').select(['scope', 'subject', 'what']);
  for (const { scope, subject, what } of await rows.orderBy('scope').orderBy('version').execute()) {
    const folders = books.scopes.get(scope) ?? new Map<string, Folder>();
    const folder = folders.get(subject) ?? { history: [], records: new Map() };
    books.scopes.set(scope, folders.set(subject, folder));
    const happening: Happening = JSON.parse(what);
    const { entry, objection } = happening.ruling ?? {};
    const told = entry ? `${short(entry.id)} ${entry.name} ${objection?.cause ?? ''}` : '';
    run.trace.push(`  feed ${short(scope)}, about ${short(subject)}: ${happening.type} ${told}`);
    if (happening.type === 'departure') folders.delete(subject);
    if (happening.type === 'loan') folder.records.set(happening.record.id, happening.record);
    if (happening.type === 'arrival')
      for (const ruling of happening.history) apply(run, folder, ruling, scope);
    if (happening.type !== 'command') continue;
    const reference = recordsIn(folders).filter(({ shelf }) => shelf === 'reference');
    books.filed.push({
      ...happening.ruling,
      scope,
      earlier: [...folder.history],
      reference: new Map(reference.map(({ id, data }) => [id, data])),
    });
    apply(run, folder, happening.ruling, scope);
  }
  return books;
}

export const recordsIn = (folders?: Map<string, Folder>): StoredRecord[] =>
  [...(folders?.values() ?? [])].flatMap(({ records }) => [...records.values()]);
