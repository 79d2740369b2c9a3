import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import {
  type Cluster,
  createClusterIfMissing,
  openCluster,
  runningPort,
  startServer,
  stopServer,
  urlOf,
} from './cluster.ts';

/** `stop` shuts PostgreSQL down, unless another process still uses it: the last to leave does that. */
export type Embedded = { url: string; stop(): Promise<void> };

/** A connection that marks this process as a user of the server. */
type Presence = { client: pg.Client; port: number };

const DATABASE = 'countyline';

// Advisory locks, because they end with their process however it dies, and a lock file does not.
const IN_USE = 1;
const SERVING = 2;

const ATTEMPTS = 20;

/** For `serve`: makes the database on first use, and takes over a server that a killed process left running. */
export async function startEmbedded(dataFolder: string): Promise<Embedded> {
  await createClusterIfMissing(dataFolder, true);
  return use(await openCluster(dataFolder, true), async (client) => {
    if (await tryLock(client, SERVING)) return;
    throw new Error(`Another Countyline server is already running on ${dataFolder}.`);
  });
}

/** For a passing command: uses the running server, or starts it for the moment. */
export async function reachEmbedded(dataFolder: string): Promise<Embedded> {
  return use(await openCluster(dataFolder, true));
}

async function use(cluster: Cluster, claim?: (client: pg.Client) => Promise<void>): Promise<Embedded> {
  const presence = await enter(cluster);
  try {
    await claim?.(presence.client);
    await createDatabaseIfMissing(presence.client);
  } catch (error) {
    await leave(cluster, presence);
    throw error;
  }
  let leaving: Promise<void> | undefined;
  return { url: urlOf(cluster, presence.port, DATABASE), stop: () => (leaving ??= leave(cluster, presence)) };
}

/** It tries again because another process may be starting or stopping the server, or a killed one still dying. */
async function enter(cluster: Cluster): Promise<Presence> {
  for (let attempt = 1; ; attempt++) {
    try {
      if (!(await runningPort(cluster))) await startServer(cluster);
      const port = await runningPort(cluster);
      if (!port) throw new Error('PostgreSQL stopped as soon as it had started.');
      const client = await connect(cluster, port);
      await client.query('select pg_advisory_lock_shared($1)', [IN_USE]);
      return { client, port };
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
      await pause(250);
    }
  }
}

async function leave(cluster: Cluster, { client, port }: Presence): Promise<void> {
  await client.end();
  // A new connection, since the first is lost whenever PostgreSQL restarts itself.
  const last = await connect(cluster, port).catch(() => undefined);
  try {
    if (!last || (await tryLock(last, IN_USE))) {
      if ((await runningPort(cluster)) === port) await stopServer(cluster);
    }
  } finally {
    await last?.end();
  }
}

async function connect(cluster: Cluster, port: number): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: urlOf(cluster, port, 'postgres'),
    connectionTimeoutMillis: 10_000,
  });
  // Unheard, the end of an idle connection would end the process.
  client.on('error', () => {});
  await client.connect();
  return client;
}

async function tryLock(client: pg.Client, lock: number): Promise<boolean> {
  const { rows } = await client.query<{ held: boolean }>('select pg_try_advisory_lock($1) as held', [lock]);
  return rows[0]?.held === true;
}

async function createDatabaseIfMissing(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query('select from pg_database where datname = $1', [DATABASE]);
  if (rowCount === 0) await client.query(`create database ${DATABASE}`);
}
