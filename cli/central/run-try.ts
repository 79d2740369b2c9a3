import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { localDay } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { officeKind, workerKind } from '@shared/kernel/office';
import { ROLES, type Role } from '@shared/kernel/roles';
import { buildSampleState } from '@shared/sample';
import type { Central } from '../../central/central';
import { makeCode } from '../../central/devices/codes';
import { type Listener, listen, watchEmbedded } from '../../central/serve';
import { printJson, printMessages, printResults } from '../terminal';
import { commandLineAct, startIn, stopSignal, withCentral } from './database';
import type { JsonOption } from './listing';
import { findWebFolder, NO_WEB_APP } from './run-serve';
import { sendSample } from './send-sample';

type TryOptions = JsonOption & { port?: number };

/** A workstation that waits to be opened. */
type Seat = { name: string; office: string; worker: string; role: Role; code: string };

async function fillWithSamples(central: Central): Promise<Seat[]> {
  const act = commandLineAct();
  const { headquarters, counties } = await buildSampleState(localDay(act.at));
  for (const office of [...counties, headquarters]) await sendSample(central, act, office);

  const seat = async (from: MemoryOffice, role: Role, name: string): Promise<Seat> => {
    const { officeId } = from;
    const records = from.recordsOf(officeId);
    const worker = records.all(workerKind).find((each) => each.role === role);
    if (!worker) throw new Error(`The sample has nobody with the role ${role}`);
    const { code } = await makeCode(central.db, act, { label: name, officeId, workerId: worker.id, days: 7 });
    return { name, office: records.get(officeKind, officeId).name, worker: worker.name, role, code };
  };
  return [
    await seat(headquarters, 'headquarters', 'Headquarters desk'),
    await seat(counties[0], 'supervisor', 'Sample County desk 1'),
    await seat(counties[0], 'worker', 'Sample County desk 2'),
    await seat(counties[1], 'supervisor', 'Fable County desk'),
  ];
}

function printSeats({ json }: TryOptions, seats: (Seat & { address: string })[], folder: string): void {
  const workstations = seats.map((seat) => ({
    ...seat,
    // A fragment is never sent to the server.
    link: `${seat.address}/#/connect?${new URLSearchParams({ code: seat.code, name: seat.name })}`,
  }));
  if (json) printJson({ folder, workstations });
  else
    printResults([
      '',
      'Open each link in a tab of one browser, and choose a passphrase there. Every person is made up.',
      ...workstations.flatMap(({ name, office, worker, role, address, code, link }) => [
        '',
        `${name}: ${worker} (${ROLES[role].label}), ${office}`,
        `  ${link}`,
        `  or open ${address} and enter the code ${code}`,
      ]),
      '',
      `To administer it meanwhile: npx countyline central offices list --data ${folder}`,
      'Ctrl+C stops it, and deletes that folder.',
    ]);
}

/** A browser keeps records by address, so each workstation gets a port, and by default one that no earlier run had. */
async function serveSamples(
  central: Central,
  options: TryOptions,
  folder: string,
  wait: () => Promise<void>,
): Promise<void> {
  const listeners: Listener[] = [];
  try {
    const seats = [];
    for (const [place, seat] of (await fillWithSamples(central)).entries()) {
      const port = options.port ? options.port + place : 0;
      const listener = await listen(central, { host: '127.0.0.1', port, webFolder: findWebFolder() });
      listeners.push(listener);
      seats.push({ ...seat, address: listener.url });
    }
    printSeats(options, seats, folder);
    await wait();
  } finally {
    await Promise.all(listeners.map(({ close }) => close()));
  }
}

/** It looks at neither DATABASE_URL nor the usual data folder. */
export async function runTry(options: TryOptions): Promise<void> {
  if (!findWebFolder()) throw new Error(NO_WEB_APP);
  const signal = stopSignal();
  printMessages(['Starting a trial headquarters with two sample counties…']);
  const folder = await mkdtemp(join(tmpdir(), 'countyline-try-'));
  try {
    const { url, stop } = await startIn(folder);
    const wait = (): Promise<void> => watchEmbedded(folder, url, signal);
    await withCentral(url, (central) => serveSamples(central, options, folder, wait)).finally(stop);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
