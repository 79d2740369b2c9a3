import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { Db, Tables } from './tables';

const CONNECTIONS = 10;
const DEADLOCK = '40P01';
const TRIES = 5;
/** A statement takes at most 65,535 values. */
const ROWS_PER_STATEMENT = 2000;
const FLUSH_COMMITS =
  "select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'";

export function connect(url: string): Db {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.DATE, String);
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    max: CONNECTIONS,
    types,
    connectionTimeoutMillis: 10_000,
    // A node that hangs must not keep an office's lock.
    idle_in_transaction_session_timeout: 120_000,
    // A workstation is told that its work is safe only once it is on disk, whatever the server's default.
    onConnect: (client) => client.query(FLUSH_COMMITS),
  });
  // A connection that breaks fails the query that uses it. Unheard, it would also end the process.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }), plugins: [new CamelCasePlugin()] });
}

/** Two transfers in opposite directions can deadlock. PostgreSQL then undoes one, which is tried again. */
export async function inTransaction<Value>(db: Db, work: (tx: Db) => Promise<Value>): Promise<Value> {
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction().execute(work);
    } catch (error) {
      if (Object(error).code !== DEADLOCK || tries === TRIES) throw error;
    }
  }
}

/** DB-5: many rows to a statement. It does nothing for no rows. */
export async function inChunks<Row>(
  rows: readonly Row[],
  write: (chunk: Row[]) => Promise<unknown>,
): Promise<void> {
  for (let done = 0; done < rows.length; done += ROWS_PER_STATEMENT)
    await write(rows.slice(done, done + ROWS_PER_STATEMENT));
}
