import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DAYS_KEPT } from '@shared/sync/protocol';
import { sql } from 'kysely';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../tests/support/scratch-folder';
import { addOne, addResident, amountsOf, changeIncome } from '../../tests/sync/casework';
import { withWorld } from '../../tests/sync/with-world';
import type { World } from '../../tests/sync/world';
import { connect } from '../database/connect';
import { MIGRATIONS, migrate } from '../database/migrate';
import type { Db } from '../database/tables';
import { readCodes } from '../devices/codes';
import { changeStatus, makeSystemKey, readDevices } from '../devices/devices';
import { pageOfEvents } from '../events';
import { backUp, restore } from '.';
import { readTables } from './schema';

const passphrase = 'made-up backup phrase';
const getWorld = withWorld();
let world: World;
let db: Db;
let file: string;

beforeEach(() => {
  world = getWorld();
  db = world.central.db;
  file = join(scratchFolder(), 'backup');
});

const save = (options = {}) => backUp(db, file, { act: world.act, ...options });
const load = (options = {}, into = db) => restore(into, file, { act: world.act, replace: true, ...options });
const run = async (text, on = db) => (await sql.raw(text).execute(on)).rows;
const statuses = async () =>
  Object.fromEntries((await readDevices(db)).map(({ name, status }) => [name, status]));

async function emptyDatabase() {
  const other = connect((await world.postgres.createDatabase()).url);
  onTestFinished(() => other.destroy());
  return other;
}

async function contents(of = db) {
  const all = {};
  for (const { name } of await readTables(of))
    all[name] = (await run(`select each::text as row from ${name} each order by 1`, of)).map(
      ({ row }) => row,
    );
  return all;
}

async function confirmAll() {
  for (const { id, status } of await readDevices(db))
    if (status === 'suspended') await changeStatus(db, world.act, id, 'active');
}

function addMigration(statements) {
  MIGRATIONS['999-later'] = { up: async (tx) => void (await run(statements, tx)) };
  const remove = () => void delete MIGRATIONS['999-later'];
  onTestFinished(remove);
  return remove;
}

test.each([[{}], [{ passphrase }]])('every row comes back in an empty database, with %j', async (options) => {
  const desk = await world.office('Zoë "Quote\\" 😀');
  await addResident(desk);
  await desk.sync();
  // More than one fetch, and more than one part.
  const files = Array.from({ length: 450 }, (_, n) => ({
    officeId: desk.officeId,
    hash: `${n}`,
    bytes: randomBytes(6000),
  }));
  await db.insertInto('files').values(files).execute();
  const { installation, devices, events, ...before } = await contents();
  await save(options);
  expect(readdirSync(dirname(file))).toEqual(['backup']);
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);

  const other = await emptyDatabase();
  expect(await load({ ...options, replace: false }, other)).toEqual({
    madeAt: world.now,
    suspended: 1,
    warnings: [],
  });
  expect(await contents(other)).toEqual({
    ...before,
    installation: [expect.stringContaining(installation[0].split(',')[1])],
    devices: devices.map((row) => row.replace(',active,', ',suspended,')),
    events: [...events, expect.stringMatching(`^\\(${events.length + 1},.*Restored the backup`)],
  });
  await migrate(other);
  await expect(run('delete from feed', other)).rejects.toThrow('append-only');
});

test('SYN-5 after a restore under a running node, a confirmed workstation brings back the later work', async () => {
  const desk = await world.office('Ash');
  const memberId = await addResident(desk);
  await desk.sync();
  await save();
  await changeIncome(desk, memberId, 1400);
  await desk.sync();
  await world.code();
  await db.updateTable('installation').set({ restoreNoticedAt: world.now }).execute();
  const [{ records }, [was]] = [await contents(), await run('select * from installation')];

  await load();
  const [now] = await run('select * from installation');
  expect(now).toMatchObject({ secret: was.secret, restoreNoticedAt: null });
  expect(now.epoch).not.toBe(was.epoch);
  await desk.sync().catch(() => undefined);
  expect((await contents()).records).not.toEqual(records);

  await confirmAll();
  await desk.sync();
  expect((await contents()).records).toEqual(records);
  expect(await amountsOf(await world.join('Second', desk), memberId)).toEqual(
    await amountsOf(desk, memberId),
  );
});

