import type { Day } from '@shared/kernel/calendar';
import type { Catalog } from '@shared/kernel/catalog';
import type { Sealed } from '@shared/kernel/cipher';
import { filesIn } from '@shared/kernel/log-entry';
import type { Journal } from '@shared/platform';
import { rulingsIn } from '@shared/sync/feed';
import { PLACE_OF, type Queued } from './batch';
import { DATABASE_VERSION, type Database, type Device, type Rows, readDevice } from './database';
import { NEWER_RECORDS, StoreError } from './store-error';
import { fromBytes, toBytes } from './stored-bytes';
import type { Vault } from './vault';

const DEVICE = 'device';
const COMMAND = /^command-(\d+)-(\d+)-(\d{4}-\d\d-\d\d)$/;

/** The commands of one save with their letter files, sealed as they are in the database. */
type Page = { commands: Sealed[]; files: Rows['files'][] };
/** `first` and `last` are places in the outbox. */
type Listed = { name: string; first: number; last: number; day: Day };

const placesOf = ({ first, last }: Listed): number[] =>
  Array.from({ length: last - first + 1 }, (_, count) => first + count);

export type Recovered = { queued: Queued[]; files: Uint8Array[]; unreadable: number };

/** The wrapped keys and the link. */
export async function keepDevice(database: Database, journal: Journal): Promise<void> {
  await journal.write(DEVICE, toBytes({ version: DATABASE_VERSION, device: await readDevice(database) }));
}

/** IDB-1: a damaged database reopens empty. With its keys back, the next unlock brings back the rest. */
export async function recoverDevice(database: Database, journal: Journal): Promise<void> {
  const isEmpty = (await database.device.count()) === 0;
  // A sound database opens without its journal, but must not write over a newer one.
  const bytes = await (isEmpty ? journal.read(DEVICE) : journal.read(DEVICE).catch(() => undefined));
  if (!bytes) return;
  const { version = 0, device } = readKeys(bytes);
  if (version > DATABASE_VERSION) throw new StoreError(NEWER_RECORDS);
  if (isEmpty && device?.keyring) await database.device.add({ ...device, lastPlace: 0 });
}

/** Damaged keys must not stop the start: restoring a backup brings the same keys, and with them the rest. */
function readKeys(bytes: Uint8Array): { version?: number; device?: Device } {
  try {
    return Object(fromBytes(bytes));
  } catch {
    return {};
  }
}

/** A new data key cannot read what an old one left. It is kept under other names, out of the new commands' way. */
export async function setJournalAside(journal: Journal, mark: string): Promise<void> {
  for (const name of (await journal.list()).filter((each) => COMMAND.test(each))) {
    await journal.write(`old-${mark}-${name}`, (await journal.read(name)) ?? new Uint8Array());
    await journal.remove(name);
  }
}

/** A second copy, outside IndexedDB, of each command that was saved here. */
export class CommandJournal {
  constructor(
    private readonly journal: Journal,
    private readonly vault: Vault,
    private readonly catalog: Catalog,
  ) {}

  /** Their places follow each other. */
  async keep(queued: readonly Queued[]): Promise<void> {
    const { outbox, files } = this.vault.database;
    const [first, last] = [queued[0], queued.at(-1)];
    if (!first || !last) return;
    const rows = await outbox.where('place').between(first.place, last.place, true, true).toArray();
    const hashes = queued.flatMap(({ entry }) => filesIn(entry, this.catalog));
    const page: Page = {
      commands: rows.map(({ sealed }) => sealed),
      files: (await files.bulkGet(hashes)).filter((file) => file !== undefined),
    };
    await this.journal.write(`command-${first.place}-${last.place}-${last.entry.day}`, toBytes(page));
  }

  /** Makes good what a crash or a full disk kept from being written. */
  async catchUp(): Promise<void> {
    const { database } = this.vault;
    await keepDevice(database, this.journal);
    const kept = new Set((await this.list()).flatMap(placesOf));
    const missing = (await database.outbox.where('place').above(0).primaryKeys()).filter(
      (place) => !kept.has(place),
    );
    for (const queued of await this.vault.queuedAt(missing)) await this.keep([queued]);
  }

  /** The commands that the database has lost. They count as sent until the feeds have shown which were. */
  async recover(): Promise<Recovered> {
    const { cipher, lastPlace } = this.vault;
    const recovered: Recovered = { queued: [], files: [], unreadable: 0 };
    for (const listed of (await this.list()).filter(({ first }) => first > lastPlace)) {
      try {
        const { queued, files } = await this.read(listed);
        recovered.queued.push(...queued.map((each) => ({ ...each, isSent: true })));
        for (const file of files)
          recovered.files.push(await cipher.openBytes(PLACE_OF.files(file), file.sealed));
      } catch {
        recovered.unreadable += placesOf(listed).length;
      }
    }
    return recovered;
  }

  /** Only for when headquarters has everything. A command's age counts from its ruling, since any backup before that lacks it. */
  async forgetBefore(day: Day): Promise<void> {
    for (const each of await this.list()) {
      if (each.day >= day) continue;
      const entry = (await this.read(each).catch(() => undefined))?.queued.at(-1)?.entry;
      const items = entry ? await this.vault.itemsAbout(entry.subject) : [];
      const filed = items.find((item) => rulingsIn(item).some((ruling) => ruling.entry.id === entry?.id));
      // The later ones were sent later still.
      if (filed && filed.at >= day) return;
      await this.journal.remove(each.name);
    }
  }

  private async read({ name, first }: Listed): Promise<{ queued: Queued[]; files: Page['files'] }> {
    const { commands, files } = fromBytes<Page>((await this.journal.read(name)) ?? new Uint8Array());
    const opening = commands.map((sealed, count) =>
      this.vault.cipher.open<Queued>(PLACE_OF.outbox({ place: first + count }), sealed),
    );
    return { queued: await Promise.all(opening), files };
  }

  private async list(): Promise<Listed[]> {
    const listed = (await this.journal.list()).flatMap((name) => {
      const [, first, last, day] = COMMAND.exec(name) ?? [];
      return day ? { name, first: Number(first), last: Number(last), day } : [];
    });
    return listed.sort((a, b) => a.first - b.first);
  }
}
