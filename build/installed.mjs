import { ok } from 'node:assert';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot } from './system.mjs';

const START_MS = 120_000;

/** @type {(args: string[], cwd: string) => void} */
function npm(args, cwd) {
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: 'inherit' });
}

/**
 * Each gives what to hand to `npm install`.
 * @type {Record<string, (folder: string) => string>}
 */
const sources = {
  pack(folder) {
    npm(['pack', '--pack-destination', folder], fromRoot());
    return join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '');
  },
  git() {
    const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: fromRoot(), encoding: 'utf8' }).trim();
    return `git+${pathToFileURL(fromRoot())}#${commit}`;
  },
};

/** @type {() => Promise<string>} */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return String(port);
}

/**
 * Starts the command, asks the address that it prints for the web app, and stops it.
 * @type {(command: string, args: string[], options: import('node:child_process').SpawnOptionsWithoutStdio) => Promise<void>}
 */
async function checkServes(command, args, options) {
  const child = spawn(command, args, { ...options, timeout: START_MS });
  const closed = once(child, 'close');
  try {
    const url = await new Promise((resolve, reject) => {
      let said = '';
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text) => {
          said += text;
          const [, address] = / is at (http\S+) /.exec(said) ?? [];
          if (address) resolve(address);
        });
      }
      closed.then(() => reject(new Error(`It ended without serving:\n${said}`)), reject);
    });
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text()) ?? [];
    ok(script && (await fetch(new URL(script, url))).ok, `${url} does not serve the web app.`);
  } finally {
    child.kill();
    await closed;
  }
}

/** @type {(command: string, cwd: string) => void} */
function checkLetters(command, cwd) {
  const [on, begin] = ['2026-01-12', '2026-01-01'];
  const steps = [
    { on, begin, do: 'admit', code: '1', provider: '2999000013' },
    { on, begin, do: 'set', reason: 'IA', budget: { setting: 'NF', ssa: 1200 } },
  ];
  const member = { aidCategory: '020', eligibleFrom: begin };
  writeFileSync(join(cwd, 'cases.json'), JSON.stringify({ cases: [{ name: 'Admission', member, steps }] }));
  execFileSync(command, ['replay', 'cases.json', '--pdf', 'letters'], { cwd });
  const letters = readdirSync(join(cwd, 'letters')).map((name) => readFileSync(join(cwd, 'letters', name)));
  ok(letters.length > 0 && letters.every((bytes) => bytes.indexOf('%PDF-') === 0), 'No letters were made.');
}

/** @type {(source: string, cwd: string) => Promise<void>} */
async function checkCopy(source, cwd) {
  writeFileSync(join(cwd, 'package.json'), '{}');
  npm(['install', '--no-audit', '--no-fund', source], cwd);
  const command = join(cwd, 'node_modules', '.bin', 'countyline');
  // With no display the app opens in a browser. Someone's real database must not be touched.
  const { DISPLAY: _x, WAYLAND_DISPLAY: _wayland, DATABASE_URL: _database, ...env } = process.env;
  await checkServes(command, [], { cwd, env: { ...env, PORT: await freePort() } });
  console.log('It opens the app.');
  const serve = ['central', 'serve', '--data', join(cwd, 'data'), '--port', await freePort()];
  await checkServes(command, serve, { cwd, env });
  console.log('It serves headquarters.');
  checkLetters(command, cwd);
  console.log('It makes letters.');
}

/**
 * Installs the package in a scratch folder from each named source, or from all, and tries its command there.
 * @type {(names: string[]) => Promise<void>}
 */
export async function checkInstalled(names) {
  ok(process.platform === 'linux', 'This check runs only on Linux.');
  const scratch = mkdtempSync(join(tmpdir(), 'countyline-installed-'));
  // Under root, PostgreSQL runs as another user, who must reach its data.
  chmodSync(scratch, 0o755);
  try {
    for (const name of names.length > 0 ? names : Object.keys(sources)) {
      const source = sources[name];
      ok(source, `Name a source: ${Object.keys(sources).join(', ')}.`);
      const folder = join(scratch, name);
      mkdirSync(folder);
      console.log(`Installing from ${name}…`);
      await checkCopy(source(folder), folder);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