test('SYN-5 a restore revives no revoked workstation and no open code', async () => {
  const [, stolen] = [await world.office('Kept'), await world.office('Stolen')];
  await makeSystemKey(db, world.act, 'Claims');
  await world.code();
  await save();
  const later = await world.office('Later');
  for (const { deviceId } of [stolen, later]) await changeStatus(db, world.act, deviceId, 'revoked');

  expect(await load()).toMatchObject({ suspended: 2 });
  expect(await statuses()).toEqual({
    Kept: 'suspended',
    Claims: 'suspended',
    Stolen: 'revoked',
    Later: 'revoked',
  });
  expect((await readCodes(db, world.now)).map(({ status }) => status).sort()).toEqual([
    'expired',
    'used',
    'used',
  ]);
  expect((await pageOfEvents(db)).rows.map(({ what }) => what)).toContain(
    'Revoked Stolen again after the restore',
  );
});

test('a backup made during syncs is of one moment', async () => {
  const desk = await world.office('Ash');
  const other = await emptyDatabase();
  let isBusy = true;
  const work = (async () => {
    for (let place = 1; isBusy; place++) await addOne(desk, place).then(() => desk.sync());
  })();
  const versions = new Set();
  while (versions.size < 6) {
    await save();
    await load({}, other);
    const [found] = await run(
      `select version, (select count(*) from feed where scope = scopes.id) as items,
        (select last_number from devices) as taken from scopes where id = '${desk.officeId}'`,
      other,
    );
    expect(found).toEqual({ version: found.version, items: found.version, taken: found.version });
    versions.add(found.version);
  }
  isBusy = false;
  await work;
});

test('restores in the middle of syncs lose nothing', async () => {
  const desk = await world.office('Ash');
  await save();
  for (let place = 1; place <= 6; place++) {
    await addOne(desk, place);
    let isRestored = false;
    const restoring = load().finally(() => {
      isRestored = true;
    });
    while (!isRestored) await desk.sync().catch(() => undefined);
    await restoring;
    await confirmAll();
  }
  await desk.sync();
  expect(await run("select count(*) from records where kind = 'member'")).toEqual([{ count: 6 }]);
});

test.each([[{}], [{ passphrase }]])('a bad file changes nothing, with %j', async (options) => {
  await world.office('Ash');
  await save(options);
  await world.office('Birch');
  const [sound, before] = [readFileSync(file), await contents()];
  const starts = [sound.indexOf('\n') + 1];
  while (starts.at(-1) < sound.length) starts.push(starts.at(-1) + 4 + sound.readUInt32BE(starts.at(-1)));
  const flipped = (at) => Buffer.from(sound).fill(sound[at] ^ 1, at, at + 1);
  const cases = [
    ['', /not a backup/],
    ['{"cases": []}', /not a backup/],
    [sound.subarray(0, starts.at(-2)), /end is missing/],
    [sound.subarray(0, -1), /end is missing/],
    [flipped(starts.at(-3) + 10), /is damaged/],
    [Buffer.from(sound).fill(255, starts[1], starts[1] + 4), /is damaged/],
    [Buffer.concat([sound.subarray(0, starts[2]), sound.subarray(starts[3])]), /is damaged/],
    [Buffer.concat([sound, sound]), /is damaged/],
    [Buffer.from(sound.toString('latin1').replace(' 1 ', ' 2 '), 'latin1'), /newer Countyline/],
    // As a transfer or an editor that takes it for text would leave it.
    [Buffer.from(sound.toString('latin1').replaceAll('\n', '\r\n'), 'latin1'), /byte for byte/],
    [Buffer.from(`\uFEFF${sound.toString('latin1')}`, 'utf16le'), /byte for byte/],
    [Buffer.from(sound.toString()), /damaged/],
  ];
  // Each try of a passphrase is slow by design, so it gets only the cases that its seal decides.
  for (const [bytes, message] of options.passphrase ? [cases[4], cases[6]] : cases) {
    writeFileSync(file, bytes);
    await expect(load(options)).rejects.toThrow(message);
  }
  expect(await contents()).toEqual(before);
});

