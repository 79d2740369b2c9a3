import { type Day, localDay } from '@shared/kernel/calendar';
import type { Catalog } from '@shared/kernel/catalog';
import { applyChanges } from '@shared/kernel/changes';
import { type Command, decide, type Occasion, type Outcome, subjectOf } from '@shared/kernel/command';
import type { Summary } from '@shared/kernel/digest';
import { entryFor } from '@shared/kernel/log-entry';
import { workerKind } from '@shared/kernel/office';
import { Records, type StoredRecord } from '@shared/kernel/records';
import { latestEdition } from '@shared/kernel/standards';
import { v7 as newId } from 'uuid';
import { REFERENCE } from './database';
import { Drafts, type FormDraft } from './drafts';
import { NEWER_RECORDS, StoreError } from './store-error';
import { markedIncomplete, stampFor, summarize } from './summarize';
import type { NumberedEntry, Vault } from './vault';

const SUMMARIES_PER_WRITE = 100;

/** What the screens know without loading anything. It is replaced, never changed. */
export type Snapshot = {
  today: Day;
  reference: Records;
  summaries: ReadonlyMap<string, Summary>;
  changesWaiting: number;
  /** The other offices that headquarters knew at the last sync. */
  offices: readonly { id: string; name: string }[];
};

export type Setting = { vault: Vault; catalog: Catalog; clock(): Date; officeId: string; workerId: string };

type Extras = {
  /** Kept under their hashes, together with the command. */
  files?: readonly Uint8Array[];
  /** The path of the form that this save completes. */
  finishes?: string;
};

/** Deciding on records of a later format could lose what that format added. */
function understood(records: StoredRecord[], { kinds }: Catalog): StoredRecord[] {
  if (records.some(({ kind, format }) => format > (kinds.get(kind)?.format ?? 0)))
    throw new StoreError(NEWER_RECORDS);
  return records;
}

/** An unlocked workstation in the hands of one worker. It knows records and commands, and no feature. */
export class Store {
  readonly officeId: string;
  readonly workerId: string;
  readonly drafts: Drafts;
  private readonly listeners = new Set<() => void>();
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly setting: Setting,
    private current: Snapshot,
    drafts: FormDraft[],
  ) {
    this.officeId = setting.officeId;
    this.workerId = setting.workerId;
    this.drafts = new Drafts(drafts, setting.workerId, setting.vault, (work) => this.enqueue(work));
  }

  static async open(setting: Setting): Promise<Store> {
    const { vault, clock, workerId } = setting;
    const snapshot = {
      today: localDay(clock()),
      reference: Records.none.with(understood(await vault.records(REFERENCE), setting.catalog)),
      summaries: new Map((await vault.summaries()).map((summary) => [summary.subject, summary])),
      changesWaiting: await vault.countWaiting(),
      offices: [],
    };
    const store = new Store(setting, snapshot, await vault.drafts(workerId));
    await store.refresh();
    return store;
  }

  readonly snapshot = (): Snapshot => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** A subject's records, over the reference records. */
  async load(subject: string): Promise<Records> {
    const { vault, catalog } = this.setting;
    const records = understood(await vault.records(subject), catalog);
    return this.current.reference.over(records);
  }

  /** What `run` would do now, with nothing saved. */
  preview<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    records: Records,
  ): Outcome<Result> {
    return decide(command, given, records, this.occasion(records));
  }

  /** Once this resolves with success, the change, its log entry and its place in the outbox are on disk. */
  async run<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    extras: Extras = {},
  ): Promise<Outcome<Result>> {
    const outcome = await this.enqueue(() => this.save(command, given, extras));
    // A new standard can change every member's worklist. The save stands even if that fails, and the next refresh tells.
    if (outcome.ok && outcome.changes.some(({ shelf }) => shelf === 'reference'))
      await this.refresh().catch(() => undefined);
    return outcome;
  }

  /** Catches up with the calendar, and computes again the summaries that it or new standards have outdated. */
  async refresh(): Promise<void> {
    const { catalog, clock, vault } = this.setting;
    const today = localDay(clock());
    if (today !== this.current.today) this.publish({ today });
    const stamp = stampFor(catalog, this.current.reference, today);
    const stale = [...this.current.summaries.values()].filter((summary) => summary.stamp !== stamp);
    for (let done = 0; done < stale.length; done += SUMMARIES_PER_WRITE) {
      await this.enqueue(async () => {
        const summaries = await Promise.all(
          stale.slice(done, done + SUMMARIES_PER_WRITE).map((old) =>
            this.load(old.subject).then(
              (records) => summarize(old.subject, records, catalog, today),
              // One member's damaged record must not keep the office from all the others.
              () => markedIncomplete({ ...old, stamp }),
            ),
          ),
        );
        await vault.write({ summaries });
        this.publish({ summaries: this.summariesWith(summaries) });
      });
    }
  }

  history(subject: string): Promise<NumberedEntry[]> {
    return this.setting.vault.history(subject);
  }

  waiting(offset: number, limit: number): Promise<NumberedEntry[]> {
    return this.setting.vault.waiting(offset, limit);
  }

  findFile(hash: string): Promise<Uint8Array | undefined> {
    return this.setting.vault.findFile(hash);
  }

  /** Resolves when everything asked of the store so far is on disk. */
  settled(): Promise<void> {
    return this.enqueue(async () => {});
  }

  private async save<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    { files, finishes }: Extras,
  ): Promise<Outcome<Result>> {
    const { vault, catalog, clock } = this.setting;
    const found = subjectOf(command, given);
    if (!found.ok) return found;
    const before = await this.load(found.subject);
    const occasion = this.occasion(before);
    const outcome = decide(command, given, before, occasion);
    if (!outcome.ok) return outcome;

    const { subject, changes, after } = outcome;
    const records = applyChanges(before, changes);
    const hasOwnRecords = records.some(({ shelf }) => shelf === 'subject');
    const summaries = hasOwnRecords ? [summarize(subject, after, catalog, occasion.day)] : [];
    const added = await vault.write({
      records,
      summaries,
      files,
      log: [entryFor(command, occasion, outcome, clock().toISOString())],
      workers: records.flatMap(({ id }) => after.find(workerKind, id) ?? []),
      finishes: finishes && this.drafts.keyOf(finishes),
    });
    if (finishes) this.drafts.forget(finishes);
    this.publish({
      today: occasion.day,
      reference: this.current.reference.with(records.filter(({ shelf }) => shelf === 'reference')),
      summaries: this.summariesWith(summaries),
      changesWaiting: this.current.changesWaiting + added,
    });
    return outcome;
  }

  private occasion(records: Records): Occasion {
    const { workerId, officeId, clock } = this.setting;
    return { id: newId(), workerId, officeId, day: localDay(clock()), edition: latestEdition(records) };
  }

  private summariesWith(summaries: readonly Summary[]): Snapshot['summaries'] {
    if (summaries.length === 0) return this.current.summaries;
    return new Map([...this.current.summaries, ...summaries.map((each) => [each.subject, each] as const)]);
  }

  private publish(change: Partial<Snapshot>): void {
    this.current = { ...this.current, ...change };
    for (const listener of this.listeners) listener();
  }

  /** One write at a time, each deciding on what the one before it left. */
  private enqueue<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
