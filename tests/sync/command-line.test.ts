import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workerKind } from '@shared/kernel/office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { Command } from 'commander';
import { beforeEach, expect, test } from 'vitest';
import { invitationOf } from '../../central/devices/codes';
import { pageOfEvents } from '../../central/events';
import { must, run, serve } from '../../cli/central/central.fixture';
import { defineCentral } from '../../cli/central/define-central';
import { makeSyncFile, openReplyFile } from '../../renderer/sync';
import { scratchFolder } from '../support/scratch-folder';
import { withWorld } from './with-world';
import type { World } from './world';

// The world's PostgreSQL is an external server to the command, and the world is a node that runs beside it.
const getWorld = withWorld();
let world: World;
let env: Record<string, string>;

beforeEach(() => {
  world = getWorld();
  world.now = new Date();
  env = { DATABASE_URL: world.database.url };
});

const central = (...args) => must(args, env);
const listed = async (...args) => JSON.parse(await central(...args, '--json'));

async function refusal(...args) {
  const { status, stdout, stderr } = await run(args, env);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  return stderr;
}

async function audited() {
  const { rows } = await pageOfEvents(world.central.db);
  return rows.flatMap(({ who, what }) => (who.startsWith('The command line') ? what : [])).reverse();
}

test('codes enroll a new office, headquarters and a named worker, and can be cancelled', async () => {
  const desk = await world.loneOffice('Ash');
  await desk.connect(await central('codes', 'add', '--new-office', 'Ash'));
  await desk.sync();
  const invitation = async (...args) =>
    invitationOf(world.central.db, await central('codes', 'add', ...args), world.now);
  expect(await invitation('--office', 'headquarters')).toEqual({
    officeId: HEADQUARTERS,
    office: null,
    worker: null,
  });
  expect(await invitation('--office', 'ash county', '--worker', 'ASH SUPERVISOR')).toMatchObject({
    officeId: desk.officeId,
    worker: { id: desk.workerId },
  });
  expect(await refusal('codes', 'add', '--office', desk.officeId)).toContain('--worker');

  await central('codes', 'cancel', 'Headquarters');
  expect((await listed('codes', 'list')).map(({ status }) => status)).toEqual(['open', 'expired', 'used']);
  expect(await listed('offices', 'list')).toMatchObject([
    { id: desk.officeId, name: 'Ash County', workstations: 1 },
    { id: HEADQUARTERS, isSetUp: false },
  ]);
  expect(await audited()).toHaveLength(4);
});

test("accounts change by the office's own rules, and reach its workstations", async () => {
  const desk = await world.office('Ash');
  const accounts = (...args) => ['accounts', ...args, '--office', 'Ash County'];
  await central(...accounts('add', 'Zoë Newcomer', '--role', 'worker'));
  expect(await refusal(...accounts('deactivate', 'Ash Supervisor'))).toContain('needs one active supervisor');
  await central(...accounts('set-role', 'zoe newcomer', 'read-only'));
  await central(...accounts('deactivate', 'Zoë Newcomer'));
  await desk.sync();
  const workers = await listed(...accounts('list'));
  expect(workers[1]).toMatchObject({ name: 'Zoë Newcomer', role: 'read-only', active: false });
  expect(desk.store.snapshot().reference.all(workerKind)).toEqual(expect.arrayContaining(workers));
  await central(...accounts('activate', workers[1].id));
  expect(await audited()).toEqual([
    'Added Zoë Newcomer with the role worker',
    'Gave Zoë Newcomer the role read-only',
    'Made Zoë Newcomer inactive',
    'Made Zoë Newcomer active',
  ]);
});

