import type { Sealed } from '@shared/kernel/cipher';
import { Dexie, type EntityTable, type Table } from 'dexie';
import type { Keyring } from './keyring';
import { NEWER_RECORDS, StoreError } from './store-error';

export const DATABASE_VERSION = 1;

/** The one row of `device`. A database without it holds no office. */
export type Device = {
  key: 'device';
  officeId: string;
  /** The place of the last command saved here. A save checks it, and so notices any write that it did not see. */
  lastPlace: number;
  /** False for the sample county, whose work goes nowhere. */
  syncs: boolean;
  keyring: Keyring;
  link: Sealed;
};

/** Booleans cannot be indexed. */
type Flag = 0 | 1;

/** Keys and indexes hold only random ids, counters and hashes. All else is sealed. */
export type Rows = {
  /** What headquarters has confirmed. */
  feed: { scope: string; version: number; hash: string; subject: string; sealed: Sealed };
  /** What it has yet to confirm, in the order of sending. A row goes when its command is seen in a feed. */
  outbox: { place: number; id: string; subject: string; isChange: Flag; isSent: Flag; sealed: Sealed };
  /** These three follow from the two above. */
  records: { subject: string; id: string; isReference: Flag; sealed: Sealed };
  summaries: { subject: string; sealed: Sealed };
  conflicts: { subject: string; id: string };
  progress: { key: 'progress'; sealed: Sealed };
  files: { hash: string; sealed: Sealed };
  drafts: { key: string; workerId: string; sealed: Sealed };
};

export type Database = Dexie & {
  device: EntityTable<Device, 'key'>;
  feed: Table<Rows['feed'], [scope: string, version: number]>;
  outbox: EntityTable<Rows['outbox'], 'place'>;
  records: Table<Rows['records'], [subject: string, id: string]>;
  summaries: EntityTable<Rows['summaries'], 'subject'>;
  conflicts: Table<Rows['conflicts'], [subject: string, id: string]>;
  progress: EntityTable<Rows['progress'], 'key'>;
  files: EntityTable<Rows['files'], 'hash'>;
  drafts: EntityTable<Rows['drafts'], 'key'>;
};

export async function openDatabase(name: string): Promise<Database> {
  // Dexie would open a newer layout, and even alter it. It keeps ten times our version number.
  const found = (await indexedDB.databases()).find((each) => each.name === name);
  if (Math.floor((found?.version ?? 0) / 10) > DATABASE_VERSION) throw new StoreError(NEWER_RECORDS);
  const database = new Dexie(name, { chromeTransactionDurability: 'strict' }) as Database;
  database.version(DATABASE_VERSION).stores({
    device: 'key',
    feed: '[scope+version], subject',
    outbox: 'place, &id, subject, isChange, isSent',
    records: '[subject+id], subject, isReference',
    summaries: 'subject',
    conflicts: '[subject+id], subject',
    progress: 'key',
    files: 'hash',
    drafts: 'key, workerId',
  });
  await database.open();
  return database;
}

export async function readDevice(database: Database): Promise<Device> {
  const device = await database.device.get('device');
  if (!device) throw new StoreError('No office is set up on this workstation.');
  return device;
}
