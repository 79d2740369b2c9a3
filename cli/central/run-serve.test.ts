import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { get } from 'node:https';
import { connect as openSocket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { addMember } from '@shared/features/members';
import { localDay } from '@shared/kernel/calendar';
import { madeUpMemberNumber, openTrialOffice } from '@shared/sample';
import { newSecret } from '@shared/sync/secrets';
import { afterAll, expect, test } from 'vitest';
import { connect } from '../../central/database/connect';
import { openCluster, stopServer } from '../../central/postgres/cluster';
import { reachEmbedded } from '../../central/postgres/embedded';
import { checkListenOptions } from '../../central/serve';
import { scratchFolder } from '../../tests/support/scratch-folder';
import { ADDRESS } from '../../tests/sync/world';
import { makeCertificate, must, post, run, serve } from './central.fixture';

// Closed to other users, as a folder from `mktemp -d` is. The tests share one database, which is slow to make.
const parent = mkdtempSync(join(tmpdir(), 'countyline-serve-'));
const folder = join(parent, 'data');
const data = ['--data', folder];
const pidFile = join(folder, 'postgres/data/postmaster.pid');
const killPostgres = () => process.kill(Number.parseInt(readFileSync(pidFile, 'utf8'), 10), 'SIGKILL');

afterAll(async () => {
  if (existsSync(pidFile)) await stopServer(await openCluster(folder, true));
  rmSync(parent, { recursive: true });
});

test('it serves the app and the API, and at a signal finishes its requests and leaves no PostgreSQL', async () => {
  const { url, child, ended } = await serve([...data, '--proxy', '127.0.0.1', '--stranger-rate', '2']);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(await (await fetch(`${url}/health`)).json()).toMatchObject({ status: 'ok' });
  const [, script] = /src="\.(\S+\.js)"/.exec(await (await fetch(url)).text());
  expect((await fetch(url + script, { method: 'HEAD' })).headers.get('content-type')).toContain('javascript');
  expect((await (await fetch(`${url}/openapi.json`)).json()).paths).toHaveProperty(['/v1/exchange']);
  expect(await run(['serve', '--port', '0', ...data])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already running'),
  });

  const check = `${url}/v1/enrollment/check`;
  const statuses = [];
  for (let tries = 0; tries < 3; tries++) statuses.push((await post(check, { code: 'none' })).status);
  expect(statuses).toEqual([403, 403, 429]);

  // It comes through the declared proxy, so it is counted apart from those above.
  const headers = {
    'content-type': 'application/json',
    'x-forwarded-for': '192.0.2.7',
    expect: '100-continue',
  };
  const underWay = request(check, { method: 'POST', headers });
  const answered = once(underWay, 'response');
  const silent = openSocket(Number(new URL(url).port), '127.0.0.1').on('error', () => undefined);
  await Promise.all([once(underWay, 'continue'), once(silent, 'connect')]);
  child.kill('SIGINT');
  await expect
    .poll(
      () =>
        fetch(`${url}/health`).then(
          ({ ok }) => ok,
          () => false,
        ),
      { timeout: 20_000 },
    )
    .toBe(false);
  underWay.end('{"code": "none"}');
  expect(await json((await answered)[0])).toMatchObject({ problem: 'code' });

  const { status, stderr } = await ended;
  expect(stderr).toContain('countyline central codes add --office headquarters');
  expect([status, existsSync(pidFile)]).toEqual([0, false]);
  expect(statSync(parent).mode & 0o007).toBe(0);
});

test('it speaks TLS, and ends with a failure when its PostgreSQL dies', async () => {
  const tls = makeCertificate();
  const files = scratchFolder(tls);
  const { url, ended } = await serve([
    ...data,
    '--tls-cert',
    join(files, 'cert'),
    '--tls-key',
    join(files, 'key'),
  ]);
  const [answer] = await once(get(`${url}/health`, { ca: tls.cert, servername: 'localhost' }), 'response');
  expect(await json(answer)).toMatchObject({ status: 'ok' });
  killPostgres();
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining('PostgreSQL has stopped') });
});

