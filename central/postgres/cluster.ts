import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chown, mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { findPostgres } from './find-postgres.ts';
import { type Account, accountFor, runProgram } from './programs.ts';

/** One PostgreSQL server's files. `folder` holds `data`, `password` and `server.log`, and `bin` the programs for them. */
export type Cluster = { folder: string; bin: string; account: Account; password: string; isDurable: boolean };

const settings = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  // Errors quote statements and values, which are personal. The level `log` leaves them out.
  'log_min_messages=log',
  'log_min_error_statement=panic',
  'log_error_verbosity=terse',
  'log_statement=none',
  'log_checkpoints=off',
];

const withoutFlushing = ['fsync=off', 'full_page_writes=off'];

const folderIn = (dataFolder: string): string => resolve(dataFolder, 'postgres');

export async function openCluster(dataFolder: string, isDurable: boolean): Promise<Cluster> {
  const folder = folderIn(dataFolder);
  const read = (path: string): Promise<string> =>
    readFile(join(folder, path), 'utf8').then(
      (text) => text.trim(),
      (cause: NodeJS.ErrnoException) => {
        if (cause.code === 'EACCES')
          throw new Error(`The database in ${dataFolder} belongs to another user.`);
        if (!existsSync(folder)) throw new Error(`There is no database in ${dataFolder}.`);
        throw new Error(`The database in ${dataFolder} is damaged: postgres/${path} cannot be read.`, {
          cause,
        });
      },
    );
  const major = Number(await read('data/PG_VERSION'));
  if (!major)
    throw new Error(`The database in ${dataFolder} is damaged: postgres/data/PG_VERSION names no version.`);
  const password = await read('password');
  const account = await accountFor(resolve(dataFolder), folder);
  return { folder, bin: await findPostgres(account, { major, dataFolder }), account, password, isDurable };
}

/** It is made aside and renamed, so an interrupted first start leaves nothing that looks like a database. */
export async function createClusterIfMissing(dataFolder: string, isDurable: boolean): Promise<void> {
  const folder = folderIn(dataFolder);
  if (existsSync(folder)) return;
  await mkdir(dataFolder, { recursive: true });
  const account = await accountFor(resolve(dataFolder), folder);
  const bin = await findPostgres(account);
  const draft = await mkdtemp(`${folder}-unfinished-`);
  try {
    const passwordFile = join(draft, 'password');
    await writeFile(passwordFile, `${randomBytes(24).toString('hex')}\n`, { mode: 0o600, flush: true });
    if (account.uid !== undefined) {
      for (const path of [passwordFile, draft]) await chown(path, account.uid, account.gid ?? -1);
    }
    const flags = ['--encoding=UTF8', '--locale=C', '--auth=scram-sha-256', '--username=postgres'];
    const paths = [`--pgdata=${join(draft, 'data')}`, `--pwfile=${passwordFile}`];
    const run = await runProgram(
      bin,
      'initdb',
      [...flags, ...paths, ...(isDurable ? [] : ['--no-sync'])],
      account,
    );
    if (!run.isOk) throw new Error(`PostgreSQL could not make a database in ${dataFolder}.\n${run.errors}`);
    await rename(draft, folder).catch((error: unknown) => {
      // Another process may have been quicker.
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** The port of the server that runs on these files, if one does. */
export async function runningPort(cluster: Cluster): Promise<number | undefined> {
  const pidFile = join(cluster.folder, 'data', 'postmaster.pid');
  const [pid, , , port] = (await readFile(pidFile, 'utf8').catch(() => '')).split('\n');
  if (!pid || !port) return undefined;
  if (process.platform !== 'linux') return (await control(cluster, ['status'])) ? Number(port) : undefined;

  const command = await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => undefined);
  if (command === undefined) return undefined;
  if (/postgres\0-D\0/.test(command)) return Number(port);
  // The number is now a zombie's or another program's, which PostgreSQL would take for a live server.
  await rm(pidFile, { force: true });
  return undefined;
}

/** The server gets a session of its own, so Ctrl+C in the terminal does not reach it. */
export async function startServer(cluster: Cluster): Promise<void> {
  const log = join(cluster.folder, 'server.log');
  const all = [...settings, ...(cluster.isDurable ? [] : withoutFlushing), `port=${await freePort()}`];
  const options = all.map((setting) => `-c ${setting}`).join(' ');
  if (await control(cluster, ['start', '--log', log, '--options', options])) return;
  const lastLines = (await readFile(log, 'utf8').catch(() => '')).trim().split('\n').slice(-4);
  throw new Error([`PostgreSQL did not start. The end of ${log}:`, ...lastLines].join('\n'));
}

export async function stopServer(cluster: Cluster): Promise<void> {
  if ((await control(cluster, ['stop', '--mode=fast'])) || !(await runningPort(cluster))) return;
  throw new Error(`PostgreSQL did not stop. See ${join(cluster.folder, 'server.log')}.`);
}

export const urlOf = ({ password }: Cluster, port: number, database: string): string =>
  `postgres://postgres:${password}@127.0.0.1:${port}/${database}?sslmode=disable`;

async function control({ folder, bin, account }: Cluster, args: string[]): Promise<boolean> {
  // Recovery after a power cut can take minutes.
  return (await runProgram(bin, 'pg_ctl', [...args, '--timeout=600', '-D', join(folder, 'data')], account))
    .isOk;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
