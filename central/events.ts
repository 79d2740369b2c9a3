import { type EventRow, ROWS_PER_PAGE } from '@shared/sync/administration';
import type { Db } from './database/tables';

/** Who does something at headquarters, in words for the audit trail, and when. */
export type Act = { who: string; at: Date };

type About = { officeId?: string | null; subject?: string };

export async function recordEvent(db: Db, { who, at }: Act, what: string, about: About = {}): Promise<void> {
  await db
    .insertInto('events')
    .values({ who, at, what, ...about })
    .execute();
}

export async function pageOfEvents(db: Db, before?: number): Promise<{ rows: EventRow[]; hasMore: boolean }> {
  const rows = await db
    .selectFrom('events')
    .selectAll()
    .where('number', '<', before ?? Number.MAX_SAFE_INTEGER)
    .orderBy('number', 'desc')
    .limit(ROWS_PER_PAGE + 1)
    .execute();
  return {
    rows: rows.slice(0, ROWS_PER_PAGE).map((row) => ({ ...row, at: row.at.toISOString() })),
    hasMore: rows.length > ROWS_PER_PAGE,
  };
}
