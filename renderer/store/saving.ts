import { localDay } from '@shared/kernel/calendar';
import { applyChanges } from '@shared/kernel/changes';
import {
  type Command,
  decide,
  type Occasion,
  type Outcome,
  PERMISSION_RULE,
  subjectOf,
} from '@shared/kernel/command';
import type { Summary } from '@shared/kernel/digest';
import { entryFor, type LogEntry } from '@shared/kernel/log-entry';
import { type Worker, workerKind } from '@shared/kernel/office';
import type { Records, StoredRecord } from '@shared/kernel/records';
import { type Finding, INPUT_RULE } from '@shared/kernel/refusal';
import { latestEdition } from '@shared/kernel/standards';
import { type Conflict, maySettle } from '@shared/sync/conflicts';
import { isFact } from '@shared/sync/judge';
import type { Cabinet } from './cabinet';
import { summarize } from './summarize';

export type Extras = {
  /** Kept under their hashes, together with the command. */
  files?: readonly Uint8Array[];
  /** The conflict that the command redoes or withdraws. */
  settles?: Conflict;
};

export function occasionFor(
  { host, office }: Cabinet,
  workerId: string,
  records: Records,
  settles?: Conflict,
): Occasion {
  const seed = settles && { seed: settles.entry.seed ?? settles.entry.id };
  return {
    id: host.newId(),
    workerId,
    officeId: office.id,
    day: localDay(host.clock()),
    edition: latestEdition(records),
    ...seed,
  };
}

/** A subject as the commands so far have left it. `last` is the unconfirmed change that the next one builds on. */
type Standing = { records: Map<string, StoredRecord>; last: string | undefined };

/** Commands that are decided one after another, and then written together. Only for use within the cabinet's turn. */
export class Saving {
  private reference: Records;
  private readonly subjects = new Map<string, Standing>();
  private readonly entries: LogEntry[] = [];
  private readonly records = new Map<string, StoredRecord>();
  private readonly summaries = new Map<string, Summary>();

  constructor(
    private readonly cabinet: Cabinet,
    private readonly workerId: string,
    private readonly extras: Extras,
  ) {
    this.reference = cabinet.snapshot.get().reference;
  }

  async decideEach<Result>(
    command: Command<unknown, Result, unknown>,
    inputs: readonly unknown[],
  ): Promise<Outcome<Result>[]> {
    const { vault, office } = this.cabinet;
    const found = inputs.map((given) => subjectOf(command, given));
    const subjects = [...new Set(found.flatMap((each) => (each.ok ? each.subject : [])))];
    const waiting = command.adds ? new Set() : await vault.withChangesWaiting(subjects);
    await Promise.all(subjects.map((subject) => this.open(subject, waiting.has(subject))));
    const seen = await vault.lastVersion(office.id);
    return found.map((each, place) =>
      each.ok ? this.decideOne(command, inputs[place], each.subject, seen) : each,
    );
  }

  /** Gives whether there was anything to write. `finishes` is the key of the draft that this completes. */
  async commit(finishes?: string): Promise<boolean> {
    const { cabinet, entries, extras } = this;
    if (entries.length === 0) return false;
    const { lastPlace } = cabinet.vault;
    const queued = entries.map((entry, place) => ({ entry, place: lastPlace + place + 1, isSent: false }));
    const records = [...this.records.values()];
    const workers = records.some(({ kind }) => kind === workerKind.name)
      ? this.reference.all(workerKind)
      : undefined;
    await cabinet.commit(
      {
        records,
        summaries: [...this.summaries.values()],
        settled: entries.flatMap(({ subject, resolves }) => (resolves ? { subject, id: resolves } : [])),
        queued,
        files: extras.files,
        workers,
        finishes,
      },
      true,
    );
    await cabinet.withJournal((journal) => (workers ? journal.catchUp() : journal.keep(queued)));
    return true;
  }

  private async open(subject: string, hasChangesWaiting: boolean): Promise<void> {
    const { cabinet } = this;
    const records = new Map((await cabinet.recordsOf(subject)).map((record) => [record.id, record]));
    // Usually nothing is waiting, and the history need not be decrypted.
    const history = hasChangesWaiting ? (await cabinet.view(subject)).history : [];
    const last = history.findLast(
      ({ entry, objection, version }) =>
        version === null && !objection && entry.changes.length > 0 && !isFact(entry, cabinet.host.catalog),
    );
    this.subjects.set(subject, { records, last: last?.entry.id });
  }

  private decideOne<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    subject: string,
    seen: number,
  ): Outcome<Result> {
    const { cabinet } = this;
    const { catalog, clock } = cabinet.host;
    const { settles } = this.extras;
    const standing = this.subjects.get(subject);
    if (!standing) throw new Error('The subject was not opened');
    const before = this.reference.over([...standing.records.values()]);
    const occasion = occasionFor(cabinet, this.workerId, before, settles);
    const outcome = decide(command, given, before, occasion);
    if (!outcome.ok) return outcome;
    const refusal = settles && this.refusalToSettle(settles, outcome.worker);
    if (refusal) return { ok: false, refusals: [refusal] };

    const buildsOn = !command.adds && outcome.changes.length > 0;
    this.entries.push({
      ...entryFor(command, occasion, outcome, clock().toISOString()),
      deviceId: cabinet.viewpoint.deviceId,
      after: buildsOn ? standing.last : undefined,
      seen,
      resolves: settles?.entry.id,
    });
    if (buildsOn) standing.last = occasion.id;
    const records = applyChanges(before, outcome.changes);
    for (const record of records) {
      this.records.set(`${subject}/${record.id}`, record);
      if (record.shelf === 'subject') standing.records.set(record.id, record);
    }
    this.reference = this.reference.with(records.filter(({ shelf }) => shelf === 'reference'));
    if (records.some(({ shelf }) => shelf === 'subject'))
      this.summaries.set(subject, summarize(subject, outcome.after, catalog, occasion.day));
    return outcome;
  }

  private refusalToSettle(conflict: Conflict, worker: Worker): Finding | undefined {
    if (!this.cabinet.snapshot.get().conflicts.some(({ id }) => id === conflict.entry.id))
      return { rule: INPUT_RULE, message: 'This conflict has been settled meanwhile.' };
    return maySettle(worker, conflict)
      ? undefined
      : { rule: PERMISSION_RULE, message: 'Only a supervisor can settle this.' };
  }
}
