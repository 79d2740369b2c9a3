import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from './bundle.mjs';
import { getChromium } from './chromium.mjs';
import { findElectron, packageUnfused } from './electron.mjs';
import { installSystemPackages } from './install.mjs';
import { installPostgresIfMissing } from './postgres.mjs';
import { findOnPath, hasDisplay, run, tool } from './system.mjs';

/** @typedef {import('./system.mjs').Command} Command */
/** @typedef {{ passed: number, failed: number, notice?: string }} Tally */

/** @type {(args: string[]) => Promise<Tally>} */
export async function runUnitTests(args) {
  installPostgresIfMissing();
  await bundle('cli', 'renderer');
  return tally(
    (file) =>
      run(
        tool(
          'vitest',
          'vitest',
          'run',
          ...args,
          '--reporter=default',
          '--reporter=json',
          `--outputFile=${file}`,
        ),
      ),
    (text) => {
      const { numPassedTests, numFailedTests } = JSON.parse(text);
      return { passed: numPassedTests, failed: numFailedTests };
    },
  );
}

/** @type {(args: string[]) => Promise<Tally>} */
export async function runEndToEndTests(args) {
  await bundle('renderer', 'main', 'cli');
  installPostgresIfMissing();
  const CHROMIUM = await getChromium();
  const obstacle = args.includes('--project=browser') ? 'it was not asked for' : await prepareDesktop();

  let command = tool('@playwright/test', 'playwright', 'test', ...args, '--reporter=list,json');
  if (obstacle) command.push('--project=browser');
  else if (!hasDisplay)
    command = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1080x24', ...command];
  // A real display may be reached over the network.
  if (!hasDisplay) command = onLoopbackOnly(command);

  const counts = tally(
    (file) => run(command, { env: { ...process.env, CHROMIUM, PLAYWRIGHT_JSON_OUTPUT_FILE: file } }),
    (text) => {
      const { expected, unexpected, flaky } = JSON.parse(text).stats;
      return { passed: expected, failed: unexpected + flaky };
    },
  );
  return obstacle ? { ...counts, notice: `The desktop suite did not run: ${obstacle}.` } : counts;
}

/**
 * Prints the closing lines, and tells whether everything passed.
 * @type {(...tallies: Tally[]) => boolean}
 */
export function report(...tallies) {
  const passed = tallies.reduce((sum, each) => sum + each.passed, 0);
  const failed = tallies.reduce((sum, each) => sum + each.failed, 0);
  for (const { notice } of tallies) if (notice) console.log(notice);
  console.log(`${passed} passed, ${failed} failed`);
  return failed === 0;
}

/**
 * Readies the packaged app and a display for it, or tells why it cannot.
 * @type {() => Promise<string | undefined>}
 */
async function prepareDesktop() {
  const runtime = findElectron();
  if (!runtime) return 'Electron could not be downloaded, and ELECTRON_DIST names no copy of it';
  if (!hasDisplay && !findOnPath('xvfb-run')) installSystemPackages('xvfb', 'xauth', 'libgtk-3-0');
  if (!hasDisplay && !findOnPath('xvfb-run')) return 'there is no display, and xvfb is not installed';
  await packageUnfused(runtime);
  return undefined;
}

/**
 * Puts the command in a network of its own, where the system allows that.
 * @type {(command: Command) => Command}
 */
function onLoopbackOnly(command) {
  /** @type {Command} */
  const isolate = ['unshare', '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];
  return run([...isolate, 'true'], { stdio: 'ignore' }) ? [...isolate, ...command] : command;
}

/**
 * A runner that fails outside any test, as on a file that does not load, counts as one failure.
 * @type {(runTo: (reportFile: string) => boolean, count: (report: string) => Tally) => Tally}
 */
function tally(runTo, count) {
  const folder = mkdtempSync(join(tmpdir(), 'countyline-report-'));
  const file = join(folder, 'report.json');
  const succeeded = runTo(file);
  const { passed, failed } = existsSync(file) ? count(readFileSync(file, 'utf8')) : { passed: 0, failed: 1 };
  rmSync(folder, { recursive: true });
  return { passed, failed: Math.max(failed, succeeded ? 0 : 1) };
}
