import { saveWorker } from '@shared/features/office';
import { bareKey } from '@shared/kernel/typed-key';
import { Dexie } from 'dexie';
import fc from 'fast-check';
import { v4 as randomId } from 'uuid';
import { describe, expect, it } from 'vitest';
import { openDatabase } from './database';
import { millisecondsToWait, newRecoveryKey } from './keyring';
import { PASSPHRASE, RECOVERY_KEY, setUpWorkstation, withMember } from './workstation.fixture';

const ANOTHER = 'café granite meadow';

async function withColleague() {
  const made = await setUpWorkstation();
  const { officeId, workerId, workstation } = made;
  const store = await made.unlock();
  const colleague = { officeId, id: randomId(), name: 'Pat Pattern', role: 'worker', active: true };
  await store.run(saveWorker, colleague);
  const access = { workerId: colleague.id, name: colleague.name, passphrase: ANOTHER };
  await workstation.keys.setPassphrase({ workerId, passphrase: PASSPHRASE }, access);
  return { ...made, store, colleague };
}

describe('unlocking', () => {
  it('slows down after three wrong passphrases, even for the right one and across a restart', async () => {
    const { workstation, workerId, clock, unlock } = await setUpWorkstation();
    for (let tries = 0; tries < 3; tries++) {
      await expect(workstation.unlock(workerId, 'wrong')).rejects.toThrow(
        'That is not the right passphrase.',
      );
    }
    await expect(unlock()).rejects.toThrow('Wait 5 seconds');
    clock.now = new Date(clock.now.getTime() + 5000);
    await expect(workstation.unlock(workerId, 'wrong')).rejects.toThrow('not the right');
    await expect(unlock()).rejects.toThrow('Wait 10 seconds');
    clock.now = new Date(clock.now.getTime() + 10_000);
    await unlock();
    await expect(workstation.unlock(workerId, 'wrong')).rejects.toThrow('not the right');
  });

  it('never waits more than five minutes, whatever the clock says', () => {
    fc.assert(
      fc.property(fc.nat(5000), fc.nat(), fc.nat(), (count, at, now) => {
        expect(millisecondsToWait({ count, at }, now)).toBeLessThanOrEqual(300_000);
      }),
      { seed: 1 },
    );
  });

  it("gives each worker the same records and only that worker's drafts, however accents are typed", async () => {
    const { workstation, store, colleague } = await withColleague();
    await withMember(store);
    await store.drafts.keep({ path: '/a', title: 'A form', subject: null, initial: {}, values: { a: 1 } });
    const theirs = await workstation.unlock(colleague.id, ANOTHER.normalize('NFD'));
    expect([theirs.snapshot().summaries.size, theirs.drafts.all()]).toEqual([1, []]);
  });

  it("does not let one worker's key open the workstation as another", async () => {
    const { workstation, workerId, colleague, raw } = await withColleague();
    const device = await raw.device.get('device');
    device.keyring.workers[workerId] = device.keyring.workers[colleague.id];
    await raw.device.put(device);
    await expect(workstation.unlock(workerId, ANOTHER)).rejects.toThrow('not the right');
  });

  it('follows a new name, and ends when a worker is made inactive', async () => {
    const { workstation, store, colleague } = await withColleague();
    await store.run(saveWorker, { ...colleague, name: 'Pat Renamed' });
    expect((await workstation.keys.holders()).map(({ name }) => name)).toEqual(['Pat Renamed', 'Sam Sample']);
    await store.run(saveWorker, { ...colleague, active: false });
    await expect(workstation.unlock(colleague.id, ANOTHER)).rejects.toThrow('not the right');
  });
});

describe('the recovery key', () => {
  it('ELS-11 sets a new passphrase, however it is typed, and the old passphrase stops working', async () => {
    const { workstation, workerId, unlock } = await setUpWorkstation();
    await withMember(await unlock());
    const recoveryKey = RECOVERY_KEY.toLowerCase().replaceAll('-', ' ').replace('0', 'o').replace('1', 'l');
    await workstation.keys.setPassphrase(
      { recoveryKey },
      { workerId, name: 'Sam Sample', passphrase: ANOTHER },
    );
    expect((await workstation.unlock(workerId, ANOTHER)).snapshot().summaries.size).toBe(1);
    await expect(unlock()).rejects.toThrow('not the right passphrase');
  });

  it('stops working when it is replaced', async () => {
    const { workstation, workerId } = await setUpWorkstation();
    const recoveryKey = newRecoveryKey();
    expect(bareKey(recoveryKey)).toMatch(/^[0-9A-HJKMNP-TV-Z]{32}$/);
    await workstation.keys.setRecoveryKey({ workerId, passphrase: PASSPHRASE }, recoveryKey);
    await expect(workstation.keys.dataKey({ recoveryKey: RECOVERY_KEY })).rejects.toThrow(
      'not the right recovery key',
    );
    expect(await workstation.keys.dataKey({ recoveryKey })).toHaveLength(32);
  });

  it('does not set a short passphrase', async () => {
    const { workstation, workerId } = await setUpWorkstation();
    const access = { workerId, name: 'Sam Sample', passphrase: 'short' };
    await expect(workstation.keys.setPassphrase({ recoveryKey: RECOVERY_KEY }, access)).rejects.toThrow(
      'at least 12',
    );
  });
});

describe('the database', () => {
  it('ELS-11 gets no new key over old data, even when its keyring is gone', async () => {
    const { workstation, founding, raw } = await setUpWorkstation();
    await expect(workstation.setUp(founding)).rejects.toThrow('already holds records');
    await raw.device.clear();
    await expect(workstation.setUp(founding)).rejects.toThrow('already holds records');
  });

  it('can be erased only where it is the sample county', async () => {
    const [office, sample] = [await setUpWorkstation(), await setUpWorkstation({ syncs: false })];
    await expect(office.workstation.eraseSample()).rejects.toThrow('cannot be erased');
    await sample.workstation.eraseSample();
    expect([await office.workstation.isSetUp(), await sample.workstation.isSetUp()]).toEqual([true, false]);
  });

  it('IDB-3 is not opened when a newer version laid it out', async () => {
    const name = randomId();
    const newer = new Dexie(name);
    newer.version(2).stores({ device: 'key', somethingNew: 'id' });
    await newer.open();
    newer.close();
    await expect(openDatabase(name)).rejects.toThrow('newer Countyline');
    expect(await indexedDB.databases()).toContainEqual({ name, version: 20 });
  });
});
