import { existsSync, readFileSync } from 'node:fs';
import { findOnPath, fromRoot, isRoot, run } from './system.mjs';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/** @type {() => void} */
export function installDependencies() {
  const locked = readPackages('package-lock.json');
  const installed = readPackages('node_modules/.package-lock.json');
  if (isInstalled(locked, installed)) return;
  console.log('Installing dependencies…');
  // On Windows, npm is a script that only a shell can start.
  if (!run(['npm install --no-save --no-audit --no-fund'], { shell: true })) {
    throw new Error('The dependencies could not be installed. See the messages from npm above.');
  }
}

/**
 * Optional packages are other systems' binaries, and the unnamed entry is the project itself.
 * @type {(locked: Packages, installed: Packages) => boolean}
 */
export function isInstalled(locked, installed) {
  return Object.entries(locked).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/**
 * Does nothing unless run as root on a system with apt.
 * @type {(...names: string[]) => void}
 */
export function installSystemPackages(...names) {
  if (!isRoot || !findOnPath('apt-get')) return;
  console.log(`Installing ${names.join(', ')} with apt…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run(['apt-get', 'update', '-qq']);
  run(['apt-get', 'install', '-qq', '--no-install-recommends', ...names], { env });
}

/** @type {(lockFile: string) => Packages} */
function readPackages(lockFile) {
  const path = fromRoot(lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}
