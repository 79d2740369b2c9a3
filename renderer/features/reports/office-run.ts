import { findMember, memberCard } from '@shared/features/members';
import { type Gathered, UNNAMED, type Yield, yieldOf } from '@shared/features/reports';
import { digestOf } from '@shared/kernel/digest';
import type { LogEntry } from '@shared/kernel/log-entry';
import { officeKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import type { Watch } from '@shared/kernel/watch';
import type { Asked, ReportDefinition } from '@shared/reports';
import type { Snapshot, Store } from '../../store';

/** Loading subjects one by one is slower than reading them in pages, and shows no progress. */
const MOST_READ_AGAIN = 50;

type Read = Yield & { locality?: string };

/** One report over an office's own records, with no need of a line. */
export class OfficeRun {
  private readonly bySubject = new Map<string, Read>();
  /** What the office held when these were read. */
  private seen?: Snapshot;

  constructor(
    private readonly store: Store,
    private readonly report: ReportDefinition,
    private readonly asked: Asked,
  ) {}

  async readAll(watch: Watch = {}): Promise<void> {
    const snapshot = this.store.snapshot();
    this.bySubject.clear();
    const unreadable = await this.store.readAll(
      (subject, records) => this.read(subject, async () => records),
      watch,
    );
    for (const subject of unreadable) this.markDamaged(subject);
    this.seen = watch.signal?.aborted ? undefined : snapshot;
  }

  /** Reads again only the subjects that have changed, so that coming back from a member is quick. False if that will not do. */
  async catchUp(): Promise<boolean> {
    const [was, now] = [this.seen, this.store.snapshot()];
    if (was?.reference !== now.reference) return false;
    const changed = [...now.summaries.values()].filter((each) => each !== was.summaries.get(each.subject));
    if (changed.length > MOST_READ_AGAIN) return false;
    for (const subject of this.bySubject.keys())
      if (!now.summaries.has(subject)) this.bySubject.delete(subject);
    for (const { subject } of changed) await this.read(subject, () => this.store.load(subject));
    this.seen = now;
    return true;
  }

  /** In the order of the subjects, as headquarters gives them. */
  get gathered(): Gathered[] {
    const { officeId, snapshot } = this.store;
    const officeName = snapshot().reference.get(officeKind, officeId).name;
    return [...this.bySubject]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([subject, { items, damaged }]) => ({ items, damaged, subject, officeId, officeName }));
  }

  /** The codes of the localities that its members live in. */
  get localities(): string[] {
    return [...new Set([...this.bySubject.values()].flatMap(({ locality }) => locality ?? []))];
  }

  private async read(subject: string, load: () => Promise<Records>): Promise<void> {
    try {
      const [records, history] = [await load(), await this.historyOf(subject)];
      const found = yieldOf(this.report, this.asked, records, history);
      this.bySubject.set(subject, { ...found, locality: findMember(records)?.locality });
    } catch {
      this.markDamaged(subject);
    }
  }

  private async historyOf(subject: string): Promise<LogEntry[]> {
    if (!this.report.readsHistory) return [];
    return (await this.store.view(subject)).history.flatMap(({ entry, objection }) =>
      objection ? [] : entry,
    );
  }

  private markDamaged(subject: string): void {
    const summary = this.store.snapshot().summaries.get(subject);
    this.bySubject.set(subject, {
      items: [],
      damaged: (summary && digestOf(summary, memberCard)?.name) ?? UNNAMED,
    });
  }
}
