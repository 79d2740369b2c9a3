import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { reachEmbedded, startEmbedded } from './embedded.ts';
import { makeDataFolder, startTestPostgres } from './postgres.fixture.ts';

let folder = '';
let opened = [];
const file = (path) => join(folder, 'postgres', path);
const isRunning = () => existsSync(file('data/postmaster.pid'));

async function open(how) {
  const server = await how(folder);
  opened.push(server);
  return server;
}

async function query({ url }, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

const expectData = async (server) =>
  expect(await query(server, 'select * from kept')).toEqual([{ name: 'Zoë' }]);

beforeAll(async () => {
  folder = await makeDataFolder();
  const server = await startEmbedded(folder);
  await query(server, "create table kept (name text primary key); insert into kept values ('Zoë')");
  await server.stop();
});
afterEach(async () => {
  for (const server of opened) await server.stop();
  opened = [];
});
afterAll(() => rmSync(folder, { recursive: true }));

test('DB-3 it is durable, private, UTF-8, and leaves signals to its caller', async () => {
  const listeners = () => ['SIGINT', 'SIGTERM'].map((signal) => process.listenerCount(signal));
  const before = listeners();
  const server = await open(startEmbedded);
  await expectData(server);
  const names = "'fsync', 'listen_addresses', 'server_encoding'";
  const rows = await query(server, `select setting from pg_settings where name in (${names}) order by name`);
  expect(rows.map((row) => row.setting)).toEqual(['on', '127.0.0.1', 'UTF8']);
  await expect(query({ url: server.url.replace(/:\w+@/, ':password@') }, 'select')).rejects.toThrow(
    /password/,
  );
  if (process.platform !== 'win32') expect(statSync(file('password')).mode & 0o777).toBe(0o600);
  expect(listeners()).toEqual(before);
  await server.stop();
  expect(isRunning()).toBe(false);
});

test('the log holds no statement and no value', async () => {
  const server = await open(startEmbedded);
  await expect(query(server, "insert into kept values ('Zoë')")).rejects.toThrow(/duplicate/);
  await expect(query(server, "select 'Zoë'::int")).rejects.toThrow(/Zoë/);
  await server.stop();
  const log = readFileSync(file('server.log'), 'utf8');
  expect(log).toContain('fast shutdown');
  expect(log).not.toMatch(/Zoë|kept/);
});

test('a second server is refused, while a command reaches the first and leaves it running', async () => {
  const server = await open(startEmbedded);
  await expect(startEmbedded(folder)).rejects.toThrow(/already running/);
  const command = await open(reachEmbedded);
  expect(command.url).toBe(server.url);
  await command.stop();
  await expectData(server);
});

test('commands that start together share one server, which the last to leave stops', async () => {
  const [first, second] = await Promise.all([open(reachEmbedded), open(reachEmbedded)]);
  const server = await open(startEmbedded);
  await Promise.all([first.stop(), second.stop()]);
  await expectData(server);
  await server.stop();
  expect(isRunning()).toBe(false);
});

test('it starts again after PostgreSQL is killed', async () => {
  await open(startEmbedded);
  process.kill(Number.parseInt(readFileSync(file('data/postmaster.pid'), 'utf8'), 10), 'SIGKILL');
  await expect.poll(() => query(opened[0], 'select').catch(() => 'down')).toBe('down');
  await expectData(await open(startEmbedded));
});

test.runIf(process.platform === 'linux')(
  'it starts when another program has the old process number',
  async () => {
    const server = await open(startEmbedded);
    const stale = readFileSync(file('data/postmaster.pid'), 'utf8');
    await server.stop();
    const { uid, gid } = statSync(file('data'));
    const other = spawn('sleep', ['100'], { uid, gid, cwd: '/' });
    onTestFinished(() => void other.kill());
    await once(other, 'spawn');
    writeFileSync(file('data/postmaster.pid'), stale.replace(/^\d+/, other.pid));
    await expectData(await open(startEmbedded));
  },
);

test('DB-2 a folder whose major version is not installed is refused', async () => {
  const version = readFileSync(file('data/PG_VERSION'));
  onTestFinished(() => writeFileSync(file('data/PG_VERSION'), version));
  writeFileSync(file('data/PG_VERSION'), '12\n');
  await expect(startEmbedded(folder)).rejects.toThrow(/made by PostgreSQL 12, which was not found/);
});

test('a command refuses a folder with no database, and makes nothing', async () => {
  await expect(reachEmbedded(join(folder, 'typo'))).rejects.toThrow(/There is no database in/);
  expect(readdirSync(folder)).toEqual(['postgres']);
});

test.runIf(process.getuid?.() === 0)(
  'DB-3 root is told when the postgres user cannot reach the folder',
  async () => {
    onTestFinished(() => chmodSync(folder, 0o755));
    chmodSync(folder, 0o700);
    await expect(startEmbedded(folder)).rejects.toThrow(`cannot reach ${folder}`);
  },
);

test('the server for tests copies and drops databases', async () => {
  const postgres = await startTestPostgres();
  onTestFinished(() => postgres.stop());
  const template = await postgres.createDatabase();
  await query(template, "create table kept as select 'Zoë' as name");
  const copy = await postgres.createDatabase(template.name);
  await expectData(copy);
  await postgres.dropDatabase(copy.name);
  await expect(query(copy, 'select')).rejects.toThrow(/does not exist/);
});
