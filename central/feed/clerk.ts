import { applyChanges } from '@shared/kernel/changes';
import { scopeOf } from '@shared/kernel/command';
import { filesIn, type LogEntry } from '@shared/kernel/log-entry';
import { type Worker, workerKind } from '@shared/kernel/office';
import { Records, type StoredRecord } from '@shared/kernel/records';
import { HEADQUARTERS, STATEWIDE } from '@shared/kernel/scopes';
import { maySettle, openConflicts } from '@shared/sync/conflicts';
import { historyIn, type Objection, objection } from '@shared/sync/feed';
import { isFact, judge } from '@shared/sync/judge';
import { type FileUse, noteFiles } from '../files';
import { Book, type Desk, ensureScope } from './book';
import { lend, move } from './move';
import { sealed } from './seal';

/** What became of a command, and the scope in which it counts. */
export type Filing = { objection: Objection['cause'] | null; scope: string };

/** How a command came. `actor` is given where its permission is not in question. */
export type Case = { entry: LogEntry; actor?: Worker; objection?: Objection | null };

/** Rules on commands and writes them down, within one transaction. */
export class Clerk {
  private readonly books = new Map<string, Book>();
  private readonly uses: FileUse[] = [];
  private readonly references = new Map<string, Records>();

  constructor(
    private readonly desk: Desk,
    private readonly secret: string,
    private readonly statewide: readonly StoredRecord[],
  ) {}

  /** Locks the scope. */
  async book(scope: string): Promise<Book> {
    const book = this.books.get(scope) ?? (await Book.open(this.desk, scope));
    this.books.set(scope, book);
    return book;
  }

  /** What a command of this office decides on. */
  async recordsFor(office: Book, subject: string, written: readonly string[] = []): Promise<Records> {
    const reference = this.references.get(office.scope) ?? this.referenceOf(office, []);
    this.references.set(office.scope, reference);
    const own = [...(await office.recordsOf(subject)).values()];
    // An office's provider stays its own to write after headquarters has confirmed it, so the two never clash.
    const isConfirmed = written.some((id) => reference.findStored(id)?.scope === STATEWIDE);
    return (isConfirmed ? this.referenceOf(office, written) : reference).over(own);
  }

  async file(given: Case): Promise<Filing> {
    const { entry } = given;
    const { catalog } = this.desk;
    const origin = await this.book(entry.officeId);
    const home = await this.homeOf(entry.subject, origin);
    const command = catalog.commands.get(entry.name);
    const isStatewide =
      command && origin.scope === HEADQUARTERS && scopeOf(command, origin.scope) === STATEWIDE;
    if (isStatewide) this.references.delete(origin.scope);
    const target = isStatewide ? await this.book(STATEWIDE) : home;
    const records = await this.recordsFor(
      home,
      entry.subject,
      isStatewide ? [] : entry.changes.flatMap(({ id, shelf }) => (shelf === 'reference' ? id : [])),
    );
    const verdict = given.objection ?? (await this.objectionTo(given, records, origin, home));

    const workerName = records.find(workerKind, entry.workerId)?.name;
    const ruling = sealed(
      given.actor || !workerName ? entry : { ...entry, workerName },
      verdict,
      this.secret,
    );
    const book = verdict ? home : target;
    if (home !== origin) {
      origin.append(entry.subject, { type: 'passed-on', ruling });
      await lend([ruling], origin, home, catalog);
    }
    book.append(entry.subject, { type: 'command', ruling });
    if (!verdict) await this.carryOut(entry, records, book);
    if (home !== origin || entry.changes.some(({ shelf }) => shelf === 'reference')) this.references.clear();
    return { objection: verdict?.cause ?? null, scope: book.scope };
  }

