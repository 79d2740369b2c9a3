import { sql } from 'kysely';
import { z } from 'zod';
import type { Db } from '../database/tables';

/** Kysely's list of the migrations that have run. */
export const MIGRATION_TABLE = 'kysely_migration';

export const Table = z.strictObject({ name: z.string(), columns: z.array(z.string()) });
export type Table = z.infer<typeof Table>;

/** The first text of a backup. Each later one is a table's place in `tables`, a space, and a JSON list of its rows. */
export const Manifest = z.strictObject({
  madeAt: z.iso.datetime(),
  migration: z.string(),
  tables: z.array(Table),
});
export type Manifest = z.infer<typeof Manifest>;

/** From PostgreSQL's catalog, so that a new table cannot be forgotten. In the order made, which puts parents first. */
export async function readTables(db: Db): Promise<Table[]> {
  const { rows } = await sql<Table>`
    select relname as name, array_agg(attname::text order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = (select oid from pg_namespace where nspname = current_schema())
      and relkind in ('r', 'p') and not relispartition and not starts_with(relname, ${MIGRATION_TABLE})
      and attnum > 0 and not attisdropped and attgenerated = ''
    group by pg_class.oid, relname order by pg_class.oid`.execute(db);
  return rows;
}

/** Each with its arguments, ready for a statement. */
export async function readFunctions(db: Db): Promise<string[]> {
  const { rows } = await sql<{ signature: string }>`
    select format('%I(%s)', proname, pg_get_function_identity_arguments(oid)) as signature from pg_proc
    where pronamespace = (select oid from pg_namespace where nspname = current_schema())`.execute(db);
  return rows.map(({ signature }) => signature);
}

export async function hasMigrationTable(db: Db): Promise<boolean> {
  const { rows } = await sql`select where to_regclass(${MIGRATION_TABLE}) is not null`.execute(db);
  return rows.length > 0;
}

/** The lock keeps migrations and restores out until the transaction ends. Only backups can share it. */
export async function lockMigrations(tx: Db, mode: 'share' | 'exclusive'): Promise<string[]> {
  await sql`lock table ${sql.id(MIGRATION_TABLE)} in ${sql.raw(mode)} mode`.execute(tx);
  const { rows } = await sql<{ name: string }>`select name from ${sql.id(MIGRATION_TABLE)}`.execute(tx);
  return rows.map(({ name }) => name).sort();
}
