import { catalog } from '@shared/features';
import { addMember } from '@shared/features/members';
import type { Journal } from '@shared/platform';
import { openTrialOffice } from '@shared/sample/trial-office';
import { v7 as orderedId, v4 as randomId } from 'uuid';
import { openDatabase } from './database';
import type { Store } from './store';
import { Workstation } from './workstation';

export const PASSPHRASE = 'plum lantern orchard';
export const RECOVERY_KEY = '0123-4567-89AB-CDEF-GHJK-MNPQ-RSTV-WXYZ';

/** A workstation with an office on it, a clock that the test sets, and a way to look at the raw database. */
export async function setUpWorkstation({
  syncs = true,
  features = catalog,
  journal = undefined as Journal | undefined,
} = {}) {
  const name = randomId();
  const clock = { now: new Date(2026, 7, 10, 9) };
  const { officeId, workerId, log } = openTrialOffice('2026-08-10');
  const open = (using = features) =>
    Workstation.open(name, { catalog: using, clock: () => clock.now, newId: () => orderedId(), journal });
  const workstation = await open();
  const founding = {
    officeId,
    log,
    workers: [{ workerId, name: 'Sam Sample', passphrase: PASSPHRASE }],
    recoveryKey: RECOVERY_KEY,
    syncs,
  };
  await workstation.setUp(founding);
  return {
    name,
    clock,
    workstation,
    founding,
    officeId,
    workerId,
    raw: await openDatabase(name),
    /** Opens the database afresh, as after a restart. */
    unlock: async (using = features) => (await open(using)).unlock(workerId, PASSPHRASE),
  };
}

export function newMember(store: Store) {
  return {
    memberId: randomId(),
    number: '250163451111',
    firstName: 'Ada',
    lastName: 'Examplewood',
    birthDate: '1940-02-03',
    locality: '161',
    workerId: store.workerId,
    address: { line1: '1 Example Lane', city: 'Sampleton', state: 'VA', zip: '24000' },
    eligibility: { aidCategory: '020', begin: '2026-01-01' },
  };
}

export async function withMember(store: Store): Promise<string> {
  const member = newMember(store);
  if (!(await store.run(addMember, member)).ok) throw new Error('The member was refused');
  return member.memberId;
}
