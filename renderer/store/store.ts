import { localDay } from '@shared/kernel/calendar';
import { applyChanges } from '@shared/kernel/changes';
import { sha256 } from '@shared/kernel/cipher';
import {
  type Command,
  decide,
  type Occasion,
  type Outcome,
  PERMISSION_RULE,
  subjectOf,
} from '@shared/kernel/command';
import { entryFor, type LogEntry } from '@shared/kernel/log-entry';
import { type Worker, workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { type Finding, INPUT_RULE } from '@shared/kernel/refusal';
import { latestEdition } from '@shared/kernel/standards';
import { type Conflict, maySettle } from '@shared/sync/conflicts';
import { isFact } from '@shared/sync/judge';
import type { View } from '@shared/sync/view';
import { type Cabinet, type Snapshot, understood } from './cabinet';
import { Drafts, type FormDraft } from './drafts';
import { Replica } from './replica';
import { markedIncomplete, stampFor, summarize } from './summarize';

const SUMMARIES_PER_WRITE = 100;

type Extras = {
  /** Kept under their hashes, together with the command. */
  files?: readonly Uint8Array[];
  /** The path of the form that this save completes. */
  finishes?: string;
  /** The conflict that the command redoes or withdraws. */
  settles?: Conflict;
};

/** An unlocked workstation in the hands of one worker. It knows records and commands, and no feature. */
export class Store {
  readonly officeId: string;
  readonly drafts: Drafts;
  readonly replica: Replica;
  readonly snapshot: () => Snapshot;
  readonly subscribe: (listener: () => void) => () => void;

  private constructor(
    private readonly cabinet: Cabinet,
    readonly workerId: string,
    drafts: FormDraft[],
  ) {
    this.officeId = cabinet.office.id;
    this.drafts = new Drafts(drafts, workerId, cabinet.vault, (work) => cabinet.enqueue(work));
    this.replica = new Replica(cabinet);
    this.snapshot = cabinet.snapshot.get;
    this.subscribe = cabinet.snapshot.subscribe;
  }

  static async open(cabinet: Cabinet, workerId: string): Promise<Store> {
    const store = new Store(cabinet, workerId, await cabinet.vault.drafts(workerId));
    await store.replica.squareWithJournal();
    await store.refresh();
    return store;
  }

  /** A subject's records, over the reference records. */
  async load(subject: string): Promise<Records> {
    const { vault, host } = this.cabinet;
    const records = understood(await vault.records(subject), host.catalog);
    return this.snapshot().reference.over(records);
  }

  /** What `run` would do now, with nothing saved. */
  preview<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    records: Records,
    settles?: Conflict,
  ): Outcome<Result> {
    return decide(command, given, records, this.occasion(records, settles));
  }

  /** Once this resolves with success, the change and its place in the outbox are on disk. */
  async run<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    extras: Extras = {},
  ): Promise<Outcome<Result>> {
    const outcome = await this.cabinet.enqueue(() => this.save(command, given, extras));
    // A new standard can change every member's worklist. The save stands even if that fails, and the next refresh tells.
    if (outcome.ok && outcome.changes.some(({ shelf }) => shelf === 'reference'))
      await this.refresh().catch(() => undefined);
    return outcome;
  }

  /** Each is saved on its own, and the screens, whose lists grow with the caseload, are drawn once for all. */
  runEach<Result>(
    command: Command<unknown, Result, unknown>,
    inputs: readonly unknown[],
  ): Promise<Outcome<Result>[]> {
    return this.cabinet.snapshot.inOneUpdate(async () => {
      const outcomes: Outcome<Result>[] = [];
      for (const given of inputs) outcomes.push(await this.run(command, given));
      return outcomes;
    });
  }

  /** Catches up with the calendar, and computes again the summaries that it or new standards have outdated. */
  async refresh(): Promise<void> {
    const { cabinet } = this;
    const { catalog, clock } = cabinet.host;
    const today = localDay(clock());
    if (today !== this.snapshot().today) cabinet.snapshot.update({ today });
    const stamp = stampFor(catalog, this.snapshot().reference, today);
    const stale = [...this.snapshot().summaries.values()].filter((summary) => summary.stamp !== stamp);
    for (let done = 0; done < stale.length; done += SUMMARIES_PER_WRITE) {
      await cabinet.enqueue(async () => {
        // A sync may have taken a member away meanwhile.
        const present = stale
          .slice(done, done + SUMMARIES_PER_WRITE)
          .filter(({ subject }) => this.snapshot().summaries.has(subject));
        const summaries = await Promise.all(
          present.map((old) =>
            this.load(old.subject).then(
              (records) => summarize(old.subject, records, catalog, today),
              // One member's damaged record must not keep the office from all the others.
              () => markedIncomplete({ ...old, stamp }),
            ),
          ),
        );
        await cabinet.commit({ summaries });
      });
    }
  }

  /** A subject's history, oldest first, with its open conflicts. */
  view(subject: string): Promise<View> {
    return this.cabinet.enqueue(() => this.cabinet.view(subject));
  }

  /** The changes that headquarters has yet to confirm, newest first. */
  async waiting(offset: number, limit: number): Promise<LogEntry[]> {
    return (await this.cabinet.vault.waiting(offset, limit)).map(({ entry }) => entry);
  }

  /** From this workstation or, failing that, from headquarters. */
  async findFile(hash: string): Promise<Uint8Array | undefined> {
    const own = await this.cabinet.vault.findFile(hash);
    if (own) return own;
    const fetched = await this.replica.fetchFile?.(hash);
    if (!fetched || (await sha256(fetched)) !== hash) return undefined;
    await this.cabinet.enqueue(() => this.cabinet.commit({ files: [fetched] }));
    return fetched;
  }

  /** Resolves when everything asked of the store so far is on disk. */
  settled(): Promise<void> {
    return this.cabinet.enqueue(async () => {});
  }

  private async save<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    { files, finishes, settles }: Extras,
  ): Promise<Outcome<Result>> {
    const { cabinet } = this;
    const { catalog, clock } = cabinet.host;
    const found = subjectOf(command, given);
    if (!found.ok) return found;
    const before = await this.load(found.subject);
    const occasion = this.occasion(before, settles);
    const outcome = decide(command, given, before, occasion);
    if (!outcome.ok) return outcome;
    const refusal = settles && this.refusalToSettle(settles, outcome.worker);
    if (refusal) return { ok: false, refusals: [refusal] };

    const { subject, changes, after } = outcome;
    const entry: LogEntry = {
      ...entryFor(command, occasion, outcome, clock().toISOString()),
      deviceId: cabinet.viewpoint.deviceId,
      after: command.adds || changes.length === 0 ? undefined : await this.lastUnconfirmed(subject),
      seen: await cabinet.vault.lastVersion(this.officeId),
      resolves: settles?.entry.id,
    };
    const queued = { entry, place: cabinet.vault.lastPlace + 1, isSent: false };
    const records = applyChanges(before, changes);
    const workers = records.some(({ kind }) => kind === workerKind.name) ? after.all(workerKind) : undefined;
    await cabinet.commit({
      records,
      summaries: records.some(({ shelf }) => shelf === 'subject')
        ? [summarize(subject, after, catalog, occasion.day)]
        : [],
      settled: settles && [{ subject, id: settles.entry.id }],
      queued: [queued],
      files,
      workers,
      finishes: finishes && this.drafts.keyOf(finishes),
    });
    if (finishes) this.drafts.forget(finishes);
    await cabinet.withJournal((journal) => (workers ? journal.catchUp() : journal.keep(queued)));
    return outcome;
  }

  private refusalToSettle(conflict: Conflict, worker: Worker): Finding | undefined {
    if (!this.snapshot().conflicts.some(({ id }) => id === conflict.entry.id))
      return { rule: INPUT_RULE, message: 'This conflict has been settled meanwhile.' };
    return maySettle(worker, conflict)
      ? undefined
      : { rule: PERMISSION_RULE, message: 'Only a supervisor can settle this.' };
  }

  /** The unconfirmed change that a new one on this subject builds on. */
  private async lastUnconfirmed(subject: string): Promise<string | undefined> {
    // Usually nothing is waiting, and the history need not be decrypted.
    if (
      (await this.cabinet.vault.database.outbox
        .where({ subject })
        .and(({ isChange }) => isChange === 1)
        .count()) === 0
    )
      return undefined;
    const { history } = await this.cabinet.view(subject);
    const { catalog } = this.cabinet.host;
    return history.findLast(
      ({ entry, objection, version }) =>
        version === null && !objection && entry.changes.length > 0 && !isFact(entry, catalog),
    )?.entry.id;
  }

  private occasion(records: Records, settles?: Conflict): Occasion {
    const { workerId, officeId } = this;
    const { newId, clock } = this.cabinet.host;
    const seed = settles && { seed: settles.entry.seed ?? settles.entry.id };
    return {
      id: newId(),
      workerId,
      officeId,
      day: localDay(clock()),
      edition: latestEdition(records),
      ...seed,
    };
  }
}
