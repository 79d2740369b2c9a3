import { existsSync } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import { delimiter, dirname, isAbsolute, join, parse, resolve } from 'node:path';
import { findNpmCopy, reachableFolder } from './npm-copy.ts';
import { type Account, exec, programIn } from './programs.ts';

const SETTING = 'COUNTYLINE_POSTGRES';
/** The oldest that the tests have run on. */
const OLDEST_MAJOR = 15;
const PROGRAMS = ['initdb', 'pg_ctl', 'postgres'];

/** A data folder can be opened only by the major version that made it. */
type Existing = { major: number; dataFolder: string };
type Places = { setting?: string; path?: string; debian: string; conda?: string };
type Installation = { bin: string; major: number };

const usualPlaces = (): Places => ({
  setting: process.env[SETTING],
  path: process.env.PATH,
  debian: '/usr/lib/postgresql',
  // Where build/postgres.mjs installs conda-forge's. This file and its bundle both lie two folders down.
  conda: join(import.meta.dirname, '../../.postgres/bin'),
});

/** Undefined unless the folder has a whole server, and not only a client's tools, that the account can run. */
async function installationIn(folder: string, account: Account): Promise<Installation | undefined> {
  try {
    const bin = dirname(await realpath(programIn(folder, 'pg_ctl')));
    if (!PROGRAMS.every((name) => existsSync(programIn(bin, name)))) return undefined;
    const options = { ...account, cwd: parse(bin).root, windowsHide: true };
    const { stdout } = await exec(programIn(bin, 'postgres'), ['--version'], options);
    const major = Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1]);
    return major ? { bin, major } : undefined;
  } catch {
    return undefined;
  }
}

async function foldersIn({ path = '', debian, conda }: Places): Promise<string[]> {
  const majors = await readdir(debian).catch(() => []);
  return [
    ...path.split(delimiter).filter(isAbsolute),
    ...majors.sort((a, b) => Number(b) - Number(a)).map((major) => join(debian, major, 'bin')),
    ...(conda ? [conda] : []),
  ];
}

function notFound(existing: Existing | undefined, found: string): Error {
  const remedy = `Install it, or set ${SETTING} to the folder of its programs.`;
  return new Error(
    existing
      ? `The database in ${existing.dataFolder} was made by PostgreSQL ${existing.major}, which was not found. ${found} ${remedy}`
      : `PostgreSQL ${OLDEST_MAJOR} or later was not found. ${found} ${remedy}`,
  );
}

/** The folder of the programs to run: the setting's, an installed PostgreSQL's, conda-forge's, or the copy from npm. */
export async function findPostgres(
  account: Account,
  existing?: Existing,
  places = usualPlaces(),
): Promise<string> {
  const fits = (major: number): boolean => (existing ? major === existing.major : major >= OLDEST_MAJOR);
  // Whoever named a folder would not want another to be used unasked.
  if (places.setting) {
    const named = await installationIn(resolve(places.setting), account);
    if (named && fits(named.major)) return named.bin;
    if (named) throw notFound(existing, `${SETTING} names PostgreSQL ${named.major}.`);
    const who = account.uid === undefined ? 'this user' : "PostgreSQL's user";
    throw new Error(
      `${SETTING} names ${places.setting}, which does not hold an initdb, pg_ctl and postgres that ${who} can run.`,
    );
  }

  const others = new Set<number>();
  for (const folder of await foldersIn(places)) {
    const installed = await installationIn(folder, account);
    if (installed && fits(installed.major)) return installed.bin;
    if (installed) others.add(installed.major);
  }
  const copy = findNpmCopy();
  if (copy) {
    const major = Number.parseInt(copy.version, 10);
    if (fits(major)) return join(await reachableFolder(copy, account), 'bin');
    others.add(major);
  }
  throw notFound(
    existing,
    `This computer has ${others.size > 0 ? `only PostgreSQL ${[...others].sort((a, b) => a - b).join(', ')}` : 'none'}.`,
  );
}
