import { localDay } from '@shared/kernel/calendar';
import type { Catalog } from '@shared/kernel/catalog';
import { applyChanges } from '@shared/kernel/changes';
import type { LogEntry } from '@shared/kernel/log-entry';
import { Records, type StoredRecord } from '@shared/kernel/records';
import { v4 as randomId } from 'uuid';
import { Cipher, randomBytes } from './cipher';
import { type Database, openDatabase, readDevice } from './database';
import { type Access, Keys, newKeyring } from './keys';
import { Store } from './store';
import { StoreError } from './store-error';
import { summarize } from './summarize';
import { Vault } from './vault';

/** An office to start a workstation with: the commands that made it, and who may unlock it. */
export type Founding = {
  officeId: string;
  log: readonly LogEntry[];
  workers: Access[];
  recoveryKey: string;
  syncs: boolean;
};

function recordsBySubject(log: readonly LogEntry[]): Map<string, StoredRecord[]> {
  const bySubject = new Map<string, Map<string, StoredRecord>>();
  for (const { subject, changes } of log) {
    const own = bySubject.get(subject) ?? new Map<string, StoredRecord>();
    for (const record of applyChanges(Records.none.with([...own.values()]), changes))
      own.set(record.id, record);
    bySubject.set(subject, own);
  }
  return new Map([...bySubject].map(([subject, own]) => [subject, [...own.values()]]));
}

/** One database, locked. */
export class Workstation {
  readonly keys: Keys;

  private constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly clock: () => Date,
  ) {
    this.keys = new Keys(database, clock);
  }

  static async open(name: string, catalog: Catalog, clock: () => Date): Promise<Workstation> {
    return new Workstation(await openDatabase(name), catalog, clock);
  }

  async isSetUp(): Promise<boolean> {
    return (await this.database.device.count()) > 0;
  }

  /** All in one transaction, so that an interrupted set-up leaves nothing. It never makes a new key over old data. */
  async setUp({ officeId, log, workers, recoveryKey, syncs }: Founding): Promise<void> {
    if ((await this.isSetUp()) || (await this.database.log.count()) > 0) {
      throw new StoreError('This workstation already holds records.');
    }
    const dataKey = randomBytes(32);
    const keyring = await newKeyring(dataKey, workers, recoveryKey);
    const bySubject = recordsBySubject(log);
    const records = [...bySubject.values()].flat();
    const reference = Records.none.with(records.filter(({ shelf }) => shelf === 'reference'));
    const summaries = [...bySubject]
      .filter(([, own]) => own.some(({ shelf }) => shelf === 'subject'))
      .map(([subject, own]) => summarize(subject, reference.over(own), this.catalog, localDay(this.clock())));
    const vault = new Vault(this.database, await Cipher.fromBytes(dataKey), 0);
    const device = { key: 'device', id: randomId(), officeId, lastNumber: 0, syncs, keyring } as const;
    await vault.write({ records, summaries, log }, device);
  }

  async unlock(workerId: string, passphrase: string): Promise<Store> {
    const { database, catalog, clock } = this;
    const cipher = await Cipher.fromBytes(await this.keys.dataKey({ workerId, passphrase }));
    const { officeId, lastNumber } = await readDevice(database);
    return Store.open({ vault: new Vault(database, cipher, lastNumber), catalog, clock, officeId, workerId });
  }

  /** Only for a database that never syncs, which is the sample county: an office's records are never erased. */
  async eraseSample(): Promise<void> {
    const { database } = this;
    await database.transaction('rw', database.tables, async () => {
      if ((await readDevice(database)).syncs) throw new StoreError("An office's records cannot be erased.");
      await Promise.all(database.tables.map((table) => table.clear()));
    });
  }

  close(): void {
    this.database.close();
  }
}