  /**
   * For a command that was accepted before a restore, and is set aside now. If it had moved its subject, the other
   * office may since have printed letters about it. Its work, sent already or yet to come, goes to where the subject is.
   */
  async recall(entry: LogEntry): Promise<void> {
    const { tx, catalog } = this.desk;
    const { subject } = entry;
    const destination = this.destinationOf(entry);
    if (!destination) return;
    const home = await this.homeOf(subject, await this.book(entry.officeId));
    if ([home.scope, entry.officeId].includes(destination)) return;
    await ensureScope(tx, destination);
    const there = await this.book(destination);
    if (await there.findDestination(subject)) return;
    const history = historyIn(await there.itemsAbout(subject));
    if (history.some((each) => !each.objection && !isFact(each.entry, catalog))) return;
    // With the ruling that it once had, the office can bring this about again after another restore.
    there.append(subject, { type: 'passed-on', ruling: sealed(entry, null, this.secret) });
    await this.moveSubject(subject, there, home);
  }

  /** Writes all that has been filed so far. */
  async flush(): Promise<void> {
    for (const book of this.books.values()) await book.flush();
    await noteFiles(this.desk.tx, this.uses.splice(0));
  }

  private referenceOf(office: Book, hidden: readonly string[]): Records {
    const statewide = [...(this.books.get(STATEWIDE)?.reference.values() ?? this.statewide)];
    return Records.none.with([
      ...office.reference.values(),
      ...statewide.filter(({ id }) => !hidden.includes(id)),
    ]);
  }

  /** A command is filed where its subject is now, if its own office ever had it. */
  private async homeOf(subject: string, book: Book): Promise<Book> {
    const destination = await book.findDestination(subject);
    return destination ? this.homeOf(subject, await this.book(destination)) : book;
  }

  private async objectionTo(
    { entry, actor }: Case,
    records: Records,
    origin: Book,
    home: Book,
  ): Promise<Objection | null> {
    const { catalog } = this.desk;
    if (home !== origin && !isFact(entry, catalog)) return objection('moved');
    const worker = actor ?? records.find(workerKind, entry.workerId);
    return (
      (await this.objectionToSettling(entry, worker, home)) ??
      judge(entry, records, catalog, actor) ??
      (await this.objectionToMoving(entry, home))
    );
  }

  private async objectionToSettling(
    entry: LogEntry,
    worker: Worker | undefined,
    home: Book,
  ): Promise<Objection | null> {
    if (!entry.resolves) return null;
    const books = home.scope === HEADQUARTERS ? [home, await this.book(STATEWIDE)] : [home];
    const history = [];
    for (const book of books) history.push(...historyIn(await book.itemsAbout(entry.subject)));
    const conflict = openConflicts(history).find((each) => each.entry.id === entry.resolves);
    if (!conflict) return entry.changes.length > 0 ? objection('settled') : null;
    return worker && maySettle(worker, conflict) ? null : objection('worker');
  }

  private destinationOf({ name, input }: LogEntry): string | undefined {
    const command = this.desk.catalog.commands.get(name);
    return command?.movesTo?.(command.input.parse(input));
  }

  private async objectionToMoving(entry: LogEntry, home: Book): Promise<Objection | null> {
    const destination = this.destinationOf(entry);
    if (!destination) return null;
    const office = await this.desk.tx
      .selectFrom('scopes')
      .select('name')
      .where('id', '=', destination)
      .executeTakeFirst();
    if (!office?.name || destination === HEADQUARTERS || destination === home.scope)
      return objection('clash', 'Headquarters does not know the office that this goes to.');
    const there = await (await this.book(destination)).recordsOf(entry.subject);
    const isTaken = [...(await home.recordsOf(entry.subject)).keys()].some((id) => there.has(id));
    return isTaken ? objection('clash', 'The other office already holds records under the same key.') : null;
  }

  private async carryOut(entry: LogEntry, records: Records, book: Book): Promise<void> {
    const { catalog } = this.desk;
    await book.put(applyChanges(records, entry.changes));
    this.uses.push(
      ...filesIn(entry, catalog).map((hash) => ({ scope: book.scope, hash, officeId: entry.officeId })),
    );
    const destination = this.destinationOf(entry);
    if (destination) await this.moveSubject(entry.subject, book, await this.book(destination));
  }

  private async moveSubject(subject: string, from: Book, to: Book): Promise<void> {
    await this.flush();
    await move(subject, from, to, this.desk.tx, this.desk.catalog);
    this.references.clear();
  }
}
