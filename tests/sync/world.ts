import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { catalog } from '@shared/features';
import { setUpOffice } from '@shared/features/office';
import { localDay } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import { countingIds, MemoryOffice } from '@shared/kernel/memory-office';
import { PROGRAMS } from '@shared/kernel/packs';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import type { Http, Journal } from '@shared/platform';
import { Dexie } from 'dexie';
import type { FastifyInstance } from 'fastify';
import { beforeAll } from 'vitest';
import { backUp, restore } from '../../central/backup';
import { type Central, openCentral } from '../../central/central';
import { makeCode } from '../../central/devices/codes';
import { buildServer, type ServerOptions } from '../../central/http/server';
import type { TestPostgres } from '../../central/postgres/postgres.fixture';
import { type Founding, type Store, Workstation } from '../../renderer/store';
import { newConnection, SyncClient } from '../../renderer/sync';
import type { Sizes } from '../../renderer/sync/sync-client';
import { emptyIndexedDb } from '../support/indexed-db';

export const PASSPHRASE = 'plum lantern orchard';
export const ADDRESS = { line1: '1 Example Lane', city: 'Sampleton', state: 'VA', zip: '24000' };
const URL = 'http://127.0.0.1';
const DAY = 86_400_000;

export function memoryJournal(
  files = new Map<string, Uint8Array>(),
): Journal & { files: Map<string, Uint8Array> } {
  return {
    files,
    list: async () => [...files.keys()],
    read: async (name) => files.get(name),
    write: async (name, bytes) => void files.set(name, new Uint8Array(bytes)),
    remove: async (name) => void files.delete(name),
  };
}

/** Makes passphrases cheap to try, for a file of tests that unlock hundreds of times. */
export function weakenPassphrases(): void {
  const { subtle } = crypto;
  const { deriveKey } = subtle;
  beforeAll(() => {
    subtle.deriveKey = (method, ...rest) =>
      deriveKey.call(subtle, { ...(method as Pbkdf2Params), iterations: 1 }, ...rest);
    return () => {
      subtle.deriveKey = deriveKey;
    };
  });
}

/** One computer: the real store and sync client, with a line and a clock that the test controls. */
export class Desk {
  workstation: Workstation;
  store: Store;
  client: SyncClient;
  journal = memoryJournal();
  /** Stands between the client and headquarters. */
  line: (send: Http) => Http = (send) => send;
  daysOff = 0;
  private database: string;

  constructor(
    readonly world: World,
    readonly name: string,
    public workerId: string,
  ) {
    this.database = world.newId();
  }

  get officeId(): string {
    return this.store.officeId;
  }

  get deviceId(): string {
    return this.store.replica.standing.get().link.deviceId;
  }

  get secret(): string {
    return this.store.replica.standing.get().link.connection.secret;
  }

  async open(): Promise<void> {
    const { world, journal } = this;
    this.workstation?.close();
    const clock = () => new Date(world.now.getTime() + this.daysOff * DAY);
    this.workstation = await Workstation.open(this.database, { catalog, clock, newId: world.newId, journal });
  }

  async unlock(workerId = this.workerId): Promise<this> {
    this.workerId = workerId;
    this.store = await this.workstation.unlock(workerId, PASSPHRASE);
    this.client = new SyncClient(
      this.store,
      (request) => this.line(this.world.http)(request),
      this.world.newId,
      this.world.sizes,
    );
    return this;
  }

  async restart(): Promise<this> {
    await this.open();
    return this.unlock();
  }

  /** IDB-1: the database reopens empty, and the journal is still there. */
  async wipe(): Promise<void> {
    this.workstation.close();
    await Dexie.delete(this.database);
    await this.restart();
  }

  /** SYN-6: the whole profile, on another computer. */
  async clone(name: string): Promise<Desk> {
    const copy = new Desk(this.world, name, this.workerId);
    await copy.open();
    await copy.workstation.restore(await this.workstation.backUp());
    copy.journal = memoryJournal(new Map(this.journal.files));
    return copy.restart();
  }

  sync(): Promise<void> {
    return this.client.sync();
  }

  async must<Result>(
    command: Command<unknown, Result, unknown>,
    input: unknown,
    extras = {},
  ): Promise<Result> {
    const outcome = await this.store.run(command, input, extras);
    if (!outcome.ok)
      throw new Error(`${command.name}: ${outcome.refusals.map(({ message }) => message).join(' ')}`);
    return outcome.result;
  }

  async connect(code: string, address: string | null = URL): Promise<void> {
    await this.store.replica.setLink(newConnection(address, this.name, code), this.world.newId());
  }
}

type Options = { sizes?: Sizes; server?: ServerOptions };

