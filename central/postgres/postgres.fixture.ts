import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import {
  createClusterIfMissing,
  openCluster,
  runningPort,
  startServer,
  stopServer,
  urlOf,
} from './cluster.ts';

export type TestPostgres = {
  /** An empty database, or a copy of one to which nothing is connected. */
  createDatabase(template?: string): Promise<{ name: string; url: string }>;
  dropDatabase(name: string): Promise<void>;
  stop(): Promise<void>;
};

/** A temporary folder that the postgres user can enter when the tests run as root. */
export async function makeDataFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'countyline-postgres-'));
  await chmod(folder, 0o755);
  return folder;
}

/** A real server for one test file. It does not flush unless it `isDurable`. */
export async function startTestPostgres({ isDurable = false } = {}): Promise<TestPostgres> {
  const folder = await makeDataFolder();
  await createClusterIfMissing(folder, isDurable);
  const cluster = await openCluster(folder, isDurable);
  // Another test may take the free port first.
  await startServer(cluster).catch(() => startServer(cluster));
  const port = await runningPort(cluster);
  if (!port) throw new Error('PostgreSQL is not running.');

  const run = async (statement: string): Promise<void> => {
    const client = new pg.Client(urlOf(cluster, port, 'postgres'));
    await client.connect();
    await client.query(statement).finally(() => client.end());
  };
  let count = 0;
  return {
    async createDatabase(template = 'template0') {
      const name = `test_${++count}`;
      await run(`create database ${name} template ${pg.escapeIdentifier(template)}`);
      return { name, url: urlOf(cluster, port, name) };
    },
    dropDatabase: (name) => run(`drop database if exists ${pg.escapeIdentifier(name)} with (force)`),
    async stop() {
      await stopServer(cluster);
      await rm(folder, { recursive: true, force: true });
    },
  };
}
