import { randomUUID } from 'node:crypto';
import { MS_PER_DAY } from '@shared/kernel/calendar';
import { officeKind } from '@shared/kernel/office';
import { Records } from '@shared/kernel/records';
import { type CodeRow, type CodeTerms, ROWS_PER_PAGE } from '@shared/sync/administration';
import { Problem } from '@shared/sync/problem';
import type { Invitation } from '@shared/sync/protocol';
import { derive, newCode } from '@shared/sync/secrets';
import type { Selectable } from 'kysely';
import type { Db, Tables } from '../database/tables';
import { type Act, recordEvent } from '../events';
import { readReference } from '../feed/records';
import { getOffice } from '../offices';
import { findWorker } from './credentials';

export type Code = Selectable<Tables['codes']>;

function statusOf({ usedBy, expiresAt }: Code, now: Date): CodeRow['status'] {
  if (usedBy) return 'used';
  return expiresAt > now ? 'open' : 'expired';
}

export async function makeCode(
  db: Db,
  act: Act,
  { days, ...terms }: CodeTerms,
): Promise<{ id: string; code: string; expiresAt: string }> {
  const { officeId, workerId, label } = terms;
  if (officeId) await getOffice(db, officeId);
  if (workerId && !(officeId && (await findWorker(db, officeId, workerId))?.active))
    throw new Problem('refused', 'Choose an active worker of that office.');
  const [id, code, expiresAt] = [randomUUID(), newCode(), new Date(act.at.getTime() + days * MS_PER_DAY)];
  await db.transaction().execute(async (tx) => {
    await tx
      .insertInto('codes')
      .values({ ...terms, ...(await derive(code)), id, madeAt: act.at, expiresAt })
      .execute();
    await recordEvent(tx, act, `Made an enrollment code for ${label}`, { officeId });
  });
  return { id, code, expiresAt: expiresAt.toISOString() };
}

export async function expireCode(db: Db, act: Act, id: string): Promise<void> {
  await db.transaction().execute(async (tx) => {
    const code = await tx.selectFrom('codes').selectAll().where('id', '=', id).forUpdate().executeTakeFirst();
    if (!code || code.usedBy)
      throw new Problem('not-found', 'No such code is unused. If it has been used, revoke its workstation.');
    if (statusOf(code, act.at) === 'expired') return;
    await tx.updateTable('codes').set({ expiresAt: act.at }).where('id', '=', id).execute();
    await recordEvent(tx, act, `Cancelled the enrollment code for ${code.label}`, {
      officeId: code.officeId,
    });
  });
}

export async function readCodes(db: Db, now: Date): Promise<CodeRow[]> {
  const codes = await db.selectFrom('codes').selectAll().orderBy('madeAt', 'desc').execute();
  return codes
    .filter((code, place) => place < ROWS_PER_PAGE || statusOf(code, now) === 'open')
    .map((code) => {
      const { id, label, officeId, workerId, madeAt, expiresAt } = code;
      const times = { madeAt: madeAt.toISOString(), expiresAt: expiresAt.toISOString() };
      return { id, label, officeId, workerId, ...times, status: statusOf(code, now) };
    });
}

export function findCode(db: Db, verifier: string): Promise<Code | undefined> {
  return db.selectFrom('codes').selectAll().where('verifier', '=', verifier).forUpdate().executeTakeFirst();
}

async function faultOf(db: Db, code: Code, now: Date): Promise<string | undefined> {
  const { officeId, workerId } = code;
  const status = statusOf(code, now);
  if (status !== 'open') return status === 'used' ? 'has been used' : 'has expired';
  const hasLeft = officeId && workerId && !(await findWorker(db, officeId, workerId))?.active;
  return hasLeft ? 'is for a worker who is no longer active' : undefined;
}

export async function checkOpen(db: Db, code: Code | undefined, now: Date): Promise<Code> {
  if (!code)
    throw new Problem('code', 'Headquarters does not know this enrollment code. Check each character.');
  const fault = await faultOf(db, code, now);
  if (fault) throw new Problem('code', `This enrollment code ${fault}. Ask headquarters for a new one.`);
  return code;
}

export async function invitationOf(db: Db, typed: string, now: Date): Promise<Invitation> {
  const code = await findCode(db, (await derive(typed)).verifier);
  const { officeId, workerId } = await checkOpen(db, code, now);
  if (!officeId) return { officeId, office: null, worker: null };
  const worker = await findWorker(db, officeId, workerId);
  const office = Records.none.with(await readReference(db, officeId)).find(officeKind, officeId) ?? null;
  const enrolled = db
    .selectFrom('devices')
    .select('id')
    .where('officeId', '=', officeId)
    .where('purpose', '=', 'workstation')
    .where('status', '!=', 'revoked');
  // Setting the office up a second time would leave this workstation's first account in conflict for good.
  if (!office && (await enrolled.executeTakeFirst()))
    throw new Problem(
      'code',
      "This office's first workstation has yet to sync. After it has, ask for a code that names you.",
    );
  return {
    officeId,
    office,
    worker: worker ? { id: worker.id, name: worker.name } : null,
  };
}