/** Headquarters on real PostgreSQL, reached without a socket, and any number of workstations. Its ids repeat from run to run. */
export class World {
  now = new Date(2026, 7, 10, 9);
  readonly newId = countingIds();
  readonly sizes?: Sizes;
  central: Central;
  app: FastifyInstance;
  database: { name: string; url: string };
  private readonly leftovers: (() => Promise<void>)[] = [];

  private constructor(
    readonly postgres: TestPostgres,
    private readonly options: Options,
  ) {
    this.sizes = options.sizes;
  }

  static async start(postgres: TestPostgres, options: Options = {}): Promise<World> {
    // Each world has its own IndexedDB, which goes with it.
    emptyIndexedDb();
    const world = new World(postgres, options);
    world.database = await postgres.createDatabase();
    await world.startHeadquarters();
    return world;
  }

  get act() {
    return { who: 'A test', at: this.now };
  }

  readonly http: Http = async ({ url, method, headers, body }) => {
    const answer = await this.app.inject({
      url: url.slice(URL.length),
      method,
      headers,
      payload: body && Buffer.from(body),
    });
    return { status: 'answered', code: answer.statusCode, body: answer.rawPayload };
  };

  async startHeadquarters(): Promise<void> {
    this.central = await openCentral(this.database.url, catalog, () => this.now);
    this.app = await buildServer(this.central, {
      rates: { credential: 1e9, stranger: 1e9 },
      ...this.options.server,
    });
  }

  async stopHeadquarters(): Promise<void> {
    await this.app.close();
    await this.central.db.destroy();
  }

  async end(): Promise<void> {
    await this.stopHeadquarters();
    await this.postgres.dropDatabase(this.database.name);
    for (const remove of this.leftovers) await remove();
  }

  /**
   * SYN-5. Gives the way to put headquarters back as it is now. Unless it `isProper`, that is by a copy of the
   * database itself, so the epoch stays the same and no workstation is suspended.
   */
  async backUp({ isProper }: { isProper: boolean }): Promise<() => Promise<unknown>> {
    if (isProper) {
      const folder = await mkdtemp(join(tmpdir(), 'countyline-world-'));
      this.leftovers.push(() => rm(folder, { recursive: true }));
      const file = join(folder, 'backup');
      await backUp(this.central.db, file, { act: this.act });
      return () => restore(this.central.db, file, { act: this.act, replace: true });
    }
    await this.stopHeadquarters();
    const copy = await this.postgres.createDatabase(this.database.name);
    this.leftovers.push(() => this.postgres.dropDatabase(copy.name));
    await this.startHeadquarters();
    return async () => {
      await this.stopHeadquarters();
      await this.postgres.dropDatabase(this.database.name);
      this.database = await this.postgres.createDatabase(copy.name);
      await this.startHeadquarters();
    };
  }

  passDays(days: number): void {
    this.now = new Date(this.now.getTime() + days * DAY);
  }

  async code(officeId: string | null = null, workerId: string | null = null): Promise<string> {
    return (await makeCode(this.central.db, this.act, { label: 'A test', officeId, workerId, days: 7 })).code;
  }

  /** A new office on its first workstation, which has never met headquarters. */
  async loneOffice(name: string, officeId = this.newId()): Promise<Desk> {
    const workerId = this.newId();
    const office = new MemoryOffice({ officeId, workerId, today: localDay(this.now), newId: this.newId });
    office.must(setUpOffice, {
      office: {
        id: officeId,
        name: `${name} County`,
        locality: '161',
        address: ADDRESS,
        phone: '5405550100',
        programs: PROGRAMS.map(({ id }) => id),
      },
      worker: { id: workerId, name: `${name} Supervisor` },
    });
    return this.setUp(name, workerId, { officeId, log: office.log });
  }

  async office(name: string): Promise<Desk> {
    const desk = await this.loneOffice(name);
    await desk.connect(await this.code());
    await desk.sync();
    return desk;
  }

  /** The first workstation of headquarters' own staff. */
  async staff(): Promise<Desk> {
    const desk = await this.loneOffice('Central', HEADQUARTERS);
    await desk.connect(await this.code(HEADQUARTERS));
    await desk.sync();
    return desk;
  }

  /** A further workstation in the office of another. */
  async join(
    name: string,
    { officeId, workerId: supervisorId }: Desk,
    workerId = supervisorId,
  ): Promise<Desk> {
    const connection = newConnection(URL, name, await this.code(officeId, workerId));
    const desk = await this.setUp(name, workerId, { officeId, log: [], connection });
    await desk.sync();
    return desk;
  }

  private async setUp(
    name: string,
    workerId: string,
    founding: Pick<Founding, 'officeId' | 'log' | 'connection'>,
  ): Promise<Desk> {
    const desk = new Desk(this, name, workerId);
    await desk.open();
    const workers = [{ workerId, name, passphrase: PASSPHRASE }];
    await desk.workstation.setUp({ ...founding, workers, recoveryKey: 'RECOVERY', syncs: true });
    return desk.unlock();
  }
}
