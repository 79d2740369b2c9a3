// An installed copy has this file and what it imports (`files` in package.json), but no build tools.
import { spawnSync } from 'node:child_process';
import { appCommand, findElectron } from './electron.mjs';
import { serve } from './serve.mjs';
import { hasDisplay, sandboxArgs } from './system.mjs';

/** A browser keeps data by address, so the port never moves by itself. */
const defaultPort = 4680;

/**
 * Opens the desktop app or, where that cannot be done, serves the same app to a browser.
 * @type {() => Promise<void>}
 */
export async function openApp() {
  const obstacle = await runDesktop();
  if (!obstacle) return;
  console.log(`The desktop app cannot open (${obstacle}), so the same app is served to your browser.`);
  await openWebApp();
}

/** @type {() => Promise<void>} */
export async function openWebApp() {
  const port = Number(process.env.PORT || defaultPort);
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new Error(`PORT must be a number from 1 to 65535, not "${process.env.PORT}".`);
  }
  const { url } = await serve(port).catch((/** @type {Error} */ error) => {
    if (!error.message.includes('already in use')) throw error;
    throw new Error(
      `Port ${port} is taken. If Countyline is running already, open http://127.0.0.1:${port}/. ` +
        'Otherwise free the port, or set PORT: the browser keeps separate records for each port.',
    );
  });
  console.log(`Countyline is at ${url} (Ctrl+C stops the server)`);
}

/**
 * Runs the desktop app until it is closed, or tells why it cannot.
 * @type {() => Promise<string | undefined>}
 */
async function runDesktop() {
  if (!hasDisplay) return 'there is no display';
  const runtime = findElectron();
  if (!runtime) return 'Electron could not be downloaded';
  const [program, ...args] = await appCommand(runtime);

  // Editors built on Electron set this for their terminals, and it turns Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const began = Date.now();
  const { status, signal } = spawnSync(program, [...args, ...sandboxArgs], { stdio: 'inherit', env });
  if (status === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return undefined;
  // A missing library or display shows at once. A later crash must not lead the worker to other, empty records.
  if (Date.now() - began < 5000) return 'Electron does not start on this system';
  throw new Error(`Countyline stopped unexpectedly (${signal ?? `exit code ${status}`}).`);
}
