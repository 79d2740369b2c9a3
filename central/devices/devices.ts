import { randomUUID } from 'node:crypto';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import type { DeviceRow } from '@shared/sync/administration';
import { Problem } from '@shared/sync/problem';
import { derive, newSecret } from '@shared/sync/secrets';
import type { Db } from '../database/tables';
import { type Act, recordEvent } from '../events';

export async function readDevices(db: Db): Promise<DeviceRow[]> {
  const rows = await db
    .selectFrom('devices')
    .select([
      'id',
      'officeId',
      'name',
      'purpose',
      'status',
      'copyOf',
      'enrolledAt',
      'lastSyncAt',
      'waiting',
      'daysOff',
    ])
    .orderBy('enrolledAt')
    .execute();
  return rows.map((row) => ({
    ...row,
    enrolledAt: row.enrolledAt.toISOString(),
    lastSyncAt: row.lastSyncAt?.toISOString() ?? null,
  }));
}

/** A stolen profile may have enrolled a copy of itself, so the copies go too. */
async function revoke(tx: Db, act: Act, id: string): Promise<void> {
  const update = tx
    .updateTable('devices')
    .set({ status: 'revoked' })
    .where('id', '=', id)
    .where('status', '!=', 'revoked');
  const device = await update.returning(['name', 'officeId']).executeTakeFirst();
  if (device) await recordEvent(tx, act, `Revoked ${device.name}`, { officeId: device.officeId });
  for (const copy of await tx.selectFrom('devices').select('id').where('copyOf', '=', id).execute())
    await revoke(tx, act, copy.id);
}

export async function changeStatus(
  db: Db,
  act: Act,
  id: string,
  status: 'active' | 'revoked',
): Promise<void> {
  await db.transaction().execute(async (tx) => {
    const device = await tx
      .selectFrom('devices')
      .selectAll()
      .where('id', '=', id)
      .forUpdate()
      .executeTakeFirst();
    if (!device) throw new Problem('not-found', 'No workstation or key has this id.');
    if (status === 'revoked') return revoke(tx, act, id);
    if (device.status === 'revoked')
      throw new Problem('refused', 'Revoking is for good. Connect the workstation again with a new code.');
    if (device.status === 'active') return;
    await tx.updateTable('devices').set({ status }).where('id', '=', id).execute();
    await recordEvent(tx, act, `Confirmed ${device.name} after a restore`, { officeId: device.officeId });
  });
}

export async function makeSystemKey(
  db: Db,
  act: Act,
  name: string,
): Promise<{ deviceId: string; key: string }> {
  const [id, key] = [randomUUID(), newSecret()];
  const device = { ...(await derive(key)), id, name, officeId: HEADQUARTERS, enrolledAt: act.at };
  await db.transaction().execute(async (tx) => {
    await tx
      .insertInto('devices')
      .values({ ...device, purpose: 'system', status: 'active' })
      .execute();
    await recordEvent(tx, act, `Made a key for ${name}`);
  });
  return { deviceId: id, key };
}