test('SYN-2 kill -9 in a stream of pushes loses nothing acknowledged, and the log names nobody', async () => {
  const today = localDay(new Date());
  const office = openTrialOffice(today);
  const { officeId, workerId, log } = office;
  const addNext = () =>
    office.must(addMember, {
      memberId: office.newId(),
      number: madeUpMemberNumber(log.length),
      firstName: 'Ada',
      lastName: 'Examplewood',
      birthDate: '1940-02-03',
      locality: '161',
      workerId,
      address: ADDRESS,
    });
  let server = await serve(data);
  const [proof, secret] = [await must(['codes', 'add', '--new-office', 'Sample', ...data]), newSecret()];
  await post(`${server.url}/v1/enrollment`, {
    proof,
    secret,
    deviceId: randomUUID(),
    name: 'Front desk',
    officeId,
  });

  let acknowledged = 0;
  async function push() {
    if (acknowledged === log.length) addNext();
    const batch = {
      id: randomUUID(),
      epoch: null,
      today,
      lastNumber: acknowledged,
      commands: [{ entry: log[acknowledged] }],
      waiting: 1,
      cursors: { office: [], statewide: [] },
      kilobytes: 1,
    };
    const answer = await post(`${server.url}/v1/exchange`, batch, secret).catch(() => undefined);
    if (answer?.status !== 200) return false;
    expect(answer.body).toMatchObject({ wasRestored: false, receipts: [{ objection: null }] });
    acknowledged++;
    return true;
  }

  let printed = '';
  for (const alsoKill of [() => undefined, killPostgres]) {
    const goal = acknowledged + 15;
    const kill = () => [alsoKill(), server.child.kill('SIGKILL')];
    while (await push()) if (acknowledged === goal) setTimeout(kill, 10);
    expect(acknowledged).toBeGreaterThanOrEqual(goal);
    printed += (await server.ended).stdout;
    server = await serve(data);
  }
  expect(await push()).toBe(true);

  const postgres = await reachEmbedded(folder);
  const db = connect(postgres.url);
  const feed = await db
    .selectFrom('feed')
    .select('commandId')
    .where('scope', '=', officeId)
    .orderBy('version')
    .execute();
  await db.destroy();
  await postgres.stop();
  expect(feed.map(({ commandId }) => commandId)).toEqual(log.map(({ id }) => id));

  await fetch(`${server.url}/Examplewood?number=${madeUpMemberNumber(1)}`);
  server.child.kill('SIGTERM');
  const { status, stdout } = await server.ended;
  expect([status, existsSync(pidFile)]).toEqual([0, false]);
  const lines = (printed + stdout)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.filter(({ route }) => route === '/v1/exchange').length).toBeGreaterThan(20);
  const logs = printed + stdout + readFileSync(join(folder, 'postgres/server.log'), 'utf8');
  const members = log.slice(1).flatMap(({ input }) => [input.number, input.memberId]);
  for (const word of ['Examplewood', 'Sam Sample', 'Front desk', '1940-02-03', proof, secret, ...members])
    expect(logs).not.toContain(word);
});

test('a backup moves headquarters to a new folder, with no server running', async () => {
  await must(['keys', 'add', 'Claims', ...data]);
  const files = scratchFolder({ passphrase: 'made-up backup phrase\r\n' });
  const [file, moved] = [join(files, 'backup'), scratchFolder()];
  await must(['backup', file, '--passphrase-file', join(files, 'passphrase'), ...data]);
  expect(existsSync(pidFile)).toBe(false);
  await must(['restore', file, '--data', moved], { COUNTYLINE_BACKUP_PASSPHRASE: 'made-up backup phrase' });
  expect(await must(['devices', 'list', '--data', moved])).toMatch(/Claims +Headquarters +key +suspended/);
});

test('beyond loopback it needs TLS or a declared proxy', () => {
  const { cert, key } = makeCertificate();
  const tls = { cert: Buffer.from(cert), key: Buffer.from(key) };
  const check = (host, more) => () => checkListenOptions({ host, port: 0, ...more });
  for (const host of ['127.0.0.1', '127.0.0.2', '::1', 'localhost']) expect(check(host)).not.toThrow();
  for (const host of ['0.0.0.0', '::', '', '192.0.2.1', '127.0.0.1.example']) {
    expect(check(host)).toThrow('unencrypted');
    expect(check(host, { tls })).not.toThrow();
    expect(check(host, { proxies: ['192.0.2.2'] })).not.toThrow();
  }
  for (const wrong of [makeCertificate().key, '', 'not a key'])
    expect(check('::1', { tls: { ...tls, key: Buffer.from(wrong) } })).toThrow('cannot be used');
});

test.each([
  [['--host', '0.0.0.0'], 1, 'unencrypted'],
  [['--tls-cert', 'cert.pem'], 2, 'both --tls-cert and --tls-key'],
  [['--proxy', '0.0.0.0/0'], 2, 'Give IP addresses'],
  [['--port', '65536'], 2, 'from 0 to 65535'],
])('serve %j is refused before anything starts', async (args, status, message) => {
  // No database can be made in a file, so even without the refusal nothing would listen.
  const unusable = join(scratchFolder({ file: '' }), 'file');
  expect(await run(['serve', '--data', unusable, ...args])).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.runIf(process.getuid?.() === 0)(
  'root is told what to do about a closed folder that holds other things',
  async () => {
    const closed = scratchFolder({ 'private.txt': '' });
    expect((await run(['serve', '--data', join(closed, 'data')])).stderr).toContain(`chmod o+x '${closed}'`);
    expect(statSync(closed).mode & 0o777).toBe(0o700);
  },
);
