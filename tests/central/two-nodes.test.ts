import { randomUUID } from 'node:crypto';
import { catalog, transferMember } from '@shared/features';
import { addComment, getMember } from '@shared/features/members';
import { enroll, exchange } from '@shared/sync/protocol';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { type Central, openCentral } from '../../central/central';
import { MIGRATIONS } from '../../central/database/migrate';
import { buildServer } from '../../central/http/server';
import { addOne } from '../sync/casework';
import type { Desk } from '../sync/world';
import { batchOf, enrolled, enrollmentFor, headersOf, listen, rowsOf, send, unsent, type Who } from './calls';
import { oneWorld } from './one-world';

const scene = oneWorld();
const nodes = [];

beforeAll(async () => {
  for (const _ of [0, 1]) {
    const central = await openCentral(scene.world.database.url, catalog, () => scene.world.now);
    const app = await buildServer(central, { rates: { credential: 1e9, stranger: 1e9 } });
    nodes.push({ central, app, url: await listen(app) });
  }
});
afterAll(async () => {
  for (const { app, central } of nodes) await app.close().then(() => central.db.destroy());
});

async function at(node: number, who: Who, { path }, input: object) {
  const { status, bytes } = await send(nodes[node % 2].url + path, headersOf(who), JSON.stringify(input));
  return { ...JSON.parse(bytes.toString()), status };
}

const pushAt = (node: number, who: Who, commands: object[], others = {}) =>
  at(node, who, exchange, batchOf(scene.world, commands, others));

const feedOf = (officeId: string) =>
  rowsOf(
    scene.world,
    `select version, hash, command_id from feed where scope = '${officeId}' order by version`,
  );

/** Comments that no workstation has sent, taken from one that never syncs. */
async function comments(desk: Desk, memberId: string, count: number) {
  const scribe = await scene.world.join('Scribe', desk);
  for (let made = 0; made < count; made++) await scribe.must(addComment, { memberId, text: `Note ${made}` });
  return (await unsent(scribe)).map(({ entry }) => ({ entry: { ...entry, after: undefined } }));
}

const waitForWaiters = (count: number) =>
  vi.waitFor(
    async () => {
      const waiters = await rowsOf(
        scene.world,
        "select 1 from pg_stat_activity where wait_event_type = 'Lock'",
      );
      expect(waiters.length).toBeGreaterThanOrEqual(count);
    },
    { timeout: 60_000 },
  );

/** Starts `work` while rows are locked, so that whatever it sends is certain to overlap. */
async function whileLocked<Value>(rows: string, work: () => Promise<Value>): Promise<Value> {
  return scene.world.central.db.transaction().execute(async (tx) => {
    await sql.raw(`select 1 from ${rows} for update`).execute(tx);
    return work();
  });
}

async function together<Value>(rows: string, start: () => Promise<Value>[]): Promise<Value[]> {
  const started = await whileLocked(rows, async () => {
    const requests = start();
    await waitForWaiters(requests.length);
    return requests;
  });
  return Promise.all(started);
}

it('SYN-1 two nodes take pushes at once, and those who pull meanwhile get each change once', async () => {
  const { world, alder, birch, memberId } = scene;
  const birchMemberId = await addOne(birch, 2);
  await birch.sync();
  const offices = [];
  for (const [desk, subject] of [
    [alder, memberId],
    [birch, birchMemberId],
  ] as const) {
    const callers = await Promise.all(Array.from({ length: 6 }, () => enrolled(world, desk.officeId)));
    offices.push({ officeId: desk.officeId, callers, work: await comments(desk, subject, 80) });
  }

  let isPushing = true;
  async function pushAll(who: Who, node: number, commands: object[]) {
    for (let done = 0; done < commands.length; done += 2) {
      const others = { lastNumber: done, waiting: commands.length - done, kilobytes: 1 };
      const answer = await pushAt(node + done / 2, who, commands.slice(done, done + 2), others);
      const receipts = [{ objection: null }, { objection: null }];
      expect(answer).toMatchObject({ status: 200, lastNumber: done + 2, receipts });
    }
  }
  async function pullAll(who: Who) {
    const pulled = [];
    for (let round = 0; ; round++) {
      const wasPushing = isPushing;
      const cursors = { office: pulled.slice(-1), statewide: [] };
      const { pages, wasRestored } = await pushAt(round, who, [], { cursors, kilobytes: 2 });
      expect(wasRestored).toBe(false);
      pulled.push(...pages.office.items.map(({ version, hash }) => ({ version, hash })));
      if (!wasPushing && pulled.length >= pages.office.head) return pulled;
    }
  }
  const pulls = offices.map(({ callers }) => Promise.all(callers.slice(4).map(pullAll)));
  await Promise.all(
    offices.flatMap(({ callers, work }) =>
      callers.slice(0, 4).map((who, place) => pushAll(who, place, work.slice(place * 20, place * 20 + 20))),
    ),
  ).finally(() => {
    isPushing = false;
  });

  for (const [place, { officeId, work }] of offices.entries()) {
    const feed = await feedOf(officeId);
    expect(feed.map(({ version }) => version)).toEqual(feed.map((_, index) => index + 1));
    const ids = feed.slice(-80).map(({ commandId }) => commandId);
    expect(ids.toSorted()).toEqual(work.map(({ entry }) => entry.id).sort());
    expect(ids, 'the pushes were interleaved').not.toEqual(ids.toSorted());
    const checkpoints = feed.map(({ version, hash }) => ({ version, hash }));
    expect(await pulls[place]).toEqual([checkpoints, checkpoints]);
    const kept = await rowsOf(
      world,
      `select 1 from records where scope = '${officeId}' and record like '%"Note %'`,
    );
    expect(kept).toHaveLength(80);
  }
});

