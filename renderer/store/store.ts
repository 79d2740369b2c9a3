import { localDay } from '@shared/kernel/calendar';
import { sha256 } from '@shared/kernel/cipher';
import { type Command, decide, type Outcome, subjectOf } from '@shared/kernel/command';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { Records } from '@shared/kernel/records';
import { INPUT_RULE } from '@shared/kernel/refusal';
import type { Watch } from '@shared/kernel/watch';
import type { Conflict } from '@shared/sync/conflicts';
import type { View } from '@shared/sync/view';
import { type Cabinet, type Snapshot, understood } from './cabinet';
import { Drafts, type FormDraft } from './drafts';
import { Replica } from './replica';
import { type Extras, occasionFor, Saving } from './saving';
import { explainFailure } from './store-error';
import { markedIncomplete, stampFor, summarize } from './summarize';

const SUMMARIES_PER_WRITE = 100;
const SUBJECTS_PER_READ = 100;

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
    const records = await this.cabinet.recordsOf(subject);
    return this.snapshot().reference.over(records);
  }

  /** What `run` would do now, with nothing saved. */
  preview<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    records: Records,
    settles?: Conflict,
  ): Outcome<Result> {
    return decide(command, given, records, occasionFor(this.cabinet, this.workerId, records, settles));
  }

  /**
   * Once this resolves with success, the change and its place in the outbox are on disk. `finishes` is the path of
   * the form that it completes.
   */
  async run<Result>(
    command: Command<unknown, Result, unknown>,
    given: unknown,
    extras: Extras & { finishes?: string } = {},
  ): Promise<Outcome<Result>> {
    const [outcome] = await this.saveEach(command, [given], extras);
    if (!outcome) throw new Error('A command was not decided');
    return outcome;
  }

  /** One command for each input, in one write. One that is refused holds up no other. */
  runEach<Result>(
    command: Command<unknown, Result, unknown>,
    inputs: readonly unknown[],
    extras: Pick<Extras, 'files'> = {},
  ): Promise<Outcome<Result>[]> {
    return this.saveEach(command, inputs, extras);
  }

  /** What `runEach` would do with each on its own. One whose records cannot be read is refused. */
  tryEach<Result>(
    command: Command<unknown, Result, unknown>,
    inputs: readonly unknown[],
  ): Promise<Outcome<Result>[]> {
    const { reference, summaries } = this.snapshot();
    const tryOne = async (given: unknown): Promise<Outcome<Result>> => {
      const found = subjectOf(command, given);
      if (!found.ok) return found;
      return this.preview(
        command,
        given,
        summaries.has(found.subject) ? await this.load(found.subject) : reference,
      );
    };
    return Promise.all(
      inputs.map((given) =>
        tryOne(given).catch(
          (error: unknown): Outcome<Result> => ({
            ok: false,
            refusals: [{ rule: INPUT_RULE, message: explainFailure(error) }],
          }),
        ),
      ),
    );
  }

  /** Hands over the records of every subject, a page at a time. Gives the subjects whose records cannot be read. */
  async readAll(
    visit: (subject: string, records: Records) => void | Promise<void>,
    { signal, onProgress }: Watch = {},
  ): Promise<string[]> {
    const { vault, host } = this.cabinet;
    const { reference, summaries } = this.snapshot();
    const subjects = [...summaries.keys()].sort();
    const unreadable: string[] = [];
    for (let done = 0; done < subjects.length && !signal?.aborted; done += SUBJECTS_PER_READ) {
      onProgress?.(done, subjects.length);
      for (const [subject, open] of await vault.recordsOfEach(
        subjects.slice(done, done + SUBJECTS_PER_READ),
      )) {
        const own = await open()
          .then((records) => understood(records, host.catalog))
          .catch(() => undefined);
        if (own) await visit(subject, reference.over(own));
        else unreadable.push(subject);
      }
    }
    return unreadable;
  }

  /** Catches up with the calendar, and computes again the summaries that it or the reference records have outdated. */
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

  private async saveEach<Result>(
    command: Command<unknown, Result, unknown>,
    inputs: readonly unknown[],
    { finishes, ...extras }: Extras & { finishes?: string },
  ): Promise<Outcome<Result>[]> {
    const { cabinet } = this;
    const was = this.snapshot().reference;
    const outcomes = await cabinet.enqueue(async () => {
      const saving = new Saving(cabinet, this.workerId, extras);
      const decided = await saving.decideEach(command, inputs);
      const isSaved = await saving.commit(finishes && this.drafts.keyOf(finishes));
      if (isSaved && finishes) this.drafts.forget(finishes);
      return decided;
    });
    // A new standard can change every member's worklist. The save stands even if that fails, and the next refresh tells.
    if (this.snapshot().reference !== was) await this.refresh().catch(() => undefined);
    return outcomes;
  }
}
