import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { plural } from '@shared/kernel/text';
import type { Db } from '../../central/database/tables';
import { readDevices } from '../../central/devices/devices';
import { DEFAULT_RATES } from '../../central/http/server';
import { getOffice } from '../../central/offices';
import { checkListenOptions, type ListenOptions, listen, watchEmbedded } from '../../central/serve';
import { onFile } from '../input/input-refused';
import { printMessages } from '../terminal';
import { forShell } from './data-folder';
import { type DataOption, startIn, withCentral, withDatabase } from './database';

export type ServeOptions = DataOption & {
  host: string;
  port: number;
  tlsCert?: string;
  tlsKey?: string;
  proxy?: string[];
  rate?: number;
  strangerRate?: number;
};

export const NO_WEB_APP = 'The web app is not built. Run "npm run build", and start again.';

/** The command is built into dist/cli, and the web app beside it. */
export function findWebFolder(): string | undefined {
  const folder = join(import.meta.dirname, '..', 'renderer');
  return existsSync(join(folder, 'index.html')) ? folder : undefined;
}

async function listenOptionsOf(options: ServeOptions): Promise<ListenOptions> {
  const { host, port, tlsCert, tlsKey, proxy, rate, strangerRate } = options;
  const read = (file: string): Promise<Buffer> => onFile(file, () => readFile(file));
  return {
    host,
    port,
    tls: tlsCert && tlsKey ? { cert: await read(tlsCert), key: await read(tlsKey) } : undefined,
    proxies: proxy,
    rates: { credential: rate ?? DEFAULT_RATES.credential, stranger: strangerRate ?? DEFAULT_RATES.stranger },
    webFolder: findWebFolder(),
    log: process.stdout,
  };
}

/** What the administrator has yet to do before anyone can work. */
async function nextSteps(db: Db, { data }: DataOption): Promise<string[]> {
  const command = (words: string): string =>
    `  countyline central ${words}${data ? ` --data ${forShell(data)}` : ''}`;
  const devices = await readDevices(db);
  const suspended = devices.filter(({ status }) => status === 'suspended').length;
  if (suspended > 0)
    return [
      `Since the restore, ${plural(suspended, 'workstation or key is', 'workstations and keys are')} suspended. See which:`,
      command('devices list'),
    ];
  const hasStaff = devices.some(
    ({ officeId, purpose, status }) =>
      officeId === HEADQUARTERS && purpose === 'workstation' && status === 'active',
  );
  if (hasStaff) return [];
  const isSetUp = (await getOffice(db, HEADQUARTERS)).name !== null;
  return [
    "Headquarters' staff have no workstation yet. Make a code for one, then open the address and enter it:",
    command(`codes add --office headquarters${isSetUp ? ' --worker NAME' : ''}`),
  ];
}

export async function runServe(options: ServeOptions): Promise<void> {
  const listening = await listenOptionsOf(options);
  checkListenOptions(listening);
  await withDatabase(options, startIn, ({ name, url, folder }, signal) =>
    withCentral(url, async (central) => {
      const steps = await nextSteps(central.db, options);
      const listener = await listen(central, listening);
      printMessages([
        `Headquarters is at ${listener.url} (Ctrl+C stops it)`,
        `It uses ${name}.`,
        ...(listening.webFolder ? [] : [`Only the API is served. ${NO_WEB_APP}`]),
        ...steps,
      ]);
      try {
        if (folder) await watchEmbedded(folder, url, signal);
        else if (!signal.aborted) await once(signal, 'abort');
      } finally {
        await listener.close();
      }
    }),
  );
  printMessages(['Headquarters has stopped.']);
}
