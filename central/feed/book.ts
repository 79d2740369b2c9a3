import { createHash } from 'node:crypto';
import type { Catalog } from '@shared/kernel/catalog';
import { officeKind } from '@shared/kernel/office';
import { Records, type StoredRecord } from '@shared/kernel/records';
import type { FeedItem, Happening } from '@shared/sync/feed';
import type { Insertable } from 'kysely';
import { inChunks } from '../database/connect';
import type { Db, Tables } from '../database/tables';
import { fileLookups } from './lookups';
import { itemsAbout } from './read-feed';
import { readReference, readSubject } from './records';

export type Desk = { tx: Db; catalog: Catalog; at: Date; sentBy: string | null };

type Head = { version: number; hash: string };
type ById = Map<string, StoredRecord>;

const byId = (records: StoredRecord[]): ById => new Map(records.map((each) => [each.id, each]));

/** A restore can be older than an office that another one's rulings name. */
export async function ensureScope(tx: Db, id: string): Promise<void> {
  if (await tx.selectFrom('scopes').select('id').where('id', '=', id).executeTakeFirst()) return;
  await tx
    .insertInto('scopes')
    .values({ id })
    .onConflict((clash) => clash.doNothing())
    .execute();
}

/** One scope, locked for the length of a transaction. What is written in it reaches the database at `flush`. */
export class Book {
  private readonly subjects = new Map<string, ById>();
  private readonly written = new Set<StoredRecord>();
  private rows: Insertable<Tables['feed']>[] = [];

  private constructor(
    private readonly desk: Desk,
    readonly scope: string,
    private head: Head,
    readonly reference: ById,
  ) {}

  static async open(desk: Desk, scope: string): Promise<Book> {
    const { tx } = desk;
    const counter = tx.selectFrom('scopes').select(['version', 'hash']).where('id', '=', scope).forUpdate();
    const head = await counter.executeTakeFirstOrThrow();
    return new Book(desk, scope, head, byId(await readReference(tx, scope)));
  }

  async recordsOf(subject: string): Promise<ById> {
    const own = this.subjects.get(subject) ?? byId(await readSubject(this.desk.tx, this.scope, subject));
    this.subjects.set(subject, own);
    return own;
  }

  async itemsAbout(subject: string): Promise<FeedItem[]> {
    await this.flush();
    return itemsAbout(this.desk.tx, this.scope, subject);
  }

  /** Where a subject went, if it has left this scope. */
  async findDestination(subject: string): Promise<string | undefined> {
    if ((await this.recordsOf(subject)).size > 0) return undefined;
    const query = this.desk.tx.selectFrom('departures').select('destination').where('scope', '=', this.scope);
    return (await query.where('subject', '=', subject).executeTakeFirst())?.destination;
  }

  async put(records: readonly StoredRecord[]): Promise<void> {
    for (const each of records) {
      const record = { ...each, scope: this.scope };
      const shelf = record.shelf === 'reference' ? this.reference : await this.recordsOf(record.subject);
      const was = shelf.get(record.id);
      if (was) this.written.delete(was);
      shelf.set(record.id, record);
      this.written.add(record);
    }
  }

  /** Takes a subject's records out of this scope, and gives them. */
  async remove(subject: string): Promise<StoredRecord[]> {
    const { tx, catalog } = this.desk;
    const records = [...(await this.recordsOf(subject)).values()];
    await this.flush();
    await tx
      .deleteFrom('records')
      .where('scope', '=', this.scope)
      .where('subject', '=', subject)
      .where('isReference', '=', false)
      .execute();
    await fileLookups(tx, catalog, this.scope, new Map([[subject, []]]));
    this.subjects.delete(subject);
    return records;
  }

  append(subject: string, happening: Happening): void {
    const { at, sentBy } = this.desk;
    const what = JSON.stringify(happening);
    const hash = createHash('sha256').update(`${this.head.hash} ${subject} ${what}`).digest('hex');
    this.head = { version: this.head.version + 1, hash };
    const { entry, objection } = 'ruling' in happening ? happening.ruling : {};
    this.rows.push({
      ...this.head,
      scope: this.scope,
      subject,
      at,
      type: happening.type,
      what,
      size: what.length,
      officeId: entry?.officeId,
      commandId: entry?.id,
      workerId: entry?.workerId,
      day: entry?.day,
      objection: objection?.cause,
      sentBy: entry && sentBy,
    });
  }

  async flush(): Promise<void> {
    const { scope, rows } = this;
    const { tx, catalog } = this.desk;
    if (rows.length === 0) return;
    const written = [...this.written];
    this.rows = [];
    this.written.clear();
    await inChunks(rows, (chunk) => tx.insertInto('feed').values(chunk).execute());
    await inChunks(written, (chunk) =>
      tx
        .insertInto('records')
        .values(
          chunk.map((record) => {
            const { subject, id, kind, shelf } = record;
            return {
              scope,
              subject,
              id,
              kind,
              isReference: shelf === 'reference',
              record: JSON.stringify(record),
            };
          }),
        )
        .onConflict((clash) =>
          clash
            .columns(['scope', 'subject', 'id'])
            .doUpdateSet((set) => ({ record: set.ref('excluded.record') })),
        )
        .execute(),
    );
    const changed = written.flatMap(({ shelf, subject }) => (shelf === 'subject' ? subject : []));
    const subjects = new Map(
      [...new Set(changed)].map((subject) => [subject, [...(this.subjects.get(subject)?.values() ?? [])]]),
    );
    await fileLookups(tx, catalog, scope, subjects);
    const name = Records.none.with([...this.reference.values()]).find(officeKind, scope)?.name ?? null;
    await tx
      .updateTable('scopes')
      .set({ ...this.head, name })
      .where('id', '=', scope)
      .execute();
  }
}