it.each(['one workstation', 'two workstations'])(
  'SYN-2 a batch that %s send to both nodes at once is applied once',
  async (senders) => {
    const { world, alder, memberId } = scene;
    const work = await comments(alder, memberId, 3);
    const one = await enrolled(world, alder.officeId);
    const callers = [one, senders === 'one workstation' ? one : await enrolled(world, alder.officeId)];
    const before = await feedOf(alder.officeId);
    const answers = await together(`scopes where id = '${alder.officeId}'`, () =>
      callers.map((who, node) => pushAt(node, who, work, { lastNumber: 0 })),
    );
    const receipts = work.map(({ entry }) => ({ id: entry.id, objection: null, filed: 'here' }));
    for (const answer of answers) expect(answer).toMatchObject({ status: 200, lastNumber: 3, receipts });
    expect(await feedOf(alder.officeId)).toHaveLength(before.length + 3);
  },
);

it('SYN-10 transfers in opposite directions at once both go through', async () => {
  const { alder, birch } = scene;
  const moves = [];
  for (const [from, to] of [
    [alder, birch],
    [birch, alder],
  ]) {
    const memberId = await addOne(from, 10 + moves.length);
    await from.sync();
    await from.must(transferMember, { memberId, toOfficeId: to.officeId, toOfficeName: `${to.name} County` });
    moves.push({
      from,
      to,
      memberId,
      commands: await unsent(from),
      who: await enrolled(scene.world, from.officeId),
    });
  }
  // Each stops with its own office locked, and then wants the other's.
  const started = await scene.world.central.db.transaction().execute(async (tx) => {
    await sql`lock table records`.execute(tx);
    const requests = moves.map(({ who, commands }, node) => pushAt(node, who, commands));
    await waitForWaiters(2);
    return requests;
  });
  for (const answer of await Promise.all(started))
    expect(answer).toMatchObject({ status: 200, receipts: [{ objection: null }] });
  for (const { to, memberId } of moves) {
    const scopes = await rowsOf(
      scene.world,
      `select distinct scope from records where subject = '${memberId}'`,
    );
    expect(scopes).toEqual([{ scope: to.officeId }]);
    await to.sync();
    expect(getMember(await to.store.load(memberId)).id).toBe(memberId);
  }
});

it('an office whose lock is held keeps no other waiting, however many of its workstations wait', async () => {
  const { world, alder, birch, memberId } = scene;
  const work = await comments(alder, memberId, 15);
  const callers = await Promise.all(work.map(() => enrolled(world, alder.officeId)));
  const [reader, inBirch] = [await enrolled(world, alder.officeId), await enrolled(world, birch.officeId)];
  await addOne(birch, 20);
  const waiting = await whileLocked(`scopes where id = '${alder.officeId}'`, async () => {
    const requests = callers.map((who, place) => pushAt(0, who, [work[place]]));
    await waitForWaiters(1);
    expect((await pushAt(0, reader, [])).status).toBe(200);
    expect(await pushAt(0, inBirch, await unsent(birch))).toMatchObject({ receipts: [{ objection: null }] });
    return requests;
  });
  for (const answer of await Promise.all(waiting))
    expect(answer.receipts).toMatchObject([{ objection: null }]);
});

it('a code that is used at both nodes at once works once', async () => {
  const { world } = scene;
  const code = await world.code();
  const enrollments = [enrollmentFor(code, randomUUID()), enrollmentFor(code, randomUUID())];
  const answers = await together('codes', () => enrollments.map((each, node) => at(node, {}, enroll, each)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 403]);
  const ids = enrollments.map(({ officeId }) => `'${officeId}'`);
  expect(await rowsOf(world, `select 1 from scopes where id in (${ids})`)).toHaveLength(1);
  expect(await rowsOf(world, `select 1 from devices where office_id in (${ids})`)).toHaveLength(1);
});

it('a copy that asks both nodes at once to enroll it is told yes by both', async () => {
  const { world, alder } = scene;
  const enrollment = enrollmentFor(alder.secret, alder.officeId);
  const answers = await together('devices', () => [0, 1].map((node) => at(node, {}, enroll, enrollment)));
  expect(answers.map(({ status }) => status)).toEqual([200, 200]);
  expect(await rowsOf(world, `select 1 from devices where copy_of = '${alder.deviceId}'`)).toHaveLength(1);
});

it('nodes that start together on an empty database set it up once', async () => {
  for (let round = 0; round < 3; round++) {
    const { url } = await scene.world.postgres.createDatabase();
    const started: Central[] = await Promise.all([0, 1, 2].map(() => openCentral(url, catalog)));
    const { db } = started[0];
    expect(await db.selectFrom('installation').selectAll().execute()).toHaveLength(1);
    const { rows } = await sql`select name from kysely_migration order by name`.execute(db);
    expect(rows.map(({ name }) => name)).toEqual(Object.keys(MIGRATIONS));
    await Promise.all(started.map((each) => each.db.destroy()));
  }
});
