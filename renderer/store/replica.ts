import { addDays, localDay } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import { STATEWIDE } from '@shared/kernel/scopes';
import { plural } from '@shared/kernel/text';
import { type FeedItem, filesNamedBy, rulingsIn } from '@shared/sync/feed';
import {
  COMMANDS_PER_BATCH,
  DAYS_KEPT,
  type ExchangeReply,
  type ExchangeRequest,
  type Sent,
} from '@shared/sync/protocol';
import type { Batch, Queued } from './batch';
import { type Cabinet, referenceAfter, type Standing } from './cabinet';
import { forgetDeparted } from './forget-departed';
import type { Connection } from './link';
import type { Observed } from './observed';
import { isDrained, progressAfter } from './progress';
import { type Movement, rebuild } from './rebuild';
import { StoreError } from './store-error';

/** A request, and the `round` that its reply must be handed in with. */
export type Outgoing = { request: ExchangeRequest; round: number };

/** The side of the store that sync works on. It knows nothing of how a request travels. */
export class Replica {
  readonly standing: Observed<Standing>;
  /** Set by whoever can reach headquarters, for a letter file that another workstation made. */
  fetchFile?: (hash: string) => Promise<Uint8Array | undefined>;

  constructor(private readonly cabinet: Cabinet) {
    this.standing = cabinet.standing;
  }

  get officeId(): string {
    return this.cabinet.office.id;
  }

  /** A new `deviceId` is a new workstation to headquarters, whose numbers start afresh. */
  setLink(connection: Connection, deviceId?: string): Promise<void> {
    const { cabinet } = this;
    return cabinet.enqueue(async () => {
      const { link, progress } = cabinet.standing.get();
      await cabinet.commit({
        link: { deviceId: deviceId ?? link.deviceId, connection },
        progress: deviceId ? { ...progress, round: progress.round + 1, lastNumber: null } : progress,
      });
      await cabinet.withJournal((journal) => journal.catchUp());
    });
  }

  /** The head of the outbox, to about this size, with the cursors. */
  outgoing(kilobytes: number): Promise<Outgoing> {
    const { host, vault, office, standing } = this.cabinet;
    return this.cabinet.enqueue(async () => {
      const { round, epoch, lastNumber } = standing.get().progress;
      const request = {
        id: host.newId(),
        epoch,
        today: localDay(host.clock()),
        lastNumber,
        commands: await this.nextCommands(kilobytes * 1024),
        waiting: await this.countQueued(),
        cursors: { office: await vault.cursor(office.id), statewide: await vault.cursor(STATEWIDE) },
        kilobytes,
      };
      return { request, round };
    });
  }

  countQueued(): Promise<number> {
    return this.cabinet.vault.database.outbox.count();
  }

  checkRound(round: number): void {
    if (round !== this.standing.get().progress.round)
      throw new StoreError(
        'This reply is out of date: it has been opened before, or the workstation has synced since. Nothing is lost.',
      );
  }

  /** SYN-11: a reply is taken in whole, with the cursors that follow from it. Gives whether more remains to be done. */
  receive(reply: ExchangeReply, round: number, isByFile: boolean): Promise<boolean> {
    const { cabinet } = this;
    const { outbox } = cabinet.vault.database;
    return cabinet.enqueue(async () => {
      this.checkRound(round);
      const was = cabinet.standing.get().progress;
      const receipted = await outbox
        .where('id')
        .anyOf(reply.receipts.map(({ id }) => id))
        .toArray();
      const away = new Set(
        reply.receipts
          .filter(({ filed }) => filed === 'elsewhere' || filed === 'nowhere')
          .map(({ id }) => id),
      );
      const batch = await this.rebuilt({
        ...(await this.following(reply)),
        dequeued: receipted.filter(({ id }) => away.has(id)).map(({ place }) => place),
        touched: receipted.map(({ subject }) => subject),
      });
      const held = await cabinet.vault.database.files.where('hash').anyOf(reply.wantedFiles).primaryKeys();
      const progress = progressAfter(was, reply, {
        now: cabinet.host.clock(),
        isByFile,
        unsentFiles: held,
        deviceId: cabinet.viewpoint.deviceId,
      });
      // Only a whole feed tells what headquarters lacks, or who is inactive today.
      const workers = referenceAfter(cabinet.snapshot.get().reference, batch).all(workerKind);
      const whole = isDrained(reply) && { sendsAgain: true, workers };
      await cabinet.commit({ ...batch, ...whole, sent: receipted.map(({ place }) => place), progress });
      if (whole && batch.records?.some(({ kind }) => kind === workerKind.name))
        await cabinet.withJournal((journal) => journal.catchUp());
      return !whole || (await this.countQueued()) > 0;
    });
  }

