import type { Catalog } from '@shared/kernel/catalog';
import { connect } from './database/connect';
import { migrate } from './database/migrate';
import type { Db } from './database/tables';
import { refreshLookups } from './feed/lookups';
import { StatewideCache } from './feed/records';

/** What every part of headquarters works with. A node keeps nothing of its own, so any number can share a database. */
export type Central = { db: Db; catalog: Catalog; clock(): Date; statewide: StatewideCache };

/** Brings the database up to date. End it with `central.db.destroy()`. */
export async function openCentral(
  url: string,
  catalog: Catalog,
  clock = (): Date => new Date(),
): Promise<Central> {
  const db = connect(url);
  try {
    await migrate(db);
    await refreshLookups(db, catalog);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return { db, catalog, clock, statewide: new StatewideCache() };
}
