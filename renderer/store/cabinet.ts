import { type Day, localDay } from '@shared/kernel/calendar';
import type { Catalog } from '@shared/kernel/catalog';
import type { Summary } from '@shared/kernel/digest';
import { Records, type StoredRecord } from '@shared/kernel/records';
import type { Journal } from '@shared/platform';
import type { OfficeName, Proposed } from '@shared/sync/protocol';
import { type View, type Viewpoint, viewOf } from '@shared/sync/view';
import isEqual from 'fast-deep-equal';
import { type Batch, isChange, type Key } from './batch';
import { CommandJournal } from './journal';
import type { Link, Progress } from './link';
import { Observed } from './observed';
import { NEWER_RECORDS, StoreError } from './store-error';
import type { Turns } from './turns';
import type { Vault } from './vault';

/** What a workstation takes from the world around it. The sample county has no journal. */
export type Host = { catalog: Catalog; clock(): Date; newId(): string; journal?: Journal };

/** What the screens know without loading anything. It is replaced, never changed. */
export type Snapshot = {
  today: Day;
  reference: Records;
  summaries: ReadonlyMap<string, Summary>;
  changesWaiting: number;
  conflicts: readonly Key[];
  /** The other offices that headquarters knew at the last sync. */
  offices: readonly OfficeName[];
  /** What other offices had put to this one by then. */
  proposals: readonly Proposed[];
};

/** Apart from the snapshot, so that a sync which brings nothing redraws nothing. */
export type Standing = {
  link: Link;
  progress: Progress;
  /** What the worker should know about the journal. */
  journalNotice: { tone: 'plain' | 'problem'; text: string } | null;
};

/** Deciding on records of a later format could lose what that format added. */
export function understood(records: StoredRecord[], { kinds }: Catalog): StoredRecord[] {
  if (records.some(({ kind, format }) => format > (kinds.get(kind)?.format ?? 0)))
    throw new StoreError(NEWER_RECORDS);
  return records;
}

/** The reference records once a batch is written. It is the same object if they are the same. */
export function referenceAfter(reference: Records, { rebuilt = [], records = [] }: Batch): Records {
  const [replaced, added] = [new Set(rebuilt), records.filter(({ shelf }) => shelf === 'reference')];
  const kept = new Set(added.map(({ id }) => id));
  const isGone = ({ subject, id }: StoredRecord): boolean => replaced.has(subject) && !kept.has(id);
  return reference
    .without(isGone)
    .with(added.filter((each) => !isEqual(each, reference.findStored(each.id))));
}

/** The open database and what is held of it in memory. Saving and syncing both write through it, one at a time. */
export class Cabinet {
  readonly journal: CommandJournal | undefined;

  private constructor(
    readonly host: Host,
    private readonly turns: Turns,
    readonly vault: Vault,
    readonly office: { id: string; syncs: boolean },
    readonly snapshot: Observed<Snapshot>,
    readonly standing: Observed<Standing>,
  ) {
    this.journal = host.journal && new CommandJournal(host.journal, vault, host.catalog);
  }

  static async open(host: Host, turns: Turns, vault: Vault, office: Cabinet['office']): Promise<Cabinet> {
    const progress = await vault.progress();
    const snapshot = new Observed<Snapshot>({
      today: localDay(host.clock()),
      reference: Records.none.with(understood(await vault.reference(), host.catalog)),
      summaries: new Map((await vault.summaries()).map((summary) => [summary.subject, summary])),
      changesWaiting: office.syncs ? await vault.countWaiting() : 0,
      conflicts: await vault.conflicts(),
      offices: progress.offices,
      proposals: progress.proposals,
    });
    return new Cabinet(
      host,
      turns,
      vault,
      office,
      snapshot,
      new Observed<Standing>({ link: await vault.link(), progress, journalNotice: null }),
    );
  }

  get viewpoint(): Viewpoint {
    const { deviceId } = this.standing.get().link;
    return {
      officeId: this.office.id,
      deviceId,
      reference: this.snapshot.get().reference,
      catalog: this.host.catalog,
    };
  }

  /** Those that are not reference records. */
  async recordsOf(subject: string): Promise<StoredRecord[]> {
    return understood(await this.vault.records(subject), this.host.catalog);
  }

  async view(subject: string): Promise<View> {
    return viewOf(
      await this.vault.itemsAbout(subject),
      await this.vault.queuedAbout(subject),
      this.viewpoint,
    );
  }

  enqueue<Value>(work: () => Promise<Value>): Promise<Value> {
    return this.turns.take(work);
  }

  /** Only from within `enqueue`. A batch that `isSave` only adds to the outbox, which then need not be counted again. */
  async commit(batch: Batch, isSave = false): Promise<void> {
    const { vault } = this;
    const { rebuilt = [], summaries = [], queued = [], link, progress } = batch;
    await vault.write(batch);
    const was = this.snapshot.get();
    this.standing.update({ ...(link && { link }), ...(progress && { progress }) });
    if (progress && !isEqual([progress.offices, progress.proposals], [was.offices, was.proposals]))
      this.snapshot.update({ offices: progress.offices, proposals: progress.proposals });
    if (rebuilt.length + summaries.length + queued.length === 0) return;

    const changed = rebuilt.length + summaries.length > 0 ? new Map(was.summaries) : undefined;
    for (const subject of rebuilt) changed?.delete(subject);
    for (const summary of summaries) changed?.set(summary.subject, summary);
    const waiting = isSave
      ? was.changesWaiting + queued.filter(({ entry }) => isChange(entry)).length
      : await vault.countWaiting();
    this.snapshot.update(
      {
        today: localDay(this.host.clock()),
        reference: referenceAfter(was.reference, batch),
        summaries: changed ?? was.summaries,
        changesWaiting: this.office.syncs ? waiting : 0,
        conflicts: await vault.conflicts(),
      },
      isSave && queued.length > 1,
    );
  }

  /** The work is already safe in the database, so a failure here is told, and stops nothing. */
  async withJournal<Value>(work: (journal: CommandJournal) => Promise<Value>): Promise<Value | undefined> {
    try {
      return this.journal && (await work(this.journal));
    } catch (error) {
      const text = `The second copy of unsent work could not be kept. ${error instanceof Error ? error.message : ''}`;
      this.standing.update({ journalNotice: { tone: 'problem', text } });
      return undefined;
    }
  }
}
