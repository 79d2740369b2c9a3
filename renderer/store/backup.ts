import { sha256 } from '@shared/kernel/cipher';
import { MEGABYTE } from '@shared/sync/packing';
import { DATABASE_VERSION, type Database } from './database';
import { NEWER_RECORDS, StoreError } from './store-error';
import { fromBytes, toBytes } from './stored-bytes';

export const BACKUP_MEGABYTES = 1024;
const HEADER = /^Countyline workstation backup (\d{1,6}) ([0-9a-f]{64})\n/;
const LONGEST_HEADER = 110;

type Content = Record<string, unknown[]>;

/** A line of text with a checksum, then every row as it lies in the database: sealed, with the wrapped keys. */
export async function writeBackup(database: Database): Promise<Uint8Array> {
  const tables = await database.transaction('r', database.tables, () =>
    Promise.all(database.tables.map(async (table) => [table.name, await table.toArray()])),
  );
  const content = new Uint8Array(toBytes(Object.fromEntries(tables)));
  const header = `Countyline workstation backup ${DATABASE_VERSION} ${await sha256(content)}\n`;
  if (content.length + header.length > BACKUP_MEGABYTES * MEGABYTE)
    throw new StoreError(`These records are more than the ${BACKUP_MEGABYTES} MB that a backup can hold.`);
  return new Uint8Array(await new Blob([header, content]).arrayBuffer());
}

async function contentOf(bytes: Uint8Array): Promise<Content> {
  const [header, version, checksum] =
    HEADER.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_HEADER))) ?? [];
  if (!header) throw new StoreError('This is not a backup of a Countyline workstation.');
  if (Number(version) > DATABASE_VERSION) throw new StoreError(NEWER_RECORDS);
  const content = bytes.subarray(header.length);
  if ((await sha256(content)) !== checksum)
    throw new StoreError('This backup is damaged or incomplete. Copy it again, or use another.');
  return fromBytes(content);
}

/** Only into an empty database, and all in one transaction. */
export async function restoreBackup(database: Database, bytes: Uint8Array): Promise<void> {
  const content = await contentOf(bytes);
  await database.transaction('rw', database.tables, async () => {
    for (const table of database.tables) {
      if ((await table.count()) > 0) throw new StoreError('This workstation already holds records.');
      await table.bulkAdd(content[table.name] ?? []);
    }
  });
}
