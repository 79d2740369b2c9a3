import { randomUUID } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { addComment, commentKind } from '@shared/features/members';
import type { LogEntry } from '@shared/kernel/log-entry';
import { readAudit } from '@shared/sync/administration';
import { DEPTH_LIMIT, MEGABYTE } from '@shared/sync/packing';
import { STATUSES } from '@shared/sync/problem';
import { COMMANDS_PER_BATCH, enroll, exchange, sendFiles } from '@shared/sync/protocol';
import { beforeAll, expect, it } from 'vitest';
import { routesOf } from '../../central/http/routes';
import { edit } from '../sync/casework';
import { batchOf, enrollmentFor, headersOf, listen, must, post, send, stateOf, unsent } from './calls';
import { oneWorld } from './one-world';

const scene = oneWorld();
const GZIP = { 'content-encoding': 'gzip' };
let url: string;
let entry: LogEntry;

beforeAll(async () => {
  url = await listen(scene.world.app);
  await edit(scene.alder, scene.memberId, { firstName: 'Adah' });
  [{ entry }] = await unsent(scene.alder);
});

/** A good batch, with `json` written at `path` as it is. */
function spoiled(path: string, json: string): string {
  const batch = batchOf(scene.world, [
    { entry: structuredClone(entry), objection: { cause: 'clash', notes: [] } },
  ]);
  const keys = path.split('.');
  const last = keys.pop();
  keys.reduce((part, key) => part[key], batch)[last] = 'HERE';
  return JSON.stringify(batch).replace('"HERE"', () => json);
}

const listOf = (piece: string, count: number) => `[${`${piece},`.repeat(count - 1)}${piece}]`;
const ENTRY = 'commands.0.entry';

async function expectRefused(
  body,
  problem: string,
  message: RegExp | string,
  headers = {},
  { path } = exchange,
) {
  const before = await stateOf(scene.world);
  const { status, bytes } = await send(url + path, { ...headersOf(scene.alder), ...headers }, body);
  expect({ status, ...JSON.parse(bytes.toString()) }).toEqual({
    status: STATUSES[problem],
    problem,
    message: typeof message === 'string' ? expect.stringContaining(message) : expect.stringMatching(message),
  });
  expect(await stateOf(scene.world)).toEqual(before);
  expect((await fetch(`${url}/health`)).status).toBe(200);
}

it.each([
  ['nothing', '', /JSON/],
  ['a page of HTML', '<html>Sign in</html>', /not JSON/],
  ['half of a batch', '{"id":"', /not JSON/],
  ['UTF-16', Buffer.from('\ufeff{}', 'utf16le'), /UTF-8/],
  ['bytes that are not UTF-8', Buffer.from([0x22, 0xff, 0x22]), /UTF-8/],
  ['null', 'null', /The request: .*object/],
  ['a list', '[]', /The request: .*object/],
  ['closing brackets before deep ones', `${']'.repeat(999)}${'['.repeat(999)}`, /nested/],
])('refuses %s', (_, body, message) => expectRefused(body, 'malformed', message));

it('refuses other types and encodings, and damaged gzip', async () => {
  const good = JSON.stringify(batchOf(scene.world, [{ entry }]));
  await expectRefused(good, 'malformed', /Content-Type/, { 'content-type': 'text/plain' });
  for (const encoding of ['br', 'deflate', 'gzip, gzip'])
    await expectRefused(gzipSync(good), 'malformed', /Only gzip/, { 'content-encoding': encoding });
  const packed = gzipSync(good);
  const flipped = packed.map((byte, at) => (at === 99 ? byte ^ 1 : byte));
  for (const body of [good, packed.subarray(0, -9), flipped])
    await expectRefused(body, 'malformed', /damaged/, GZIP);
  await expectRefused(gzipSync(packed), 'malformed', /not JSON/, GZIP);
});

it('refuses what is too large, as it is or once unpacked', async () => {
  const spaces = Buffer.alloc(17 * MEGABYTE, ' ');
  await expectRefused(spaces, 'too-large', '16 MB');
  await expectRefused(spaces, 'too-large', '16 MB', { 'transfer-encoding': 'chunked' });
  const bomb = Buffer.concat(Array(50).fill(gzipSync(spaces)));
  await expectRefused(bomb, 'too-large', '16 MB', GZIP);
  await expectRefused(bomb, 'too-large', '1 MB', GZIP, enroll);
});

it('refuses what is nested too deep, and takes brackets in text as text', async () => {
  for (const depth of [DEPTH_LIMIT, 1_000_000]) {
    const body = spoiled(`${ENTRY}.input`, '['.repeat(depth) + ']'.repeat(depth));
    await expectRefused(body, 'malformed', `${DEPTH_LIMIT} levels`);
    await expectRefused(gzipSync(body), 'malformed', `${DEPTH_LIMIT} levels`, GZIP);
  }
  await expectRefused(spoiled('today', JSON.stringify(`\\"${'[,'.repeat(20_000)}`)), 'malformed', /^today/);
});

it.each([
  'commands',
  'cursors.office',
  'cursors.statewide',
  'commands.0.objection.notes',
  `${ENTRY}.changes`,
  `${ENTRY}.changes.0.edits`,
  `${ENTRY}.changes.0.edits.0.path`,
  `${ENTRY}.input.fields`,
])('refuses 16 MB of junk in %s', (path) =>
  expectRefused(gzipSync(spoiled(path, listOf('{}', 5_500_000))), 'too-large', /in one list/, GZIP),
);

