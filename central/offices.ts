import type { Identified } from '@shared/kernel/records';
import { STATEWIDE } from '@shared/kernel/scopes';
import type { OfficeRow } from '@shared/sync/administration';
import { Problem } from '@shared/sync/problem';
import type { Db } from './database/tables';

/** Headquarters' own office is one of them. */
export function readOffices(db: Db): Promise<OfficeRow[]> {
  return db
    .selectFrom('scopes')
    .select(({ selectFrom, fn }) => [
      'id',
      'name',
      selectFrom('files')
        .select(fn.countAll<number>().as('count'))
        .whereRef('officeId', '=', 'scopes.id')
        .where('bytes', 'is', null)
        .$asScalar()
        .$notNull()
        .as('missingFiles'),
    ])
    .where('id', '!=', STATEWIDE)
    .orderBy('name')
    .execute();
}

export async function getOffice(db: Db, id: string): Promise<{ name: string | null }> {
  const office = await db.selectFrom('scopes').select('name').where('id', '=', id).executeTakeFirst();
  if (!office || id === STATEWIDE) throw new Problem('not-found', 'No office has this id.');
  return office;
}

export async function readOwnReference(
  db: Db,
  kind: string,
  officeId?: string,
): Promise<{ officeId: string; data: Identified }[]> {
  const rows = await db
    .selectFrom('records')
    .select(['scope', 'record'])
    .where('kind', '=', kind)
    .where((where) => where.ref('isReference'))
    .where('scope', officeId ? '=' : '!=', officeId ?? STATEWIDE)
    // A worker who was lent with a transferred member stays another office's.
    .where((where) =>
      where.or([
        where('subject', '=', where.ref('scope')),
        where('subject', 'not in', where.selectFrom('scopes').select('id')),
      ]),
    )
    .execute();
  return rows.map(({ scope, record }) => ({ officeId: scope, data: JSON.parse(record).data }));
}
