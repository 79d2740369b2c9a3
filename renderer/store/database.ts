import { Dexie, type EntityTable } from 'dexie';
import type { Sealed } from './cipher';
import type { Keyring } from './keyring';
import { NEWER_RECORDS, StoreError } from './store-error';

const VERSION = 1;

/** The one row of `device`. It is written last at set-up, so a database without it holds no office. */
export type Device = {
  key: 'device';
  id: string;
  officeId: string;
  /** The number of the last command. A save checks it, and so notices any write that it did not see. */
  lastNumber: number;
  /** False for the sample county, whose work goes nowhere. */
  syncs: boolean;
  keyring: Keyring;
};

/** The `bundle` of the reference records. Any other record's is its subject. */
export const REFERENCE = 'reference';

/** Keys and indexes hold only random ids, counters and hashes. All else is sealed. */
export type Rows = {
  records: { id: string; bundle: string; sealed: Sealed };
  summaries: { subject: string; sealed: Sealed };
  log: { number: number; subject: string; sealed: Sealed };
  /** The log entries that headquarters has yet to get. Booleans cannot be indexed. */
  outbox: { number: number; changesRecords: 0 | 1 };
  files: { hash: string; sealed: Sealed };
  drafts: { key: string; workerId: string; sealed: Sealed };
};

export type Database = Dexie & {
  device: EntityTable<Device, 'key'>;
  records: EntityTable<Rows['records'], 'id'>;
  summaries: EntityTable<Rows['summaries'], 'subject'>;
  log: EntityTable<Rows['log'], 'number'>;
  outbox: EntityTable<Rows['outbox'], 'number'>;
  files: EntityTable<Rows['files'], 'hash'>;
  drafts: EntityTable<Rows['drafts'], 'key'>;
};

export async function openDatabase(name: string): Promise<Database> {
  // Dexie would open a newer layout, and even alter it. It keeps ten times our version number.
  const found = (await indexedDB.databases()).find((each) => each.name === name);
  if (Math.floor((found?.version ?? 0) / 10) > VERSION) throw new StoreError(NEWER_RECORDS);
  const database = new Dexie(name, { chromeTransactionDurability: 'strict' }) as Database;
  database.version(VERSION).stores({
    device: 'key',
    records: 'id, bundle',
    summaries: 'subject',
    log: 'number, subject',
    outbox: 'number, changesRecords',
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
