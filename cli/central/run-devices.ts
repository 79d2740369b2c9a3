import { plural } from '@shared/kernel/text';
import { addSystemKey, type DeviceRow } from '@shared/sync/administration';
import type { Db } from '../../central/database/tables';
import { changeStatus, makeSystemKey, readDevices } from '../../central/devices/devices';
import { printJson, printMessages, printResults } from '../terminal';
import { administer, type DataOption } from './database';
import { type JsonOption, printListing, timeOf } from './listing';
import { getNamed, getNamedOffice, namedOffices, officeNames } from './names';

type DeviceOptions = DataOption & { office?: string };

async function devicesOf(db: Db, { office }: DeviceOptions): Promise<DeviceRow[]> {
  const wanted = office === undefined ? undefined : await getNamedOffice(db, office);
  return (await readDevices(db)).filter(({ officeId }) => !wanted || officeId === wanted.id);
}

const getDevice = (devices: DeviceRow[], given: string): DeviceRow =>
  getNamed(devices, given, 'workstation or key', 'devices list');

export function runListOffices(options: DataOption & JsonOption): Promise<void> {
  return administer(options, async ({ db }) => {
    const devices = await readDevices(db);
    const rows = (await namedOffices(db)).map(({ id, name, isSetUp, missingFiles }) => {
      const own = devices.filter(({ officeId, purpose }) => officeId === id && purpose === 'workstation');
      const syncs = own.flatMap(({ lastSyncAt }) => lastSyncAt ?? []).sort();
      const workstations = own.filter(({ status }) => status === 'active').length;
      return { id, name, isSetUp, workstations, lastSyncAt: syncs.at(-1) ?? null, missingFiles };
    });
    printListing(options, rows, {
      Id: ({ id }) => id,
      Office: ({ name }) => name,
      Workstations: ({ workstations }) => workstations,
      'Last sync': ({ lastSyncAt }) => (lastSyncAt ? timeOf(lastSyncAt) : 'never'),
      'Letter files to come': ({ missingFiles }) => missingFiles,
    });
  });
}

export function runListDevices(options: DeviceOptions & JsonOption): Promise<void> {
  return administer(options, async ({ db }) => {
    const offices = await officeNames(db);
    printListing(options, await devicesOf(db, options), {
      Id: ({ id }) => id,
      Name: ({ name }) => name,
      Office: ({ officeId }) => offices.get(officeId) ?? officeId,
      Kind: ({ purpose, copyOf }) => (purpose === 'system' ? 'key' : copyOf ? 'copy' : 'workstation'),
      Status: ({ status }) => status,
      'Last sync': ({ lastSyncAt }) => (lastSyncAt ? timeOf(lastSyncAt) : 'never'),
      Waiting: ({ waiting }) => waiting,
    });
  });
}

export function runRevoke(given: string, options: DeviceOptions): Promise<void> {
  return administer(options, async ({ db }, act) => {
    const { id, name } = getDevice(await devicesOf(db, options), given);
    await changeStatus(db, act, id, 'revoked');
    printMessages([`${name} is revoked for good, with any copies of it.`]);
  });
}

/** With no name, all that are suspended. */
export function runConfirm(given: string | undefined, options: DeviceOptions): Promise<void> {
  return administer(options, async ({ db }, act) => {
    const devices = await devicesOf(db, options);
    const chosen =
      given === undefined
        ? devices.filter(({ status }) => status === 'suspended')
        : [getDevice(devices, given)];
    for (const { id } of chosen) await changeStatus(db, act, id, 'active');
    printMessages([`Confirmed ${plural(chosen.length, 'workstation or key', 'workstations and keys')}.`]);
  });
}

export function runAddKey(given: string, options: DataOption & JsonOption): Promise<void> {
  const { name } = addSystemKey.input.parse({ name: given });
  return administer(options, async ({ db }, act) => {
    const made = await makeSystemKey(db, act, name);
    printMessages([`This key is for ${name}. It is shown only now, and works until it is revoked.`]);
    if (options.json) printJson(made);
    else printResults([made.key]);
  });
}
