import type { Checkpoint, FeedItem } from '@shared/sync/feed';
import type { Page } from '@shared/sync/protocol';
import type { Selectable } from 'kysely';
import type { Db, Tables } from '../database/tables';

export function itemOf({ scope, version, hash, subject, at, what }: Selectable<Tables['feed']>): FeedItem {
  return { scope, version, hash, subject, at: at.toISOString(), what: JSON.parse(what) };
}

export async function itemsAbout(db: Db, scope: string, subject: string): Promise<FeedItem[]> {
  const query = db.selectFrom('feed').selectAll().where('scope', '=', scope).where('subject', '=', subject);
  return (await query.orderBy('version').execute()).map(itemOf);
}

/** The newest of a workstation's checkpoints that this feed shares, or 0. */
export async function agreedVersion(db: Db, scope: string, cursor: readonly Checkpoint[]): Promise<number> {
  if (cursor.length === 0) return 0;
  const rows = await db
    .selectFrom('feed')
    .select(['version', 'hash'])
    .where('scope', '=', scope)
    .where(
      'version',
      'in',
      cursor.map(({ version }) => version),
    )
    .execute();
  const shared = rows.filter((row) =>
    cursor.some(({ version, hash }) => version === row.version && hash === row.hash),
  );
  return Math.max(0, ...shared.map(({ version }) => version));
}

/** SYN-11. Versions are given out under a lock and never change, so all of those up to `head` are there to read. */
export async function readPage(db: Db, scope: string, after: number, kilobytes: number): Promise<Page> {
  const { version: head } = await db
    .selectFrom('scopes')
    .select('version')
    .where('id', '=', scope)
    .executeTakeFirstOrThrow();
  if (head <= after) return { after, items: [], head };
  // Few items are under a kilobyte, so that many is enough to choose from.
  const following = db
    .selectFrom('feed')
    .selectAll()
    .select(({ fn }) =>
      fn
        .sum<number>('size')
        .over((over) => over.orderBy('version'))
        .as('total'),
    )
    .where('scope', '=', scope)
    .where('version', '>', after)
    .where('version', '<=', Math.min(head, after + kilobytes));
  const rows = await db
    .selectFrom(following.as('following'))
    .selectAll()
    .where((where) => where('total', '<=', kilobytes * 1024).or('version', '=', after + 1))
    .orderBy('version')
    .execute();
  return { after, items: rows.map(itemOf), head };
}
