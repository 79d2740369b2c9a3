import { Problem } from '@shared/sync/problem';
import type { Enrollment } from '@shared/sync/protocol';
import { derive } from '@shared/sync/secrets';
import type { Db } from '../database/tables';
import { recordEvent } from '../events';
import { type Code, checkOpen, findCode } from './codes';
import { checkActive, type Device, findDevice } from './credentials';

const ANOTHER_OFFICE = 'This enrollment code is for another office than the one on this workstation.';

/** An office that has worked on its own keeps its id, and its backlog syncs like any other. */
async function spend(tx: Db, code: Code, { officeId, deviceId }: Enrollment): Promise<void> {
  if (code.officeId === null) {
    const adopt = tx
      .insertInto('scopes')
      .values({ id: officeId })
      .onConflict((clash) => clash.doNothing());
    if (!(await adopt.returning('id').executeTakeFirst()))
      throw new Problem(
        'code',
        'This enrollment code is for a new office, and headquarters already knows this one. Ask for a code for this office.',
      );
  } else if (code.officeId !== officeId) throw new Problem('code', ANOTHER_OFFICE);
  await tx.updateTable('codes').set({ usedBy: deviceId }).where('id', '=', code.id).execute();
}

/** By a one-time code or, for a copied profile (SYN-6), by the secret that it was copied with. */
export async function enrollDevice(db: Db, enrollment: Enrollment, at: Date): Promise<Device> {
  const { deviceId: id, officeId, name } = enrollment;
  const [proof, keys] = [await derive(enrollment.proof), await derive(enrollment.secret)];
  return db.transaction().execute(async (tx) => {
    const code = await findCode(tx, proof.verifier);
    // Locked, as the code is: a copy cannot slip in while its original is being revoked, and a repeat waits its turn.
    const original = await tx
      .selectFrom('devices')
      .selectAll()
      .where('verifier', '=', proof.verifier)
      .where('purpose', '=', 'workstation')
      .forUpdate()
      .executeTakeFirst();
    const again = await findDevice(tx, keys.verifier);
    if (again?.id === id) return checkActive(again);

    if (!original) await spend(tx, await checkOpen(tx, code, at), enrollment);
    else if (checkActive(original).officeId !== officeId)
      throw new Problem('forbidden', 'A copy stays in the office of its original.');

    const device = await tx
      .insertInto('devices')
      .values({
        ...keys,
        id,
        officeId,
        name,
        purpose: 'workstation',
        status: 'active',
        copyOf: original?.id,
        enrolledAt: at,
      })
      .onConflict((clash) => clash.doNothing())
      .returningAll()
      .executeTakeFirst();
    if (!device) throw new Problem('refused', 'Another workstation has this id or this secret.');
    const what = original
      ? 'Enrolled as a copy of another workstation'
      : `Enrolled with the code for ${code?.label}`;
    await recordEvent(tx, { who: name, at }, what, { officeId });
    return device;
  });
}
