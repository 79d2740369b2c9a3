import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { wholeCaseload } from '@shared/features';
import { load } from '@shared/features/imports/imports.fixture';
import { lettersOf } from '@shared/features/letters';
import { commentKind, getMember } from '@shared/features/members';
import { activeSegments } from '@shared/features/patient-pay';
import { sha256 } from '@shared/kernel/cipher';
import type { Records } from '@shared/kernel/records';
import { openTrialOffice } from '@shared/sample';
import { PROTOCOL, PROTOCOL_HEADER } from '@shared/sync/endpoint';
import { exchange } from '@shared/sync/protocol';
import { Migrator } from 'kysely';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { restore } from '../../central/backup';
import { connect } from '../../central/database/connect';
import { MIGRATIONS } from '../../central/database/migrate';
import { startTestPostgres, type TestPostgres } from '../../central/postgres/postgres.fixture';
import { answerFile } from '../../central/sync-file';
import { openReplyFile } from '../../renderer/sync';
import { post } from '../central/calls';
import { fileOf } from '../sync/casework';
import { Desk, memoryJournal, PASSPHRASE, World } from '../sync/world';
import { dumpDatabase, layoutOf, loadDatabase } from './raw-database';
import { COMMENT, Samples } from './samples';
import { schemaOf } from './shapes';

// Passphrases are at full strength here, since the way from one to its key is part of the formats.
let postgres: TestPostgres;
let world: World;
beforeAll(async () => {
  postgres = await startTestPostgres();
  // Counted ids would repeat those in the samples.
  world = Object.assign(await World.start(postgres), { newId: randomUUID });
});
afterAll(async () => {
  await world?.end();
  await postgres.stop();
});

function expectResident(records: Records, comments: string[]): void {
  expect(getMember(records)).toMatchObject({ lastName: 'Examplewood', birthDate: '1940-02-03' });
  expect(activeSegments(records)).toMatchObject([{ begin: '2026-08-01', amount: 146_000 }]);
  expect(records.all(commentKind).map(({ text }) => text)).toEqual(comments);
}

describe.each(Samples.all())('from release $release', (samples) => {
  const [{ memberId, workerId, secret, protocol }] = samples.lines('office');
  const [request] = samples.lines('exchange-request');
  const newDesk = () => new Desk(world, 'Alder', workerId);

  async function storedDesk(): Promise<Desk> {
    const desk = newDesk();
    await loadDatabase(desk.database, samples.bytes('workstation.database'));
    return desk.restart();
  }

  async function expectWhole({ store }: Desk): Promise<void> {
    const records = await store.load(memberId);
    expectResident(records, [COMMENT]);
    expect((await store.waiting(0, 1))[0].input).toMatchObject({ text: COMMENT });
    const file = fileOf(lettersOf(records)[0], 0);
    expect(await store.findFile(await sha256(file))).toEqual(file);
  }

  /** As it was when the request was made: a restore would have the workstation start over. */
  async function restoreHeadquarters(): Promise<void> {
    const { db } = world.central;
    await restore(db, samples.path('headquarters.backup'), {
      act: world.act,
      passphrase: PASSPHRASE,
      replace: true,
    });
    await db.updateTable('devices').set({ status: 'active' }).execute();
    await db.updateTable('installation').set({ epoch: request.epoch }).execute();
  }

  it("the workstation's database opens", async () => {
    await expectWhole(await storedDesk());
  });

  it("the database's layout is the same, unless its version is higher", async () => {
    const desk = newDesk();
    await desk.open();
    const [was, now] = [samples.bytes('workstation.database'), await dumpDatabase(desk.database)].map(
      layoutOf,
    );
    if (now.version <= was.version) expect(now, 'Raise DATABASE_VERSION: see docs/formats.md').toEqual(was);
  });

  it('the journal fills an empty database', async () => {
    const desk = newDesk();
    const names = readdirSync(samples.path('journal'));
    desk.journal = memoryJournal(new Map(names.map((name) => [name, samples.bytes('journal', name)])));
    await expectWhole(await desk.restart());
  });

  it("the workstation's backup is restored", async () => {
    const desk = newDesk();
    await desk.open();
    await desk.workstation.restore(samples.bytes('workstation.backup'));
    await expectWhole(await desk.unlock());
  });

  it('the whole caseload is imported', async () => {
    const office = openTrialOffice('2026-08-10');
    await load(office, wholeCaseload, samples.bytes('caseload.csv'));
    expectResident(office.recordsOf(memberId), [COMMENT]);
  });

  it("headquarters' backup is restored, takes the unsent work and serves a new workstation", async () => {
    await restoreHeadquarters();
    const desk = await storedDesk();
    await desk.sync();
    expectResident(await (await world.join('Second', desk)).store.load(memberId), [COMMENT]);
  });

  it("headquarters' migrations still make the same schema", async () => {
    const [migration, ...schema] = samples.lines('headquarters-schema');
    const db = connect((await postgres.createDatabase()).url);
    onTestFinished(() => db.destroy());
    await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateTo(migration);
    expect(await schemaOf(db), 'A released migration never changes. Add one: see docs/formats.md').toEqual(
      schema,
    );
  });

  const exchangeOnLine = () =>
    post(world, { secret }, exchange, request, { [PROTOCOL_HEADER]: `${protocol}` });
  const exchangeByFile = () => answerFile(world.central, world.act, samples.bytes('request.sync'));

  if (protocol < PROTOCOL) {
    it('SYN-8 its request and its sync file are told to update', async () => {
      await restoreHeadquarters();
      expect((await exchangeOnLine()).message).toContain('is older');
      await expect(exchangeByFile()).rejects.toThrow('is older');
    });
    return;
  }

  it('its request is answered', async () => {
    await restoreHeadquarters();
    expect((await exchangeOnLine()).receipts).toEqual([
      { id: request.commands[0].entry.id, objection: null, filed: 'here' },
    ]);
  });

  it('its sync file is answered, and its reply file is taken in', async () => {
    await restoreHeadquarters();
    expect((await exchangeByFile()).summary).toMatch(/^1 entry taken, 0 set aside/);
    const { store } = await storedDesk();
    await openReplyFile(store, samples.bytes('reply.sync'), world.newId);
    expect(store.snapshot().changesWaiting).toBe(0);
    expectResident(await store.load(memberId), [COMMENT]);
  });
});
