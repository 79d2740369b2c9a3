import { Migrator } from 'kysely';
import * as firstTables from './migrations/001-first-tables';
import type { Db } from './tables';

/** A released migration never changes. They run in the order of their names. */
export const MIGRATIONS = { '001-first-tables': firstTables };

/** Nodes that start together take turns, and only the first finds anything to do. */
export async function migrate(db: Db): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (error instanceof Error && error.message.startsWith('corrupted migrations'))
    throw new Error(
      'A newer Countyline has used this database. Nothing was changed. Install the newer version.',
    );
  if (error) throw error;
}
