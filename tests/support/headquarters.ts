import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { promisify } from 'node:util';
import { fromRoot } from '../../build/system.mjs';
import { makeDataFolder } from '../../central/postgres/postgres.fixture.ts';
import { START } from './app.ts';

export type Headquarters = {
  url: string;
  /** Runs `countyline central …` on its data, and gives what that prints. */
  run(...args: string[]): Promise<string>;
  code(...args: string[]): Promise<string>;
  restore(backup: string): Promise<void>;
  stop(): Promise<void>;
};

/** Node arguments that put a process on the same morning as the app in every test. */
function onTestClock(): string[] {
  const shift = new Date(START).getTime() - Date.now();
  const script = `const Real = Date; globalThis.Date = class extends Real {
    constructor(...given) { super(...(given.length ? given : [Real.now() + ${shift}])); }
    static now() { return Real.now() + ${shift}; }
    static [Symbol.hasInstance](value) { return value instanceof Real; }
  };`;
  return ['--import', `data:text/javascript,${encodeURIComponent(script)}`];
}

async function serve(args: string[], env: NodeJS.ProcessEnv): Promise<Pick<Headquarters, 'url' | 'stop'>> {
  const server = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(server, 'exit');
  let said = '';
  const url = await new Promise<string>((resolve, reject) => {
    server.stderr.on('data', (text) => {
      said += text;
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(said) ?? [];
      if (address) resolve(address);
    });
    void exited.then(() => reject(new Error(said)));
  });
  return {
    url,
    async stop() {
      server.kill('SIGTERM');
      await exited;
    },
  };
}

/** The built command, serving on loopback with its own PostgreSQL. */
export async function startHeadquarters(): Promise<Headquarters> {
  const folder = await makeDataFolder();
  const { DATABASE_URL: _, ...env } = process.env;
  const central = [...onTestClock(), fromRoot('dist/cli/countyline.js'), 'central'];
  const serveOn = (port: string) => serve([...central, 'serve', '--data', folder, '--port', port], env);
  const run = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)(process.execPath, [...central, ...args, '--data', folder], { env })).stdout;
  let server = await serveOn('0');
  return {
    url: server.url,
    run,
    code: async (...args) => JSON.parse(await run('codes', 'add', ...args, '--json')).code,
    async restore(backup) {
      await server.stop();
      await run('restore', backup, '--replace');
      server = await serveOn(new URL(server.url).port);
    },
    async stop() {
      await server.stop();
      await rm(folder, { recursive: true });
    },
  };
}
