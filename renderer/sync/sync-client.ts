import { sha256 } from '@shared/kernel/cipher';
import type { Http } from '@shared/platform';
import type { Endpoint } from '@shared/sync/endpoint';
import { fromBase64, toBase64 } from '@shared/sync/packing';
import { Problem } from '@shared/sync/problem';
import { enroll, exchange, fetchFile, sendFiles } from '@shared/sync/protocol';
import { type Connection, type Store, StoreError } from '../store';
import { becomeCopy, enrollmentOf } from './identity';
import { call, NoLine } from './line';

/** A batch grows while the line holds, and shrinks when it breaks, so that even a poor line gets something through. */
export type Sizes = { least: number; first: number; most: number };
const KILOBYTES: Sizes = { least: 16, first: 256, most: 2048 };
/** A worker is waiting at the printer, and a marked copy will do. */
const FILE_WAIT_MS = 8000;
const MOST_IDLE_ROUNDS = 3;
const STALE = 'An answer to another request came back. A proxy may be keeping old ones.';

/** Talks to headquarters over a line. It may be cut off anywhere: each step is whole, and the next try goes on from it. */
export class SyncClient {
  private kilobytes: number;
  private tidiedOn = '';

  constructor(
    private readonly store: Store,
    private readonly http: Http,
    private readonly newId: () => string,
    private readonly sizes = KILOBYTES,
  ) {
    this.kilobytes = sizes.first;
    store.replica.fetchFile = (hash) => this.findFile(hash);
  }

  /** Any request, as this workstation and the worker at it. */
  async ask<Output, Given>(
    endpoint: Endpoint<unknown, Output, Given>,
    input: NoInfer<Given>,
  ): Promise<Output> {
    const { address, secret } = this.connection();
    if (!address) throw new NoLine('This workstation syncs by file, and has no address for headquarters.');
    return call({ http: this.http, address, secret, workerId: this.store.workerId }, endpoint, input);
  }

  /** Sends and fetches until both sides agree. It throws what stopped it. */
  async sync(signal?: AbortSignal): Promise<void> {
    try {
      await this.exchangeAll(signal).catch(async (error: unknown) => {
        if (!(error instanceof Problem && error.kind === 'copied')) throw error;
        await becomeCopy(this.store.replica, this.connection(), this.newId());
        await this.exchangeAll(signal);
      });
    } catch (error) {
      if (error instanceof NoLine || (error instanceof Problem && error.kind === 'too-large'))
        this.kilobytes = Math.max(this.sizes.least, Math.floor(this.kilobytes / 4));
      throw error;
    } finally {
      await this.store.refresh();
    }
  }

  private connection(): Connection {
    const { connection } = this.store.replica.standing.get().link;
    if (!connection) throw new StoreError('This workstation is not connected to headquarters.');
    return connection;
  }

  private async exchangeAll(signal?: AbortSignal): Promise<void> {
    const { replica } = this.store;
    const enrollment = enrollmentOf(replica);
    if (enrollment) {
      const { deviceId } = await this.ask(enroll, enrollment);
      signal?.throwIfAborted();
      if (deviceId !== enrollment.deviceId) throw new NoLine(STALE);
      await replica.setLink({ ...this.connection(), proof: null });
    }
    let now = '';
    for (let hasMore = true, idleRounds = 0; hasMore; ) {
      const { request, round } = await replica.outgoing(this.kilobytes);
      const reply = await this.ask(exchange, request);
      // After a lock, the next unlock owns the database.
      signal?.throwIfAborted();
      if (reply.id !== request.id) throw new NoLine(STALE);
      hasMore = await replica.receive(reply, round, false);
      now = reply.now;
      if (hasMore) this.kilobytes = Math.min(this.sizes.most, this.kilobytes * 2);
      const isFruitful =
        reply.pages.office.items.length + reply.pages.statewide.items.length > 0 ||
        (await replica.countQueued()) < request.waiting;
      idleRounds = isFruitful ? 0 : idleRounds + 1;
      if (hasMore && idleRounds > MOST_IDLE_ROUNDS)
        throw new NoLine('Headquarters answers, but does not confirm what it is sent.');
    }
    await this.sendFiles(signal);
    if (this.tidiedOn !== now.slice(0, 10)) await replica.tidy(new Date(now));
    this.tidiedOn = now.slice(0, 10);
  }

  private async sendFiles(signal?: AbortSignal): Promise<void> {
    const { replica } = this.store;
    for (
      let files = await replica.unsentFiles(this.kilobytes);
      files.length > 0;
      files = await replica.unsentFiles(this.kilobytes)
    ) {
      await this.ask(sendFiles, { files: files.map(toBase64) });
      signal?.throwIfAborted();
      // Headquarters asks again for any that it did not keep.
      await replica.noteFilesSent(await Promise.all(files.map(sha256)));
    }
  }

  private async findFile(hash: string): Promise<Uint8Array | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tooLate = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), FILE_WAIT_MS);
    });
    const fetched = this.ask(fetchFile, { hash }).then(
      ({ file }) => fromBase64(file),
      () => undefined,
    );
    return Promise.race([fetched, tooLate]).finally(() => clearTimeout(timer));
  }
}
