import { plural } from '@shared/kernel/text';
import { bareKey } from '@shared/kernel/typed-key';
import { type Database, readDevice } from './database';
import { type Keyring, millisecondsToWait, passphraseFault, unwrap, wrap } from './keyring';
import { StoreError } from './store-error';

const RECOVERY = 'recovery';

export type Proof = { workerId: string; passphrase: string } | { recoveryKey: string };
export type Access = { workerId: string; name: string; passphrase: string };

export type Named = { id: string; name: string };

const byName = (people: Keyring['colleagues']): Named[] =>
  Object.entries(people)
    .map(([id, { name }]) => ({ id, name }))
    .sort((a, b) => a.name.localeCompare(b.name));

async function slotFor(
  dataKey: Uint8Array,
  { workerId, name, passphrase }: Access,
): Promise<Keyring['workers']> {
  const fault = passphraseFault(passphrase);
  if (fault) throw new StoreError(fault);
  return { [workerId]: { ...(await wrap(dataKey, workerId, passphrase)), name } };
}

export async function newKeyring(
  dataKey: Uint8Array,
  workers: Access[],
  recoveryKey: string,
): Promise<Keyring> {
  return {
    workers: Object.assign({}, ...(await Promise.all(workers.map((each) => slotFor(dataKey, each))))),
    colleagues: {},
    highestRole: 'read-only',
    recovery: await wrap(dataKey, RECOVERY, bareKey(recoveryKey)),
    failures: { count: 0, at: 0 },
  };
}

/** Who can open a workstation. The data key is handled only here, and only against a secret. */
export class Keys {
  constructor(
    private readonly database: Database,
    private readonly clock: () => Date,
    private readonly onChange: () => Promise<unknown>,
  ) {}

  async holders(): Promise<Named[]> {
    return byName((await readDevice(this.database)).keyring.workers);
  }

  /** Whom the recovery key may give a passphrase. It matters most when every holder has been made inactive. */
  async recoverable(): Promise<Named[]> {
    const { colleagues, workers } = (await readDevice(this.database)).keyring;
    return byName({ ...colleagues, ...workers });
  }

  async dataKey(proof: Proof): Promise<Uint8Array<ArrayBuffer>> {
    const now = this.clock().getTime();
    // The try is counted before it is made, so that closing the app in the middle of one gains nothing.
    const keyring = await this.change(({ failures }) => {
      const seconds = Math.ceil(millisecondsToWait(failures, now) / 1000);
      if (seconds > 0)
        throw new StoreError(`Too many wrong tries. Wait ${plural(seconds, 'second')}, then try again.`);
      return { failures: { count: failures.count + 1, at: now } };
    });
    const isRecovery = 'recoveryKey' in proof;
    const slot = isRecovery ? keyring.recovery : keyring.workers[proof.workerId];
    const dataKey =
      slot &&
      (await (isRecovery
        ? unwrap(slot, RECOVERY, bareKey(proof.recoveryKey))
        : unwrap(slot, proof.workerId, proof.passphrase)));
    if (!dataKey)
      throw new StoreError(`That is not the right ${isRecovery ? 'recovery key' : 'passphrase'}.`);
    await this.change(() => ({ failures: { count: 0, at: 0 } }));
    return dataKey;
  }

  async setPassphrase(proof: Proof, access: Access): Promise<void> {
    const slot = await slotFor(await this.dataKey(proof), access);
    await this.change(({ workers }) => ({ workers: { ...workers, ...slot } }));
    await this.onChange();
  }

  async setRecoveryKey(proof: Proof, recoveryKey: string): Promise<void> {
    const recovery = await wrap(await this.dataKey(proof), RECOVERY, bareKey(recoveryKey));
    await this.change(() => ({ recovery }));
    await this.onChange();
  }

  private change(update: (keyring: Keyring) => Partial<Keyring>): Promise<Keyring> {
    return this.database.transaction('rw', this.database.device, async () => {
      const device = await readDevice(this.database);
      const keyring = { ...device.keyring, ...update(device.keyring) };
      await this.database.device.put({ ...device, keyring });
      return keyring;
    });
  }
}
