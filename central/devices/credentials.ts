import { type Worker, workerKind } from '@shared/kernel/office';
import { Id, Records } from '@shared/kernel/records';
import { may } from '@shared/kernel/roles';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import type { Access } from '@shared/sync/endpoint';
import { Problem } from '@shared/sync/problem';
import { derive } from '@shared/sync/secrets';
import type { Selectable } from 'kysely';
import type { Db, Tables } from '../database/tables';
import { readReference } from '../feed/records';

export type Device = Selectable<Tables['devices']>;

/** Whoever stands behind a request. `worker` is of the device's own office. */
export type Caller = { device: Device; worker?: Worker };

export function checkActive(device: Device | undefined): Device {
  if (!device) throw new Problem('unknown', 'Headquarters does not know this credential.');
  if (device.status === 'revoked') throw new Problem('revoked', 'Headquarters has revoked this credential.');
  if (device.status === 'suspended')
    throw new Problem(
      'suspended',
      'Headquarters was restored from a backup, and has yet to confirm this credential.',
    );
  return device;
}

export function findDevice(db: Db, verifier: string): Promise<Device | undefined> {
  return db.selectFrom('devices').selectAll().where('verifier', '=', verifier).executeTakeFirst();
}

export async function findWorker(db: Db, officeId: string, workerId: unknown): Promise<Worker | undefined> {
  const id = Id.safeParse(workerId).data;
  return id ? Records.none.with(await readReference(db, officeId)).find(workerKind, id) : undefined;
}

function forbid(message: string): never {
  throw new Problem('forbidden', message);
}

/** The office of everything that a request touches comes from what this gives, never from the request. */
export async function authorize(
  db: Db,
  access: Exclude<Access, 'anyone'>,
  secret: string | undefined,
  workerId: unknown,
): Promise<Caller> {
  if (!secret)
    throw new Problem('unknown', 'This needs a credential: send "Authorization: Bearer" and the secret.');
  const device = checkActive(await findDevice(db, (await derive(secret)).verifier));
  if (device.purpose === 'system')
    return access === 'staff-or-system' ? { device } : forbid("Another system's key can only make look-ups.");
  if (access === 'workstation') return { device };
  if (access !== 'worker' && device.officeId !== HEADQUARTERS)
    forbid("This is only for headquarters' staff.");
  const worker = await findWorker(db, device.officeId, workerId);
  if (!worker?.active) forbid('Headquarters has no active account for you. If yours is new, sync first.');
  if (access === 'administrator' && !may(worker, 'statewide.manage'))
    forbid('This needs the Headquarters role.');
  return { device, worker };
}
