import { pathToFileURL } from 'node:url';
import { bundle } from './bundle.mjs';
import { installPostgresIfMissing } from './postgres.mjs';
import { fromRoot } from './system.mjs';

/**
 * Runs `countyline central try` in this very process, so that a signal reaches it and it can tidy up.
 * @type {(args: string[]) => Promise<void>}
 */
export async function tryHeadquarters(args) {
  installPostgresIfMissing();
  await bundle('cli', 'renderer');
  const command = fromRoot('dist', 'cli', 'countyline.js');
  process.argv = [process.execPath, command, 'central', 'try', ...args];
  await import(pathToFileURL(command).href);
}
