import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @typedef {[program: string, ...args: string[]]} Command */

export const isRoot = process.getuid?.() === 0;

export const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Chromium does not start as root with its sandbox on. */
export const sandboxArgs = isRoot ? ['--no-sandbox'] : [];

/** @type {(...parts: string[]) => string} */
export const fromRoot = (...parts) => join(import.meta.dirname, '..', ...parts);

/**
 * Runs a command in the project's folder, and tells whether it succeeded.
 * @type {(command: Command, options?: import('node:child_process').SpawnSyncOptions) => boolean}
 */
export function run([program, ...args], options) {
  return spawnSync(program, args, { cwd: fromRoot(), stdio: 'inherit', ...options }).status === 0;
}

/**
 * The command of an installed package. It needs no shell, so it is the same on Windows.
 * @type {(packageName: string, binName: string, ...args: string[]) => Command}
 */
export function tool(packageName, binName, ...args) {
  const folder = fromRoot('node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [process.execPath, join(folder, bin[binName]), ...args];
}

/** @type {(name: string) => string | undefined} */
export function findOnPath(name) {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}