test('the passphrase must be long enough, right, and given only for an encrypted backup', async () => {
  await expect(save({ passphrase: '' })).rejects.toThrow('at least 12 characters');
  await save();
  await expect(load({ passphrase })).rejects.toThrow('not encrypted');
  await save({ passphrase });
  await expect(load()).rejects.toThrow('Give its passphrase');
  await expect(load({ passphrase: `${passphrase}!` })).rejects.toThrow('passphrase is wrong');
});

test('offices are replaced only on request', async () => {
  await save();
  await load({ replace: false });
  await world.office('Ash');
  await expect(load({ replace: false })).rejects.toThrow('add --replace');
  expect(await statuses()).toEqual({ Ash: 'active' });
});

test('a backup that fails keeps the earlier one, and none replaces another kind of file', async () => {
  await save();
  const earlier = readFileSync(file);
  await expect(save({ signal: AbortSignal.abort() })).rejects.toThrow('aborted');
  expect([readdirSync(dirname(file)), readFileSync(file)]).toEqual([['backup'], earlier]);
  writeFileSync(file, 'A document');
  await expect(save()).rejects.toThrow('not a backup');
  await expect(backUp(await emptyDatabase(), file, { act: world.act })).rejects.toThrow('never run');
});

test('an older backup is loaded at its migration and then migrated, and a new table is backed up', async () => {
  await world.office('Ash');
  await save();
  const forget = addMigration(`create table mottos (number serial, motto text);
    insert into mottos (motto) select name || '!' from scopes where name is not null`);
  await load();
  await migrate(db);
  await save();
  await load();
  await run("insert into mottos (motto) values ('Next')");
  expect(await run('select * from mottos')).toEqual([
    { number: 1, motto: 'Ash County!' },
    { number: 2, motto: 'Next' },
  ]);

  forget();
  await expect(load({}, await emptyDatabase())).rejects.toThrow('A newer Countyline made this backup');
});

test('a database that a newer release has used is refused', async () => {
  await save();
  const forget = addMigration('create table mottos (motto text)');
  await migrate(db);
  forget();
  await expect(load()).rejects.toThrow('A newer Countyline has used the database');
});

test("another program's tables are never dropped", async () => {
  await run("create table theirs as select 'kept' as word");
  await save();
  expect((await load()).warnings).toEqual([expect.stringContaining('"theirs" is not Countyline\'s')]);
  expect(await run('select * from theirs')).toEqual([{ word: 'kept' }]);

  const other = await emptyDatabase();
  await run("create table events as select 'kept' as word", other);
  await expect(load({}, other)).rejects.toThrow('"events" already exists');
  expect(await contents(other)).toEqual({ events: ['(kept)'] });
});

test('SYN-5 a backup older than what workstations keep is restored with a warning', async () => {
  await save();
  world.passDays(DAYS_KEPT);
  expect((await load()).warnings).toEqual([]);
  world.passDays(1);
  expect((await load()).warnings).toEqual([expect.stringContaining(`${DAYS_KEPT + 1} days old`)]);
});

test('commits are flushed even where the server would not', async () => {
  const { name, url } = await world.postgres.createDatabase();
  for (const [given, used] of [
    ['off', 'on'],
    ['remote_apply', 'remote_apply'],
  ]) {
    await run(`alter database ${name} set synchronous_commit = ${given}`);
    const other = connect(url);
    expect(await run('show synchronous_commit', other).finally(() => other.destroy())).toEqual([
      { synchronousCommit: used },
    ]);
  }
});

test('SYN-5 an office and a workstation that enrolled after the backup come back with new codes', async () => {
  const ash = await world.office('Ash');
  await save();
  const [birch, second] = [await world.office('Birch'), await world.join('Second', ash)];
  for (const desk of [birch, second]) await addResident(desk).then(() => desk.sync());
  const { records } = await contents();

  await load();
  await expect(birch.sync()).rejects.toThrow('does not know');
  await birch.connect(await world.code());
  await second.connect(await world.code(ash.officeId));
  for (const desk of [birch, second]) await desk.sync();
  expect((await contents()).records).toEqual(records);
});
