import { chmod, chown, mkdir, readdir, realpath, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { accountFor } from '../../central/postgres/programs';
import { printMessages } from '../terminal';

const GROUP_MAY_ENTER = 0o010;
const OTHERS_MAY_ENTER = 0o001;

const isRoot = (): boolean => process.getuid?.() === 0;

export function defaultDataFolder(): string {
  // Not root's home, which PostgreSQL's own user cannot enter.
  if (isRoot()) return '/var/lib/countyline-headquarters';
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  const usual = process.platform === 'darwin' ? 'Library/Application Support' : '.local/share';
  return join(LOCALAPPDATA || XDG_DATA_HOME || join(homedir(), usual), 'countyline-headquarters');
}

const wayTo = (folder: string): string[] =>
  dirname(folder) === folder ? [] : [...wayTo(dirname(folder)), folder];

export const forShell = (path: string): string => `'${path.replaceAll("'", "'\\''")}'`;

/**
 * Under root, PostgreSQL runs as a user of its own. Its group is let into a closed folder that holds nothing but the
 * way to the data, as one from `mktemp -d` does. Opening any other is for the administrator to decide.
 */
export async function makeDataFolder(given: string): Promise<void> {
  await mkdir(given, { recursive: true });
  if (!isRoot()) return;
  const folder = await realpath(given);
  const { uid, gid = 0 } = await accountFor('/', join(folder, 'postgres'));
  const closed: { path: string; mode: number }[] = [];
  for (const path of wayTo(folder)) {
    const { mode, ...owner } = await stat(path);
    if (owner.uid === uid || mode & (owner.gid === gid ? GROUP_MAY_ENTER : OTHERS_MAY_ENTER)) continue;
    const holdsMore = (await readdir(path)).length > (path === folder ? 0 : 1);
    if (holdsMore || owner.uid !== 0 || path === homedir())
      throw new Error(
        `PostgreSQL cannot run as root, and its own user cannot enter ${path}. ` +
          `Choose another folder with --data, or let it pass: chmod o+x ${forShell(path)}`,
      );
    closed.push({ path, mode });
  }
  for (const { path, mode } of closed) {
    await chown(path, 0, gid);
    await chmod(path, (mode & 0o7707) | GROUP_MAY_ENTER);
    printMessages([`PostgreSQL cannot run as root, so its own group may now pass through ${path}.`]);
  }
}
