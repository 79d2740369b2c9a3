import type { Summary } from '@shared/kernel/digest';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { Worker } from '@shared/kernel/office';
import type { StoredRecord } from '@shared/kernel/records';
import { type Cipher, type Sealed, sha256 } from './cipher';
import { type Database, type Device, REFERENCE, readDevice } from './database';
import type { Keyring } from './keyring';
import { StoreError } from './store-error';

/** Everything that one save writes. It lands whole or not at all. */
export type Batch = {
  records?: readonly StoredRecord[];
  summaries?: readonly Summary[];
  log?: readonly LogEntry[];
  files?: readonly Uint8Array[];
  /** Workers whose record changed, so that the keyring follows their names and drops those who left. */
  workers?: readonly Worker[];
  /** The key of the draft that this save completes. */
  finishes?: string;
};

export type NumberedEntry = LogEntry & { number: number };

function following(keyring: Keyring, workers: readonly Worker[]): Keyring {
  const slots = Object.entries(keyring.workers).flatMap(([id, slot]) => {
    const { name = slot.name, active = true } = workers.find((worker) => worker.id === id) ?? {};
    return active ? [[id, { ...slot, name }] as const] : [];
  });
  return { ...keyring, workers: Object.fromEntries(slots) };
}

/** The database as seen with the data key: what goes in is sealed, and what comes out is opened. */
export class Vault {
  constructor(
    private readonly database: Database,
    private readonly cipher: Cipher,
    private lastNumber: number,
  ) {}

  /** Gives the number of changes that it added to the outbox. `founding` is the device row of a new database. */
  async write(batch: Batch, founding?: Device): Promise<number> {
    const { database, cipher, lastNumber } = this;
    const { records = [], summaries = [], log = [], files = [], workers = [], finishes } = batch;
    const numbered = log.map((entry, place) => ({ entry, number: lastNumber + place + 1 }));
    const [recordRows, summaryRows, logRows, fileRows] = await Promise.all([
      Promise.all(
        records.map(async (record) => ({
          id: record.id,
          bundle: record.shelf === 'reference' ? REFERENCE : record.subject,
          sealed: await cipher.seal(`records/${record.id}`, record),
        })),
      ),
      Promise.all(
        summaries.map(async (each) => ({
          subject: each.subject,
          sealed: await cipher.seal(`summaries/${each.subject}`, each),
        })),
      ),
      Promise.all(
        numbered.map(async ({ entry, number }) => ({
          number,
          subject: entry.subject,
          sealed: await cipher.seal(`log/${number}`, entry),
        })),
      ),
      Promise.all(
        files.map(async (bytes) => {
          const hash = await sha256(bytes);
          return { hash, sealed: await cipher.sealBytes(`files/${hash}`, bytes) };
        }),
      ),
    ]);
    const outbox = numbered.map(
      ({ entry, number }) => ({ number, changesRecords: entry.changes.length > 0 ? 1 : 0 }) as const,
    );

    const syncs = await database.transaction('rw', database.tables, async () => {
      if (founding) await database.device.add(founding);
      const device = await readDevice(database);
      if (device.lastNumber !== lastNumber) {
        throw new StoreError(
          'Another window has changed these records. Lock and unlock Countyline, then try again.',
        );
      }
      await database.records.bulkPut(recordRows);
      await database.summaries.bulkPut(summaryRows);
      await database.log.bulkAdd(logRows);
      await database.files.bulkPut(fileRows);
      if (device.syncs) await database.outbox.bulkAdd(outbox);
      if (finishes) await database.drafts.delete(finishes);
      const keyring = following(device.keyring, workers);
      await database.device.put({ ...device, keyring, lastNumber: lastNumber + log.length });
      return device.syncs;
    });
    this.lastNumber += log.length;
    return syncs ? outbox.filter(({ changesRecords }) => changesRecords).length : 0;
  }

  async records(bundle: string): Promise<StoredRecord[]> {
    const rows = await this.database.records.where({ bundle }).toArray();
    return this.openAll(rows, ({ id }) => `records/${id}`);
  }

  /** One that is damaged comes back empty and out of date, to be computed again from its records. */
  async summaries(): Promise<Summary[]> {
    return Promise.all(
      (await this.database.summaries.toArray()).map(({ subject, sealed }) =>
        this.cipher
          .open<Summary>(`summaries/${subject}`, sealed)
          .catch(() => ({ subject, stamp: '', digests: {} })),
      ),
    );
  }

  /** Newest first. */
  async history(subject: string): Promise<NumberedEntry[]> {
    return this.entries(await this.database.log.where({ subject }).reverse().primaryKeys());
  }

  /** The changes that headquarters has yet to get, newest first. */
  async waiting(offset: number, limit: number): Promise<NumberedEntry[]> {
    const changes = this.database.outbox.where({ changesRecords: 1 }).reverse();
    return this.entries(await changes.offset(offset).limit(limit).primaryKeys());
  }

  countWaiting(): Promise<number> {
    return this.database.outbox.where({ changesRecords: 1 }).count();
  }

  async findFile(hash: string): Promise<Uint8Array | undefined> {
    const row = await this.database.files.get(hash);
    return row && this.cipher.openBytes(`files/${hash}`, row.sealed);
  }

  async drafts<Value>(workerId: string): Promise<Value[]> {
    return this.openAll(
      await this.database.drafts.where({ workerId }).toArray(),
      ({ key }) => `drafts/${key}`,
    );
  }

  async putDraft(key: string, workerId: string, value: unknown): Promise<void> {
    if (value === undefined) await this.database.drafts.delete(key);
    else
      await this.database.drafts.put({
        key,
        workerId,
        sealed: await this.cipher.seal(`drafts/${key}`, value),
      });
  }

  private async entries(numbers: number[]): Promise<NumberedEntry[]> {
    const rows = (await this.database.log.bulkGet(numbers)).filter((row) => row !== undefined);
    return Promise.all(
      rows.map(async ({ number, sealed }) => ({
        ...(await this.cipher.open<LogEntry>(`log/${number}`, sealed)),
        number,
      })),
    );
  }

  private openAll<Row extends { sealed: Sealed }, Value>(
    rows: Row[],
    placeOf: (row: Row) => string,
  ): Promise<Value[]> {
    return Promise.all(rows.map((row) => this.cipher.open<Value>(placeOf(row), row.sealed)));
  }
}
