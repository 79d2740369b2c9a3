import { workerKind } from '@shared/kernel/office';
import { rulingsIn } from '@shared/sync/feed';
import { changeStatus, readDevices } from '../../../central/devices/devices';
import { type Desk, PASSPHRASE } from '../world';
import { withFullDisk } from './breakage';
import type { Run, Step } from './run';
import { work } from './work';

const MOST_DESKS = 6;

/** As the office's other worker at times, where that one is active. */
export async function signIn(run: Run, desk: Desk): Promise<void> {
  const { supervisorId, workerId } = run.people.get(desk.officeId);
  const isActive = desk.store.snapshot().reference.find(workerKind, workerId)?.active;
  const chosen = isActive && run.dice.oneIn(3) ? workerId : supervisorId;
  const access = { workerId: chosen, name: 'Someone', passphrase: PASSPHRASE };
  if (chosen === workerId) await desk.workstation.keys.setPassphrase({ recoveryKey: 'RECOVERY' }, access);
  desk.workerId = chosen;
  await desk.restart();
  run.watch(desk);
}

async function isHeldAt({ store }: Desk, subject: string, id: string): Promise<boolean> {
  const { vault } = store.replica.cabinet;
  const held = [
    ...(await vault.itemsAbout(subject)).flatMap(rulingsIn),
    ...(await vault.queuedAbout(subject)),
  ];
  return held.some(({ entry }) => entry.id === id);
}

/** The one thing that can be lost: an act of headquarters in an office has no journal behind it. */
async function noteLosses(run: Run): Promise<void> {
  for (const [id, saved] of run.ledger.commands) {
    if (saved.changes || saved.mayBeLost) continue;
    const filed = run.world.central.db.selectFrom('feed').select('scope').where('commandId', '=', id);
    const held = await Promise.all(run.desks.map((desk) => isHeldAt(desk, saved.subject, id)));
    saved.mayBeLost = !held.includes(true) && !(await filed.executeTakeFirst());
  }
}

export async function confirmDevices({ world }: Run): Promise<void> {
  for (const { id, status } of await readDevices(world.central.db))
    if (status === 'suspended') await changeStatus(world.central.db, world.act, id, 'active');
}

export async function backUp(run: Run): Promise<void> {
  const isProper = run.dice.oneIn(2);
  run.backups.push({
    name: isProper ? 'restore' : 'forgotten restore',
    putBack: await run.world.backUp({ isProper }),
  });
}

async function restore(run: Run): Promise<void> {
  const { name, putBack } = run.dice.pick(run.backups);
  await putBack();
  run.note(name);
  await noteLosses(run);
}

/** None of these is a reason to set any work aside. */
export const MISHAPS: Record<string, Step> = {
  'a straggler arrives': {
    weight: 7,
    async take({ stragglers, dice }) {
      if (stragglers.length > 0) await stragglers.splice(dice.between(0, stragglers.length - 1), 1)[0]();
    },
  },
  'days pass': {
    weight: 5,
    async take({ world, dice, stragglers }) {
      world.passDays(dice.between(1, 4));
      if (dice.oneIn(2)) for (const deliver of stragglers.splice(0)) await deliver();
    },
  },
  'restart the workstation': {
    weight: 4,
    async take(run, desk) {
      await signIn(run, desk);
      run.note('workstation restart');
    },
  },
  'restart headquarters': {
    weight: 1,
    async take(run) {
      await run.world.stopHeadquarters();
      await run.world.startHeadquarters();
      run.note('headquarters restart');
    },
  },
  'fill the disk': {
    weight: 4,
    async take(run, desk) {
      let isFull = false;
      const onFault = () => {
        isFull = true;
        run.note('failed write');
      };
      const attempt = run.dice.oneIn(2) ? () => desk.sync().catch(() => undefined) : () => work(run, desk);
      await withFullDisk(run.dice.between(2, 8), onFault, attempt).catch((error) => {
        if (!isFull) throw error;
      });
    },
  },
  wipe: {
    weight: 2,
    async take(run, desk) {
      desk.workerId = run.people.get(desk.officeId).supervisorId;
      await desk.wipe();
      run.watch(desk);
      run.wipedOffices.add(desk.officeId);
      run.note('wipe');
      await noteLosses(run);
    },
  },
  clone: {
    weight: 1,
    async take(run, desk) {
      if (run.desks.length >= MOST_DESKS) return;
      desk.workerId = run.people.get(desk.officeId).supervisorId;
      const copy = await desk.clone(`${desk.name}+${run.next()}`);
      desk.workerId = desk.store.workerId;
      run.desks.push(copy);
      run.sharedDevices.add(desk.deviceId);
      run.watch(copy);
      run.note('clone', copy.name);
    },
  },
};

/** These can rightly set work aside. Each run has some of them, or none. */
export const UPHEAVALS: Record<string, Step>[] = [
  {
    'set the clock': {
      weight: 3,
      async take(run, desk) {
        desk.daysOff = desk.daysOff === 0 ? run.dice.pick([-30, -3, 3, 400]) : 0;
        await desk.store.refresh();
        run.note('wrong clock', String(desk.daysOff));
      },
    },
  },
  {
    revoke: {
      weight: 2,
      async take(run, desk) {
        const { central, act } = run.world;
        if (!(await readDevices(central.db)).some(({ id }) => id === desk.deviceId)) return;
        await changeStatus(central.db, act, desk.deviceId, 'revoked');
        run.note('revocation');
      },
    },
  },
  {
    'back up': { weight: 1, take: backUp },
    restore: { weight: 5, take: async (run) => run.backups.length > 0 && restore(run) },
    'confirm the workstations': { weight: 8, take: confirmDevices },
  },
];
