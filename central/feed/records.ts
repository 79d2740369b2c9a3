import { Records, type StoredRecord } from '@shared/kernel/records';
import { STATEWIDE } from '@shared/kernel/scopes';
import type { Db } from '../database/tables';

const parsed = (rows: { record: string }[]): StoredRecord[] => rows.map(({ record }) => JSON.parse(record));

export async function readReference(db: Db, scope: string): Promise<StoredRecord[]> {
  const query = db.selectFrom('records').select('record').where('scope', '=', scope);
  return parsed(await query.where((where) => where.ref('isReference')).execute());
}

/** Those that are not reference records. */
export async function readSubject(db: Db, scope: string, subject: string): Promise<StoredRecord[]> {
  const query = db.selectFrom('records').select('record').where('scope', '=', scope);
  return parsed(await query.where('subject', '=', subject).where('isReference', '=', false).execute());
}

/** Every batch reads the statewide records, which seldom change. The feed's hash tells when they have. */
export class StatewideCache {
  private kept?: { hash: string; records: StoredRecord[] };

  async read(db: Db): Promise<StoredRecord[]> {
    const { hash } = await db
      .selectFrom('scopes')
      .select('hash')
      .where('id', '=', STATEWIDE)
      .executeTakeFirstOrThrow();
    // Read after the hash, so they are never older than it says.
    if (this.kept?.hash !== hash) this.kept = { hash, records: await readReference(db, STATEWIDE) };
    return this.kept.records;
  }
}

/** The reference records as an office's workstations see them. */
export async function referenceFor(db: Db, statewide: StatewideCache, officeId: string): Promise<Records> {
  return Records.none.with([...(await readReference(db, officeId)), ...(await statewide.read(db))]);
}