test('a device is revoked only by a name that is its alone, and names cannot drive the terminal', async () => {
  const [ash, birch] = [await world.office('Ash'), await world.office('Birch')];
  await world.central.db.updateTable('devices').set({ name: 'Desk\x1b[2J' }).execute();
  expect(await central('devices', 'list')).toMatch(/^[\n -~]*Desk\\u001b\[2J +Birch County[ -~]*$/);
  expect(await refusal('devices', 'revoke', 'Desk\x1b[2J')).toContain(birch.deviceId);
  await central('devices', 'revoke', 'Desk\x1b[2J', '--office', 'Birch County');
  await ash.sync();
  await expect(birch.sync()).rejects.toThrow('revoked');
  expect(await audited()).toEqual(['Revoked Desk\x1b[2J']);
});

test('SYN-5 a key and a workstation work again after a restore once they are confirmed', async () => {
  const desk = await world.office('Ash');
  const headers = { authorization: `Bearer ${await central('keys', 'add', 'Claims')}` };
  const payload = { memberNumber: '000000000018', month: '2026-08' };
  const ask = async () =>
    (await world.app.inject({ method: 'POST', url: '/v1/inquiries/patient-pay', headers, payload }))
      .statusCode;
  const file = join(scratchFolder(), 'backup');
  expect(await run(['backup', file], env)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('NOT encrypted'),
  });
  expect(await refusal('restore', file)).toContain('add --replace');
  expect(await ask()).toBe(200);

  await central('restore', file, '--replace');
  expect(await ask()).toBe(403);
  await central('devices', 'confirm', 'Claims');
  expect(await ask()).toBe(200);
  await expect(desk.sync()).rejects.toThrow('restored');
  await central('devices', 'confirm', '--all');
  await desk.sync();
  expect(await audited()).toEqual([
    'Made a key for Claims',
    expect.stringContaining('Restored the backup'),
    'Confirmed Claims after a restore',
    'Confirmed Ash after a restore',
  ]);
});

test('sync-file answers an office that has no line, and writes no reply to a bad file', async () => {
  const desk = await world.loneOffice('Ash');
  await desk.connect(await world.code(), null);
  const folder = scratchFolder({ junk: 'Not a sync file' });
  const [junk, input, output] = ['junk', 'in', 'out'].map((name) => join(folder, name));
  writeFileSync(input, await makeSyncFile(desk.store));
  expect(await refusal('sync-file', junk, output)).toContain('not a Countyline sync file');
  expect(existsSync(output)).toBe(false);
  expect(await refusal('sync-file', input, input)).toContain('already exists');
  expect(await central('sync-file', input, output)).toContain('Ash: 1 entry taken');
  await openReplyFile(desk.store, new Uint8Array(readFileSync(output)), world.newId);
  expect(await desk.store.replica.countQueued()).toBe(0);
});

test("a node on an external server reports that server's loss, and no password is ever printed", async () => {
  const { password } = new URL(env.DATABASE_URL);
  for (const [wrong, message] of [
    [`${password}x`, 'password authentication failed'],
    [`x/${password}`, 'Percent-encode'],
  ]) {
    const { stderr } = await run(['offices', 'list'], {
      DATABASE_URL: env.DATABASE_URL.replace(password, wrong),
    });
    expect(stderr).toContain(message);
    expect(stderr).not.toContain(password);
  }
  expect(await refusal('offices', 'list', '--data', scratchFolder())).toContain(
    'Both --data and DATABASE_URL',
  );

  const { url, child, ended } = await serve([], env);
  expect((await fetch(`${url}/health`)).status).toBe(200);
  await world.postgres.dropDatabase(world.database.name);
  expect((await fetch(`${url}/health`)).status).toBe(503);
  child.kill();
  expect(await ended).toMatchObject({ status: 0 });
  expect(JSON.stringify(await ended)).not.toContain(password);
});

test('the manual names every subcommand and option', () => {
  const program = new Command();
  defineCentral(program);
  const manual = readFileSync(join(import.meta.dirname, '../../docs/command-line.md'), 'utf8');
  const wordsOf = (command, path) => [
    path.join(' '),
    ...command.options.map(({ long }) => long),
    ...command.commands.flatMap((each) => wordsOf(each, [...path, each.name()])),
  ];
  const words = wordsOf(program.commands[0], []);
  expect(words).toContain('devices confirm');
  expect(words.filter((word) => !manual.includes(word))).toEqual([]);
});
