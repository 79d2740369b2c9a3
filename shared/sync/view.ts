import type { Catalog } from '../kernel/catalog';
import { applyChanges, type Change, standAs } from '../kernel/changes';
import { scopeOf } from '../kernel/command';
import type { LogEntry } from '../kernel/log-entry';
import type { Records, StoredRecord } from '../kernel/records';
import { STATEWIDE } from '../kernel/scopes';
import { type Conflict, openConflicts } from './conflicts';
import { type FeedItem, needsSettling, type Objection, objection, rulingsIn, sinceDeparture } from './feed';
import { isFact, judge, trusted } from './judge';
import type { Sent } from './protocol';

/** One line of a subject's history. A line without a version is unconfirmed, and has only the workstation's own forecast. */
export type HistoryLine = { entry: LogEntry; objection: Objection | null; version: number | null };

/** A subject as the workstation shows it. */
export type View = { records: StoredRecord[]; history: HistoryLine[]; conflicts: Conflict[] };

export type Viewpoint = { officeId: string; deviceId: string; reference: Records; catalog: Catalog };

/** The records of one subject in one scope. */
class Shelf {
  readonly records = new Map<string, StoredRecord>();

  constructor(private readonly scope: string) {}

  findStored(id: string): StoredRecord | undefined {
    return this.records.get(id);
  }

  put(record: StoredRecord): void {
    this.records.set(record.id, { ...record, scope: this.scope });
  }

  /** Whether the changes now stand. It never applies them to other values than they were made on. */
  take(changes: readonly Change[]): boolean {
    if (!standAs('before', changes, this)) return standAs('after', changes, this);
    for (const record of applyChanges(this, changes)) this.put(record);
    return true;
  }
}

class Replay {
  readonly history: HistoryLine[] = [];
  readonly office: Shelf;
  readonly statewide = new Shelf(STATEWIDE);
  /** The last version at which someone else changed the subject. */
  private changedElsewhere = 0;
  private hasLeft = false;

  constructor(private readonly viewpoint: Viewpoint) {
    this.office = new Shelf(viewpoint.officeId);
  }

  confirm(items: readonly FeedItem[], shelf: Shelf): void {
    const current = sinceDeparture(items);
    if (shelf === this.office) this.hasLeft = items.length > 0 && current.length === 0;
    for (const item of current) {
      if (item.what.type === 'loan') shelf.put(item.what.record);
      for (const { entry, objection } of rulingsIn(item)) {
        this.history.push({ entry, objection, version: item.version });
        if (objection || entry.changes.length === 0) continue;
        shelf.take(entry.changes);
        if (entry.deviceId !== this.viewpoint.deviceId) this.changedElsewhere = item.version;
      }
    }
  }

  layOnTop(pending: Sent): void {
    const { entry } = pending;
    const { catalog, officeId } = this.viewpoint;
    const command = catalog.commands.get(entry.name);
    const shelf = command && scopeOf(command, officeId) === STATEWIDE ? this.statewide : this.office;
    const forecast = pending.objection ?? this.foresee(pending);
    const stands = !forecast && shelf.take(entry.changes);
    this.history.push({
      entry,
      objection: stands ? null : (forecast ?? objection('clash')),
      version: null,
    });
  }

  /** Two workstations' additions can each fit and still exclude each other, such as two amounts for one month. */
  private foresee({ entry }: Sent): Objection | null {
    const { catalog, reference } = this.viewpoint;
    if (this.hasLeft) return objection('moved');
    if (isFact(entry, catalog)) return null;
    if (this.history.some((line) => line.entry.id === entry.after && needsSettling(line.objection?.cause)))
      return objection('held');
    if (
      this.changedElsewhere <= (entry.seen ?? 0) ||
      entry.changes.some(({ shelf }) => shelf === 'reference')
    )
      return null;
    return judge(entry, reference.over([...this.office.records.values()]), catalog, trusted(entry));
  }
}

/** What headquarters has confirmed of one subject, with the frozen changes of its pending commands on top. */
export function viewOf(items: readonly FeedItem[], pending: readonly Sent[], viewpoint: Viewpoint): View {
  const replay = new Replay(viewpoint);
  const { office, statewide, history } = replay;
  replay.confirm(
    items.filter(({ scope }) => scope !== STATEWIDE),
    office,
  );
  replay.confirm(
    items.filter(({ scope }) => scope === STATEWIDE),
    statewide,
  );
  const confirmed = new Set(history.map(({ entry }) => entry.id));
  for (const each of pending) replay.layOnTop(each);
  return {
    records: [...new Map([...office.records, ...statewide.records]).values()],
    history,
    conflicts: openConflicts(history).filter(({ entry }) => confirmed.has(entry.id)),
  };
}
