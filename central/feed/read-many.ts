import type { LogEntry } from '@shared/kernel/log-entry';
import { Records, type StoredRecord } from '@shared/kernel/records';
import { historyIn } from '@shared/sync/feed';
import { type RawBuilder, sql } from 'kysely';
import type { Central } from '../central';
import { itemOf } from './read-feed';

/** Two offices can have a subject of the same id, such as a provider. */
export type Place = { officeId: string; subject: string };

export type Read<Each> = Each & { records: Records; history: LogEntry[] };

const keyOf = (scope: string, subject: string): string => scope + subject;

function grouped<Row>(rows: readonly Row[], keyOfRow: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOfRow(row)) ?? [];
    group.push(row);
    groups.set(keyOfRow(row), group);
  }
  return groups;
}

const parsed = (rows: readonly { record: string }[] = []): StoredRecord[] =>
  rows.map(({ record }) => JSON.parse(record));

function isAmong(places: readonly Place[]): RawBuilder<boolean> {
  const [scopes, subjects] = [places.map(({ officeId }) => officeId), places.map(({ subject }) => subject)];
  return sql`(scope, subject) in (select * from unnest(${scopes}::uuid[], ${subjects}::uuid[]))`;
}

/** As each office's workstations see them. All share one copy of the statewide records, which outrank an office's. */
async function referencesOf({ db, statewide }: Central, officeIds: string[]): Promise<Map<string, Records>> {
  const shared = Records.none.with(await statewide.read(db));
  const rows = await db
    .selectFrom('records')
    .select(['scope', 'record'])
    .where('scope', 'in', officeIds)
    .where((where) => where.ref('isReference'))
    .execute();
  const byOffice = grouped(rows, ({ scope }) => scope);
  return new Map(
    officeIds.map((id) => [
      id,
      shared.over(parsed(byOffice.get(id)).filter((own) => !shared.findStored(own.id))),
    ]),
  );
}

/** Subjects of any offices, each over its office's reference records, in a number of queries that does not grow with them. */
export async function readMany<Each extends Place>(
  central: Central,
  places: readonly Each[],
  withHistory: boolean,
): Promise<Read<Each>[]> {
  if (places.length === 0) return [];
  const { db } = central;
  const references = await referencesOf(central, [...new Set(places.map(({ officeId }) => officeId))]);
  const own = db
    .selectFrom('records')
    .select(['scope', 'subject', 'record'])
    .where('isReference', '=', false);
  const feed = db.selectFrom('feed').selectAll().where(isAmong(places)).orderBy('version');
  const records = grouped(await own.where(isAmong(places)).execute(), (row) => keyOf(row.scope, row.subject));
  const items = grouped(withHistory ? await feed.execute() : [], (row) => keyOf(row.scope, row.subject));
  return places.map((place) => {
    const key = keyOf(place.officeId, place.subject);
    return {
      ...place,
      records: (references.get(place.officeId) ?? Records.none).over(parsed(records.get(key))),
      history: historyIn((items.get(key) ?? []).map(itemOf)).flatMap(({ entry, objection }) =>
        objection ? [] : entry,
      ),
    };
  });
}
