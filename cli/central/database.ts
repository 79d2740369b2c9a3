import { userInfo } from 'node:os';
import { resolve } from 'node:path';
import { catalog } from '@shared/features';
import { type Central, openCentral } from '../../central/central';
import { connect } from '../../central/database/connect';
import type { Db } from '../../central/database/tables';
import type { Act } from '../../central/events';
import { reachEmbedded, startEmbedded } from '../../central/postgres/embedded';
import { onFile } from '../input/input-refused';
import { defaultDataFolder, makeDataFolder } from './data-folder';

export type DataOption = { data?: string };

/** `name` is safe to print, and `url` is not. `folder` is absent for an external server. */
export type Database = { name: string; url: string; folder?: string };

/** `signal` tells that the process has been asked to stop. */
type Work<Result> = (database: Database, signal: AbortSignal) => Promise<Result>;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** From here on a signal no longer ends the process, which would leave PostgreSQL running. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  for (const name of STOP_SIGNALS)
    process.on(name, () => stop.abort(new Error(`It was stopped by ${name}.`)));
  return stop.signal;
}

async function reachExternal(url: string): Promise<Database> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new Error('DATABASE_URL must look like postgres://USER:PASSWORD@HOST:PORT/DATABASE.');
  const db = connect(url);
  try {
    await db.connection().execute(async () => undefined);
  } catch (error) {
    // No part of the address is repeated: a password with a slash in it is read as the host or the path.
    const { code = 'no answer', routine, message } = Object(error);
    const cause = routine && code !== '3D000' ? message : (CONNECT_CAUSES[code] ?? code);
    throw new Error(`The database that DATABASE_URL names cannot be reached: ${cause}.`);
  } finally {
    await db.destroy();
  }
  return { name: 'the database that DATABASE_URL names', url };
}

const CONNECT_CAUSES: Record<string, string> = {
  '3D000': 'the server has no database of that name',
  ECONNREFUSED: 'nothing is listening at that host and port',
  ENOTFOUND: 'its host is not known',
  ERR_INVALID_URL: 'the address is malformed. Percent-encode any / ? # or @ in the password',
};

/** Makes the database if there is none, and keeps a second server off it. */
export async function startIn(folder: string): ReturnType<typeof startEmbedded> {
  await onFile(folder, () => makeDataFolder(folder));
  return startEmbedded(folder);
}

/** `open` is how the embedded PostgreSQL is got at, if DATABASE_URL names no other. */
export async function withDatabase<Result>(
  { data }: DataOption,
  open: typeof reachEmbedded,
  work: Work<Result>,
): Promise<Result> {
  const { DATABASE_URL } = process.env;
  if (DATABASE_URL && data !== undefined)
    throw new Error('Both --data and DATABASE_URL name a database. Leave out one of them.');
  const signal = stopSignal();
  if (DATABASE_URL) return work(await reachExternal(DATABASE_URL), signal);
  const folder = resolve(data ?? defaultDataFolder());
  const { url, stop } = await open(folder);
  return work({ name: `the database in ${folder}`, url, folder }, signal).finally(stop);
}

export async function withCentral<Result>(
  url: string,
  work: (central: Central) => Promise<Result>,
): Promise<Result> {
  const central = await openCentral(url, catalog);
  return work(central).finally(() => central.db.destroy());
}

/** Leaves the database at the migration that it has. */
export function withConnection<Result>(url: string, work: (db: Db) => Promise<Result>): Promise<Result> {
  const db = connect(url);
  return work(db).finally(() => db.destroy());
}

export function commandLineAct(): Act {
  try {
    return { who: `The command line (${process.env.SUDO_USER || userInfo().username})`, at: new Date() };
  } catch {
    // In a container, a user may have a number and no name.
    return { who: 'The command line', at: new Date() };
  }
}

/** For a passing command, beside a running server or without one. */
export function administer(
  options: DataOption,
  work: (central: Central, act: Act) => Promise<void>,
): Promise<void> {
  return withDatabase(options, reachEmbedded, ({ url }) =>
    withCentral(url, (central) => work(central, commandLineAct())),
  );
}
