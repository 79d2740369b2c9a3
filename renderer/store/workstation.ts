import { localDay } from '@shared/kernel/calendar';
import { Cipher, randomBytes } from '@shared/kernel/cipher';
import type { LogEntry } from '@shared/kernel/log-entry';
import { Records } from '@shared/kernel/records';
import { restoreBackup, writeBackup } from './backup';
import { Cabinet, type Host } from './cabinet';
import { type Database, openDatabase, readDevice } from './database';
import { keepDevice, recoverDevice, setJournalAside } from './journal';
import { type Access, Keys, newKeyring } from './keys';
import { type Connection, NO_PROGRESS } from './link';
import { rebuild } from './rebuild';
import { Store } from './store';
import { StoreError } from './store-error';
import { Turns } from './turns';
import { Vault } from './vault';

/** An office to start a workstation with: the commands that made it, if it is new, and who may unlock it. */
export type Founding = {
  officeId: string;
  log: readonly LogEntry[];
  workers: Access[];
  recoveryKey: string;
  syncs: boolean;
  connection?: Connection;
};

/** One database, locked. */
export class Workstation {
  readonly keys: Keys;
  private turns = new Turns();

  private constructor(
    private readonly database: Database,
    private readonly host: Host,
  ) {
    const { journal, clock } = host;
    // The next unlock tells the worker if the journal cannot be written.
    this.keys = new Keys(
      database,
      clock,
      async () => journal && keepDevice(database, journal).catch(() => undefined),
    );
  }

  static async open(name: string, host: Host): Promise<Workstation> {
    const database = await openDatabase(name);
    if (host.journal) await recoverDevice(database, host.journal);
    return new Workstation(database, host);
  }

  async isSetUp(): Promise<boolean> {
    return (await this.database.device.count()) > 0;
  }

  /** All in one transaction, so that an interrupted set-up leaves nothing. It never makes a new key over old data. */
  async setUp({ officeId, log, workers, recoveryKey, syncs, connection }: Founding): Promise<void> {
    const { database, host } = this;
    if ((await Promise.all(database.tables.map((table) => table.count()))).some(Boolean))
      throw new StoreError('This workstation already holds records.');
    const dataKey = randomBytes(32);
    const keyring = await newKeyring(dataKey, workers, recoveryKey);
    const vault = new Vault(database, await Cipher.fromBytes(dataKey), 0);
    const deviceId = host.newId();
    if (host.journal) await setJournalAside(host.journal, deviceId);
    const queued = log.map((entry, place) => ({
      entry: { ...entry, deviceId },
      place: place + 1,
      isSent: false,
    }));
    const viewpoint = { officeId, deviceId, reference: Records.none, catalog: host.catalog };
    const link = await vault.cipher.seal('link', { deviceId, connection: connection ?? null });
    const batch = await rebuild({ queued }, vault, viewpoint, localDay(host.clock()));
    await vault.write(
      { ...batch, progress: { ...NO_PROGRESS, isPartial: log.length === 0 } },
      {
        key: 'device',
        officeId,
        lastPlace: 0,
        syncs,
        keyring,
        link,
      },
    );
  }

  async unlock(workerId: string, passphrase: string): Promise<Store> {
    const { database, host } = this;
    const cipher = await Cipher.fromBytes(await this.keys.dataKey({ workerId, passphrase }));
    await this.turns.end();
    this.turns = new Turns();
    const { officeId, lastPlace, syncs } = await readDevice(database);
    return Store.open(
      await Cabinet.open(host, this.turns, new Vault(database, cipher, lastPlace), { id: officeId, syncs }),
      workerId,
    );
  }

  backUp(): Promise<Uint8Array> {
    return writeBackup(this.database);
  }

  restore(backup: Uint8Array): Promise<void> {
    return restoreBackup(this.database, backup);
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
