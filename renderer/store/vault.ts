import type { Cipher, Sealed } from '@shared/kernel/cipher';
import type { Summary } from '@shared/kernel/digest';
import type { StoredRecord } from '@shared/kernel/records';
import type { Checkpoint, FeedItem } from '@shared/sync/feed';
import { Dexie } from 'dexie';
import { type Batch, type Key, PLACE_OF, type Queued, sealRows, writeRows } from './batch';
import { type Database, type Device, type Rows, readDevice } from './database';
import { following } from './keyring';
import { type Link, NO_PROGRESS, type Progress } from './link';
import { StoreError } from './store-error';

/** The database as seen with the data key: what goes in is sealed, and what comes out is opened. */
export class Vault {
  constructor(
    readonly database: Database,
    readonly cipher: Cipher,
    public lastPlace: number,
  ) {}

  /** `founding` is the device row of a new database. */
  async write(batch: Batch, founding?: Device): Promise<void> {
    const { database, cipher } = this;
    const rows = await sealRows(batch, cipher);
    const link = batch.link && { link: await cipher.seal('link', batch.link) };
    const lastPlace = rows.outbox.reduce((last, { place }) => Math.max(last, place), this.lastPlace);
    await database.transaction('rw', database.tables, async () => {
      if (founding) await database.device.add(founding);
      const device = await readDevice(database);
      if (device.lastPlace !== this.lastPlace)
        throw new StoreError(
          'Another window has changed these records. Lock and unlock Countyline, then try again.',
        );
      await writeRows(database, batch, rows);
      await database.device.put({
        ...device,
        ...link,
        lastPlace,
        keyring: batch.workers ? following(device.keyring, batch.workers) : device.keyring,
      });
    });
    this.lastPlace = lastPlace;
  }

  async link(): Promise<Link> {
    return this.cipher.open('link', (await readDevice(this.database)).link);
  }

  async progress(): Promise<Progress> {
    const row = await this.database.progress.get('progress');
    const kept = row && (await this.cipher.open<Progress>('progress', row.sealed).catch(() => undefined));
    return { ...NO_PROGRESS, ...kept };
  }

  async reference(): Promise<StoredRecord[]> {
    return this.openAll(await this.database.records.where({ isReference: 1 }).toArray(), PLACE_OF.records);
  }

  /** Those that are not reference records. */
  async records(subject: string): Promise<StoredRecord[]> {
    return this.openRecords(await this.database.records.where({ subject }).toArray());
  }

  /** As `records`, in one read, for subjects that are neighbours in the order of their ids. Each can fail by itself. */
  async recordsOfEach(subjects: readonly string[]): Promise<Map<string, () => Promise<StoredRecord[]>>> {
    const bySubject = new Map(subjects.map((subject): [string, Rows['records'][]] => [subject, []]));
    const rows = this.database.records
      .where('[subject+id]')
      .between([subjects[0]], [subjects.at(-1), Dexie.maxKey]);
    for (const row of await rows.toArray()) bySubject.get(row.subject)?.push(row);
    return new Map([...bySubject].map(([subject, own]) => [subject, () => this.openRecords(own)]));
  }

  /** One that is damaged comes back empty and out of date, to be computed again from its records. */
  async summaries(): Promise<Summary[]> {
    return Promise.all(
      (await this.database.summaries.toArray()).map((row) =>
        this.cipher
          .open<Summary>(PLACE_OF.summaries(row), row.sealed)
          .catch(() => ({ subject: row.subject, stamp: '', digests: {} })),
      ),
    );
  }

  conflicts(): Promise<Key[]> {
    return this.database.conflicts.toArray();
  }

  /** In each scope's order. */
  async itemsAbout(subject: string): Promise<FeedItem[]> {
    return this.openAll(await this.database.feed.where({ subject }).toArray(), PLACE_OF.feed);
  }

  async itemsAfter(scope: string, version: number): Promise<FeedItem[]> {
    const rows = this.database.feed.where('[scope+version]').between([scope, version + 1], [scope, Infinity]);
    return this.openAll(await rows.toArray(), PLACE_OF.feed);
  }

  async lastVersion(scope: string): Promise<number> {
    return (
      (await this.database.feed.where('[scope+version]').between([scope, 0], [scope, Infinity]).last())
        ?.version ?? 0
    );
  }

  /** SYN-5: the last item and ever older ones, among which headquarters finds where a restore parted the two feeds. */
  async cursor(scope: string): Promise<Checkpoint[]> {
    const last = await this.lastVersion(scope);
    const keys: [string, number][] = [];
    for (let back = 0; back < last; back = back * 2 + 1) keys.push([scope, last - back]);
    return (await this.database.feed.bulkGet(keys)).flatMap((row) =>
      row ? { version: row.version, hash: row.hash } : [],
    );
  }

  async queuedAbout(subject: string): Promise<Queued[]> {
    return this.openQueued(await this.database.outbox.where({ subject }).toArray());
  }

  async queuedAt(places: number[]): Promise<Queued[]> {
    return this.openQueued((await this.database.outbox.bulkGet(places)).filter((row) => row !== undefined));
  }

  /** The changes that headquarters has yet to confirm, newest first. */
  async waiting(offset: number, limit: number): Promise<Queued[]> {
    return this.queuedAt(
      await this.database.outbox.where({ isChange: 1 }).reverse().offset(offset).limit(limit).primaryKeys(),
    );
  }

  /** Those of these subjects that have a change which headquarters has yet to confirm. */
  async withChangesWaiting(subjects: readonly string[]): Promise<Set<string>> {
    const { outbox } = this.database;
    const rows = await this.database.transaction('r', outbox, () =>
      Promise.all(subjects.map((subject) => outbox.where({ subject }).toArray())),
    );
    return new Set(rows.flat().flatMap(({ subject, isChange }) => (isChange ? subject : [])));
  }

  countWaiting(): Promise<number> {
    return this.database.outbox.where({ isChange: 1 }).count();
  }

  async findFile(hash: string): Promise<Uint8Array | undefined> {
    const row = await this.database.files.get(hash);
    return row && this.cipher.openBytes(PLACE_OF.files(row), row.sealed);
  }

  async drafts<Value>(workerId: string): Promise<Value[]> {
    return this.openAll(await this.database.drafts.where({ workerId }).toArray(), PLACE_OF.drafts);
  }

  async putDraft(key: string, workerId: string, value: unknown): Promise<void> {
    if (value === undefined) await this.database.drafts.delete(key);
    else
      await this.database.drafts.put({
        key,
        workerId,
        sealed: await this.cipher.seal(PLACE_OF.drafts({ key }), value),
      });
  }

  private openRecords(rows: Rows['records'][]): Promise<StoredRecord[]> {
    return this.openAll(
      rows.filter(({ isReference }) => !isReference),
      PLACE_OF.records,
    );
  }

  private async openQueued(rows: Rows['outbox'][]): Promise<Queued[]> {
    const opened = await this.openAll<Rows['outbox'], Queued>(rows, PLACE_OF.outbox);
    return opened.map((queued, place) => ({ ...queued, isSent: rows[place]?.isSent === 1 }));
  }

  private openAll<Row extends { sealed: Sealed }, Value>(
    rows: Row[],
    placeOf: (row: Row) => string,
  ): Promise<Value[]> {
    return Promise.all(rows.map((row) => this.cipher.open<Value>(placeOf(row), row.sealed)));
  }
}
