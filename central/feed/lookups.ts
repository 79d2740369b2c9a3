import type { Catalog } from '@shared/kernel/catalog';
import { Records, type StoredRecord } from '@shared/kernel/records';
import { inChunks } from '../database/connect';
import type { Db } from '../database/tables';
import { readSubject } from './records';

/** Files subjects afresh under the keys of every inquiry. One with no records has left, and is filed under none. */
export async function fileLookups(
  db: Db,
  { inquiries }: Catalog,
  scope: string,
  subjects: ReadonlyMap<string, StoredRecord[]>,
): Promise<void> {
  await inChunks([...subjects.keys()], (chunk) =>
    db.deleteFrom('lookups').where('scope', '=', scope).where('subject', 'in', chunk).execute(),
  );
  const present = [...subjects].filter(([, own]) => own.length > 0);
  const rows = present.flatMap(([subject, own]) =>
    inquiries.flatMap(({ name, keysOf }) =>
      [...new Set(keysOf(Records.none.with(own)))].map((key) => ({ inquiry: name, key, scope, subject })),
    ),
  );
  await inChunks(rows, (chunk) => db.insertInto('lookups').values(chunk).execute());
}

/** Files every subject again, if this release has other inquiries than the one that last did. */
export async function refreshLookups(db: Db, catalog: Catalog): Promise<void> {
  const lookupStamp = [catalog.digestVersion, ...catalog.inquiries.map(({ name }) => name)].join('/');
  await db.transaction().execute(async (tx) => {
    const stale = tx.updateTable('installation').set({ lookupStamp }).where('lookupStamp', '!=', lookupStamp);
    if (!(await stale.returning('epoch').executeTakeFirst())) return;
    await tx.selectFrom('scopes').select('id').forUpdate().execute();
    const subjects = tx
      .selectFrom('records')
      .select(['scope', 'subject'])
      .distinct()
      .where('isReference', '=', false);
    for (const { scope, subject } of await subjects.execute())
      await fileLookups(tx, catalog, scope, new Map([[subject, await readSubject(tx, scope, subject)]]));
  });
}
