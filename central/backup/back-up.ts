import { MEGABYTE } from '@shared/sync/packing';
import { sql } from 'kysely';
import type { Db } from '../database/tables';
import { type Act, recordEvent } from '../events';
import { writeBackupFile } from './backup-file';
import { hasMigrationTable, lockMigrations, type Manifest, readTables, type Table } from './schema';

/** Without a passphrase the file is not encrypted. `signal` gives up, and leaves everything as it was. */
export type BackupOptions = { act: Act; passphrase?: string; signal?: AbortSignal };

export type BackedUp = { rows: number };

const ROWS_PER_FETCH = 200;
const CHARACTERS_PER_PART = 2 * MEGABYTE;

/** PostgreSQL writes the JSON and will read it, so no value is changed by passing through JavaScript. */
async function* rowsOf(tx: Db, { name }: Table): AsyncGenerator<string[]> {
  await sql`declare backup no scroll cursor for select row_to_json(each.*)::text as row from ${sql.id(name)} each`.execute(
    tx,
  );
  let [part, size]: [string[], number] = [[], 0];
  for (let fetched = ROWS_PER_FETCH; fetched === ROWS_PER_FETCH; ) {
    const { rows } = await sql<{ row: string }>`fetch ${sql.lit(ROWS_PER_FETCH)} from backup`.execute(tx);
    fetched = rows.length;
    for (const { row } of rows) {
      part.push(row);
      size += row.length;
      if (size < CHARACTERS_PER_PART) continue;
      yield part;
      [part, size] = [[], 0];
    }
  }
  if (part.length > 0) yield part;
  await sql`close backup`.execute(tx);
}

/** One moment of the whole database. Offices go on syncing meanwhile. */
export async function backUp(
  db: Db,
  file: string,
  { act, passphrase, signal }: BackupOptions,
): Promise<BackedUp> {
  const nothing = new Error('The database is empty: headquarters has never run on it.');
  if (!(await hasMigrationTable(db))) throw nothing;
  const snapshot = db.withoutPlugins().transaction().setIsolationLevel('repeatable read');
  const rows = await writeBackupFile(file, passphrase, (write) =>
    snapshot.execute(async (tx) => {
      // The snapshot is taken at the first query, and so after any restore that this has waited for.
      const migration = (await lockMigrations(tx, 'share')).at(-1);
      if (!migration) throw nothing;
      const tables = await readTables(tx);
      await write(JSON.stringify({ madeAt: act.at.toISOString(), migration, tables } satisfies Manifest));
      let count = 0;
      for (const [place, table] of tables.entries()) {
        for await (const part of rowsOf(tx, table)) {
          signal?.throwIfAborted();
          await write(`${place} [${part.join(',')}]`);
          count += part.length;
        }
      }
      return count;
    }),
  );
  await recordEvent(db, act, `Made ${passphrase ? 'an encrypted' : 'an unencrypted'} backup`);
  return { rows };
}
