import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Windows' `appData` roams between machines, which would clone a workstation, so the local folder comes first. */
export function profileFolder(env: NodeJS.ProcessEnv, appData: string): string {
  if (env.COUNTYLINE_PROFILE) return resolve(env.COUNTYLINE_PROFILE);
  return join(env.LOCALAPPDATA || appData, 'Countyline', 'profile');
}

/**
 * An older Electron can erase the IndexedDB of a newer one, so a profile remembers the newest that opened it.
 * Returns false, and changes nothing, when this version must keep out.
 */
export function claimProfile(folder: string, electronVersion: string): boolean {
  const file = join(folder, 'electron-version');
  const newest = existsSync(file) ? readFileSync(file, 'utf8').trim() : '';
  const order = electronVersion.localeCompare(newest, 'en', { numeric: true });
  if (order > 0) {
    writeFileSync(`${file}.new`, electronVersion);
    renameSync(`${file}.new`, file);
  }
  return order >= 0;
}
