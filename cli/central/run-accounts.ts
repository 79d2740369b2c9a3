import { saveWorker } from '@shared/features/office';
import { Worker } from '@shared/kernel/office';
import type { Role } from '@shared/kernel/roles';
import { v7 as newId } from 'uuid';
import { runInOffice } from '../../central/act-in-office';
import type { Db } from '../../central/database/tables';
import { recordEvent } from '../../central/events';
import { printMessages } from '../terminal';
import { administer, type DataOption } from './database';
import { type JsonOption, printListing } from './listing';
import { getNamedOffice, getNamedWorker, type NamedOffice, workersOf } from './names';

type AccountOptions = DataOption & { office: string };

/** Whom an office's history names for what was done here. */
const COMMAND_LINE: Worker = {
  id: '00000000-0000-7000-8000-000000000003',
  name: "Headquarters' command line",
  phone: null,
  role: 'headquarters',
  active: true,
};

type Saving = { worker: Worker; what: string };

function save(
  options: AccountOptions,
  plan: (db: Db, office: NamedOffice) => Promise<Saving>,
): Promise<void> {
  return administer(options, async (central, act) => {
    const office = await getNamedOffice(central.db, options.office);
    if (!office.isSetUp)
      throw new Error(`${office.name} is not set up yet. Its first workstation makes its first account.`);
    const { worker, what } = await plan(central.db, office);
    const officeId = office.id;
    const order = { id: newId(), officeId, name: saveWorker.name, input: { ...worker, officeId } };
    await runInOffice(central, COMMAND_LINE, null, order);
    await recordEvent(central.db, act, what, { officeId });
    printMessages([`${what} in ${office.name}. Its workstations hear of it when they next sync.`]);
  });
}

export function runListAccounts(options: AccountOptions & JsonOption): Promise<void> {
  return administer(options, async ({ db }) => {
    printListing(options, await workersOf(db, (await getNamedOffice(db, options.office)).id), {
      Id: ({ id }) => id,
      Name: ({ name }) => name,
      Role: ({ role }) => role,
      Status: ({ active }) => (active ? 'active' : 'inactive'),
    });
  });
}

export function runAddAccount(name: string, options: AccountOptions & { role: Role }): Promise<void> {
  const worker = Worker.parse({ id: newId(), name, role: options.role, active: true });
  return save(options, async () => ({ worker, what: `Added ${worker.name} with the role ${worker.role}` }));
}

export function runSetRole(given: string, role: Role, options: AccountOptions): Promise<void> {
  return save(options, async (db, office) => {
    const worker = await getNamedWorker(db, office, given);
    return { worker: { ...worker, role }, what: `Gave ${worker.name} the role ${role}` };
  });
}

export function runSetActive(given: string, active: boolean, options: AccountOptions): Promise<void> {
  return save(options, async (db, office) => {
    const worker = await getNamedWorker(db, office, given);
    return { worker: { ...worker, active }, what: `Made ${worker.name} ${active ? 'active' : 'inactive'}` };
  });
}
