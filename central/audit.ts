import { describeEntry, nameOfRecord } from '@shared/kernel/describe-change';
import type { Records } from '@shared/kernel/records';
import { type AuditRow, ROWS_PER_PAGE, type readAudit } from '@shared/sync/administration';
import type { Ruling } from '@shared/sync/feed';
import type { z } from 'zod';
import type { Central } from './central';
import { readSubject, referenceFor } from './feed/records';

type Filter = z.output<(typeof readAudit)['input']>;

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
  if (before) query = query.where('version', '<', before);
  const found = await query
    .orderBy('version', 'desc')
    .limit(ROWS_PER_PAGE + 1)
    .execute();

  const reference = await referenceFor(db, statewide, scope);
  const loaded = new Map<string, Records>();
  const rows: AuditRow[] = [];
  for (const { version, at, what, workstation } of found.slice(0, ROWS_PER_PAGE)) {
    const { entry, objection }: Ruling = JSON.parse(what).ruling;
    const records = loaded.get(entry.subject) ?? reference.over(await readSubject(db, scope, entry.subject));
    loaded.set(entry.subject, records);
    const words = {
      about: nameOfRecord(entry.subject, records, catalog) ?? '',
      lines: describeEntry(entry, records, catalog),
    };
    rows.push({ version, receivedAt: at.toISOString(), entry, objection, workstation, ...words });
  }
  return { rows, hasMore: found.length > ROWS_PER_PAGE };
}
