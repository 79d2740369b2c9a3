import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { promisify } from 'node:util';

/** Whom the programs run as. Empty for the present user. */
export type Account = { uid?: number; gid?: number };

export type Run = { isOk: boolean; errors: string };

export const exec = promisify(execFile);

export const canReach = (path: string, account: Account): Promise<boolean> =>
  exec('test', ['-x', path], { ...account, cwd: '/' }).then(
    () => true,
    () => false,
  );

export const programIn = (bin: string, name: string): string =>
  join(bin, process.platform === 'win32' ? `${name}.exe` : name);

export async function runProgram(
  bin: string,
  name: 'initdb' | 'pg_ctl',
  args: string[],
  account: Account,
): Promise<Run> {
  const path = programIn(bin, name);
  // PGDATA, PGPORT and their like are meant for some other server.
  const inherited = Object.entries(process.env).filter(([key]) => !key.startsWith('PG'));
  const child = spawn(path, args, {
    ...account,
    cwd: parse(path).root,
    env: { ...Object.fromEntries(inherited), LC_ALL: 'C' },
    // On Windows the server inherits pg_ctl's pipes, and would hold them open.
    stdio: ['ignore', 'ignore', name === 'pg_ctl' && process.platform === 'win32' ? 'ignore' : 'pipe'],
    windowsHide: true,
  });
  let errors = '';
  child.stderr?.on('data', (chunk: Buffer) => {
    errors += chunk;
  });
  const [code] = await once(child, 'close');
  return { isOk: code === 0, errors: errors.trim() };
}

/** PostgreSQL refuses to run as root, which therefore acts as the files' owner, or else as the postgres user. */
export async function accountFor(dataFolder: string, files: string): Promise<Account> {
  if (process.getuid?.() !== 0) return {};
  const owner = await stat(files).catch(() => undefined);
  const { uid, gid } = owner && owner.uid !== 0 ? owner : await postgresUser();
  if (await canReach(dataFolder, { uid, gid })) return { uid, gid };
  throw new Error(
    `PostgreSQL cannot run as root, and its own user cannot reach ${dataFolder}. ` +
      'Move it where other users may enter every folder on the way, or run as an ordinary user.',
  );
}

async function postgresUser(): Promise<Required<Account>> {
  const id = async (flag: string): Promise<number> => Number((await exec('id', [flag, 'postgres'])).stdout);
  try {
    await id('-u').catch(() =>
      exec('useradd', ['--system', '--no-create-home', '--shell=/bin/false', 'postgres']),
    );
    return { uid: await id('-u'), gid: await id('-g') };
  } catch (cause) {
    throw new Error(
      'PostgreSQL cannot run as root, and no user named postgres could be added. Add one, or run as an ordinary user.',
      { cause },
    );
  }
}
