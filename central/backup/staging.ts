import { type Kysely, type RawBuilder, sql } from 'kysely';
import { MIGRATIONS } from '../database/migrate';
import type { Db } from '../database/tables';
import { MIGRATION_TABLE, readFunctions, readTables, type Table } from './schema';

type Objects = { tables: string[]; functions: string[] };

const SCHEMA = 'countyline_restore';

const idsOf = (names: readonly string[]): RawBuilder<unknown> => sql.join(names.map((name) => sql.id(name)));

/**
 * A schema in which a backup is rebuilt, inside the restore's transaction. The live tables stay in use until
 * `replaceLive`, and whatever no migration made is left alone.
 */
export class Staging {
  /** What there was after each migration so far. */
  private readonly history = new Map<string, Objects>();
  private readonly raw: Db;

  private constructor(
    private readonly tx: Db,
    private readonly live: { schema: string; path: string },
  ) {
    this.raw = tx.withoutPlugins();
  }

  /** Until `leave`, the transaction's queries mean the tables here. */
  static async enter(tx: Db): Promise<Staging> {
    const where = tx.selectNoFrom([
      sql<string>`current_schema()`.as('schema'),
      sql<string>`current_setting('search_path')`.as('path'),
    ]);
    const staging = new Staging(tx, await where.executeTakeFirstOrThrow());
    await sql`create schema ${sql.id(SCHEMA)}`.execute(tx);
    await sql`set local search_path to ${sql.id(SCHEMA)}`.execute(tx);
    await sql`create table ${sql.id(MIGRATION_TABLE)} (name varchar(255) primary key, timestamp varchar(255) not null)`.execute(
      tx,
    );
    return staging;
  }

  /** Kysely's migrator cannot work inside a transaction of ours, so this keeps its list for it. */
  async migrate(through?: string): Promise<void> {
    for (const [name, { up }] of Object.entries(MIGRATIONS).sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (this.history.has(name)) continue;
      await up(this.tx as Kysely<unknown>);
      await sql`insert into ${sql.id(MIGRATION_TABLE)} values (${name}, ${new Date().toISOString()})`.execute(
        this.tx,
      );
      const tables = (await readTables(this.tx)).map((table) => table.name);
      this.history.set(name, { tables, functions: await readFunctions(this.tx) });
      if (name === through) return;
    }
  }

  /** Removes the first rows that migrations put in, and gives the tables' names. */
  async empty(): Promise<string[]> {
    const { tables } = this.latest();
    await sql`truncate ${idsOf(tables)}`.execute(this.raw);
    return tables;
  }

  async load({ name, columns }: Table, json: string): Promise<void> {
    await sql`insert into ${sql.id(name)} (${idsOf(columns)}) overriding system value
      select ${idsOf(columns)} from json_populate_recordset(null::${sql.id(name)}, ${json})`.execute(
      this.raw,
    );
  }

  /** Rows were loaded with their numbers, which the counters must not give out again. */
  async advanceCounters(): Promise<void> {
    const { rows } = await sql<{ name: string; column: string; counter: string }>`
      select table_name as name, column_name as column, counter
      from information_schema.columns, pg_get_serial_sequence(format('%I.%I', table_schema, table_name), column_name) counter
      where table_schema = ${SCHEMA} and counter is not null`.execute(this.raw);
    for (const { name, column, counter } of rows)
      await sql`select setval(${counter}, max(${sql.id(column)})) from ${sql.id(name)}`.execute(this.raw);
  }

  /** Goes back to the live tables, which are at `liveMigration`, and locks them. */
  async leave(liveMigration: string | undefined): Promise<void> {
    await sql`select set_config('search_path', ${this.live.path}, true)`.execute(this.tx);
    const old = liveMigration && this.history.get(liveMigration);
    if (!old) return;
    // A sync locks its workstation's row before all else, so in this order the two seldom deadlock.
    await sql`lock table devices, ${idsOf(old.tables)}`.execute(this.raw);
  }

  async replaceLive(liveMigration: string | undefined): Promise<void> {
    const { raw } = this;
    const old = (liveMigration && this.history.get(liveMigration)) || { tables: [], functions: [] };
    await sql`drop table if exists ${idsOf([MIGRATION_TABLE, ...old.tables])}`.execute(raw);
    for (const signature of old.functions) await sql`drop function ${sql.raw(signature)}`.execute(raw);

    const [{ tables, functions }, home] = [this.latest(), sql.id(this.live.schema)];
    for (const name of [MIGRATION_TABLE, ...tables])
      await sql`alter table ${sql.id(SCHEMA, name)} set schema ${home}`.execute(raw);
    for (const signature of functions)
      await sql`alter function ${sql.id(SCHEMA)}.${sql.raw(signature)} set schema ${home}`.execute(raw);
    // This fails if a migration has made some other kind of thing, which would otherwise be lost.
    await sql`drop schema ${sql.id(SCHEMA)} restrict`.execute(raw);
  }

  private latest(): Objects {
    return [...this.history.values()].at(-1) ?? { tables: [], functions: [] };
  }
}