it('refuses junk that is spread over many lists, or is just within the limits', async () => {
  await expectRefused(spoiled(`${ENTRY}.input`, listOf(listOf('0', 2000), 2000)), 'too-large', /in all/);
  await expectRefused(spoiled(`${ENTRY}.changes`, listOf('{}', 9000)), 'malformed', `${ENTRY}.changes.0.id`);
  await expectRefused(
    spoiled('commands', listOf(JSON.stringify({ entry }), COMMANDS_PER_BATCH + 1)),
    'malformed',
    'At most 5000',
  );
  const strays = JSON.stringify({ ...entry.changes[0], edits: Array(9000).fill({ path: [], stray: 1 }) });
  await expectRefused(spoiled(`${ENTRY}.changes`, listOf(strays, 25)), 'malformed', /edits.0: .*stray/);
  await expectRefused(`{"files":${listOf('0', 8_000_000)}}`, 'too-large', /in one list/, {}, sendFiles);
  await expectRefused(`{"files":["${'A'.repeat(15 * MEGABYTE)}!"]}`, 'malformed', /^files.0/, {}, sendFiles);
});

it.each([
  ['lastNumber', '2147483648'],
  ['lastNumber', '-1'],
  ['waiting', '1e400'],
  ['kilobytes', '0.5'],
  ['cursors.office', `[{"version":9007199254740993,"hash":"${'0'.repeat(64)}"}]`],
  ['today', '"2026-02-30"'],
  ['today', '"0000-01-01"'],
  [`${ENTRY}.day`, '"9999-12-31"'],
  [`${ENTRY}.at`, '"2026-13-01T00:00:00Z"'],
  [`${ENTRY}.seen`, '1e30'],
  [`${ENTRY}.subject`, '"\\u0000"'],
  [`${ENTRY}.edition`, '{"office":0,"statewide":0,"__proto__":{"isPolluted":true}}'],
  ['cursors', '{"office":[],"statewide":[],"__proto__":{"isPolluted":true}}'],
])('refuses %s of %s, and names the place', async (path, json) => {
  await expectRefused(spoiled(path, json), 'malformed', path);
  expect({}).not.toHaveProperty('isPolluted');
});

it('refuses an id in capitals, which the database would take for another', async () => {
  const id = '"ABCDEF00-0000-7000-8000-000000000001"';
  const inEntry = ['id', 'officeId', 'workerId', 'subject', 'deviceId', 'after', 'seed', 'resolves'];
  const inChange = ['id', 'scope', 'subject'].map((key) => `changes.0.${key}`);
  for (const path of ['epoch', ...[...inEntry, ...inChange].map((key) => `${ENTRY}.${key}`)])
    await expectRefused(spoiled(path, id), 'malformed', `${path}: Write an id in lower case.`);
  const enrollment = { ...enrollmentFor(await scene.world.code(), JSON.parse(id)) };
  await expectRefused(JSON.stringify(enrollment), 'malformed', /^officeId/, {}, enroll);
});

it('never faults on odd values in any field of any route', async () => {
  const { world, staff, alder } = scene;
  const good = {
    ...{ scope: alder.officeId, officeId: alder.officeId, id: randomUUID(), deviceId: randomUUID() },
    ...{ name: 'Name', label: 'Label', kind: 'worker', status: 'active', input: {}, secret: 'a'.repeat(64) },
    ...{ code: 'x', proof: 'x', memberNumber: '250163451111', month: '2026-08' },
  };
  const odd = ['a\0b', '\ud800', '', '__proto__', '2199-12', 2 ** 31, -(2 ** 53) + 1, null, { toString: 1 }];
  for (const { endpoint } of routesOf(world.central)) {
    const fields = Object.keys(endpoint.input.shape);
    const base = Object.fromEntries(fields.map((field) => [field, good[field]]));
    for (const [field, value] of fields.flatMap((each) => odd.map((one) => [each, one]))) {
      const { status } = await post(world, staff, endpoint, { ...base, [field]: value });
      expect(status, `${endpoint.path} ${field} ${JSON.stringify(value)}`).toBeLessThan(500);
    }
  }
});

it('sets aside a command with odd values where any are allowed, and the office syncs on', async () => {
  const { world, staff, alder } = scene;
  const input = JSON.parse('{"__proto__":{"isPolluted":true},"\\u0000":"\\ud800"}');
  const changes = [
    { ...entry.changes[0], kind: '\0', edits: [{ path: ['__proto__', 'isPolluted'], after: true }] },
  ];
  const odd = { ...entry, id: randomUUID(), deviceId: undefined, workerName: '\0\ud800', input, changes };
  const { receipts } = await must(world, alder, exchange, batchOf(world, [{ entry: odd }]));
  expect(receipts[0].objection).toBe('unreadable');
  await must(world, staff, readAudit, { scope: alder.officeId });
  await (await world.join('Second', alder)).store.view(scene.memberId);
  expect({}).not.toHaveProperty('isPolluted');
});

it('carries any text that a worker can type, and gives it back whole', async () => {
  const { world, alder, memberId } = scene;
  const texts = [
    'a\0b',
    '👩🏽‍⚕️ Nguyễn',
    'half \ud83d',
    "'); drop table feed; --",
    '\\u0000 "[{',
    randomUUID().toUpperCase(),
  ];
  const writer = await world.join('Writer', alder);
  for (const text of texts) await writer.must(addComment, { memberId, text });
  await writer.sync();
  const records = await (await world.join('Reader', alder)).store.load(memberId);
  expect(records.all(commentKind).map(({ text }) => text)).toEqual(expect.arrayContaining(texts));
});