  /** The next letter files that headquarters lacks, to about this size. With them go those of `commands`, which it has yet to ask for. */
  async unsentFiles(kilobytes: number, commands: readonly Sent[] = []): Promise<Uint8Array[]> {
    const others = filesNamedBy(commands, this.cabinet.host.catalog);
    const files: Uint8Array[] = [];
    let room = kilobytes * 1024;
    for (const hash of [...this.standing.get().progress.unsentFiles, ...others]) {
      if (room <= 0) break;
      const bytes = await this.cabinet.vault.findFile(hash);
      if (bytes) files.push(bytes);
      room -= bytes?.length ?? 0;
    }
    return files;
  }

  noteFilesSent(hashes: readonly string[]): Promise<void> {
    return this.cabinet.enqueue(() => {
      const { progress } = this.standing.get();
      const unsentFiles = progress.unsentFiles.filter((hash) => !hashes.includes(hash));
      return this.cabinet.commit({ progress: { ...progress, unsentFiles } });
    });
  }

  /** Once headquarters has everything, drops what was kept only to outlast a restore. `now` is headquarters' clock. */
  tidy(now: Date): Promise<void> {
    const { cabinet } = this;
    return cabinet.enqueue(async () => {
      if ((await this.countQueued()) + this.standing.get().progress.unsentFiles.length > 0) return;
      const day = addDays(localDay(now), -DAYS_KEPT);
      await cabinet.commit(await forgetDeparted(cabinet, day));
      await cabinet.withJournal((journal) => journal.forgetBefore(day));
    });
  }

  /** IDB-1: brings back what the database has lost, and writes down what the journal has missed. */
  squareWithJournal(): Promise<void> {
    const { cabinet } = this;
    return cabinet.enqueue(async () => {
      const recovered = await cabinet.withJournal((journal) => journal.recover());
      if (!recovered) return;
      const { queued, files, unreadable } = recovered;
      // A failure here stops the unlock: new work would take the places of what is only in the journal.
      if (queued.length > 0) {
        const progress = { ...this.standing.get().progress, lastNumber: null, lastSyncAt: null };
        await cabinet.commit({ ...(await this.rebuilt({ queued })), files, progress });
      }
      if (queued.length + unreadable > 0) {
        const lost =
          unreadable > 0
            ? ` ${plural(unreadable, 'entry', 'entries')} could not be read. Check your latest work.`
            : '';
        const text = `This workstation's database was damaged or erased. Its own work has been brought back from the journal.${lost}`;
        this.standing.update({ journalNotice: { tone: lost ? 'problem' : 'plain', text } });
      }
      await cabinet.withJournal((journal) => journal.catchUp());
    });
  }

  private rebuilt(movement: Movement): Promise<Batch> {
    const { vault, viewpoint, host } = this.cabinet;
    return rebuild(movement, vault, viewpoint, localDay(host.clock()));
  }

  /** Nothing goes while an earlier batch has yet to show in the feeds, so commands always arrive in their order. */
  private async nextCommands(room: number): Promise<Sent[]> {
    const { vault } = this.cabinet;
    const { outbox } = vault.database;
    if ((await outbox.where({ isSent: 1 }).count()) > 0) return [];
    const places: number[] = [];
    let size = 0;
    await outbox
      .limit(COMMANDS_PER_BATCH)
      .until(() => size >= room)
      .each(({ place, sealed }) => {
        places.push(place);
        size += sealed.data.length;
      });
    return (await vault.queuedAt(places)).map(({ entry, objection, seal }) => ({ entry, objection, seal }));
  }

  /** SYN-5: items that headquarters no longer has go back into the outbox, in the order in which it first took them. */
  private async following({ pages }: ExchangeReply): Promise<Movement> {
    const { vault, office } = this.cabinet;
    const undone: FeedItem[] = [];
    for (const [scope, { after, items }] of [
      [STATEWIDE, pages.statewide],
      [office.id, pages.office],
    ] as const) {
      const held = await vault.lastVersion(scope);
      if (
        after > held ||
        items.some((item, place) => item.scope !== scope || item.version !== after + place + 1)
      )
        throw new StoreError(
          "Headquarters' reply does not follow on from what this workstation holds. Nothing was changed.",
        );
      undone.push(...(await vault.itemsAfter(scope, after)));
    }
    const rulings = undone.flatMap(rulingsIn);
    const first =
      Math.min(0, (await vault.database.outbox.toCollection().first())?.place ?? 0) - rulings.length;
    const queued = rulings.map(
      (ruling, place): Queued => ({
        ...ruling,
        place: first + place,
        isSent: true,
      }),
    );
    return { undone, queued, items: [...pages.statewide.items, ...pages.office.items] };
  }
}
