import type { Catalog } from '@shared/kernel/catalog';
import { describeEntry, nameOfRecord } from '@shared/kernel/describe-change';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { Records, StoredRecord } from '@shared/kernel/records';
import { type AuditRow, ROWS_PER_PAGE, type readAudit } from '@shared/sync/administration';
import type { Ruling } from '@shared/sync/feed';
import type { z } from 'zod';
import type { Central } from './central';
import type { Db } from './database/tables';
import { readSubject, referenceFor } from './feed/records';

type Filter = z.output<(typeof readAudit)['input']>;

/** A member who was transferred is still named in the trail of the office that they left. */
async function readWherever(db: Db, scope: string, subject: string): Promise<StoredRecord[]> {
  const own = await readSubject(db, scope, subject);
  if (own.length > 0) return own;
  const departures = db.selectFrom('departures').select('destination').where('scope', '=', scope);
  const departure = await departures.where('subject', '=', subject).executeTakeFirst();
  return departure ? readWherever(db, departure.destination, subject) : [];
}

/** A command that was set aside may hold anything, and must not make its whole page unreadable. */
function linesOf(entry: LogEntry, records: Records, catalog: Catalog): string[] {
  try {
    return describeEntry(entry, records, catalog).map(String);
  } catch {
    return ['Its changes cannot be put into words.'];
  }
}

export async function pageOfAudit(
  { db, catalog, statewide }: Central,
  filter: Filter,
): Promise<{ rows: AuditRow[]; hasMore: boolean }> {
  const { scope, subject, workerId, from, through, onlySetAside, before } = filter;
  let query = db
    .selectFrom('feed')
    .leftJoin('devices', 'devices.id', 'feed.sentBy')
    .select(['version', 'at', 'what', 'devices.name as workstation'])
    .where('scope', '=', scope)
    .where('commandId', 'is not', null);
  if (subject) query = query.where('subject', '=', subject);
  if (workerId) query = query.where('workerId', '=', workerId);
  if (from) query = query.where('day', '>=', from);
  if (through) query = query.where('day', '<=', through);
  if (onlySetAside) query = query.where('objection', 'is not', null);
  if (before !== undefined) query = query.where('version', '<', before);
  const found = await query
    .orderBy('version', 'desc')
    .limit(ROWS_PER_PAGE + 1)
    .execute();

  const reference = await referenceFor(db, statewide, scope);
  const loaded = new Map<string, Records>();
  const rows: AuditRow[] = [];
  for (const { version, at, what, workstation } of found.slice(0, ROWS_PER_PAGE)) {
    const { entry, objection }: Ruling = JSON.parse(what).ruling;
    const records = loaded.get(entry.subject) ?? reference.over(await readWherever(db, scope, entry.subject));
    loaded.set(entry.subject, records);
    const words = {
      about: nameOfRecord(entry.subject, records, catalog) ?? '',
      lines: linesOf(entry, records, catalog),
    };
    rows.push({ version, receivedAt: at.toISOString(), entry, objection, workstation, ...words });
  }
  return { rows, hasMore: found.length > ROWS_PER_PAGE };
}
