import { gzipSync } from 'node:zlib';
import { Cipher, fromHex } from '@shared/kernel/cipher';
import { answerSyncFile, setDeviceStatus } from '@shared/sync/administration';
import { PROTOCOL } from '@shared/sync/endpoint';
import { MEGABYTE } from '@shared/sync/packing';
import { derive, newSecret } from '@shared/sync/secrets';
import { expect, it } from 'vitest';
import { makeSyncFile, openReplyFile } from '../../renderer/sync';
import { addOne } from '../sync/casework';
import type { Desk } from '../sync/world';
import { must, post, rowsOf, stateOf } from './calls';
import { oneWorld } from './one-world';

const scene = oneWorld();

const carry = (bytes: Uint8Array) =>
  post(scene.world, scene.staff, answerSyncFile, { file: Buffer.from(bytes).toString('base64') });
const open = ({ store }: Desk, { file }) =>
  openReplyFile(store, new Uint8Array(Buffer.from(file, 'base64')), scene.world.newId);

/** Rightly sealed, whatever it holds. */
async function sealedAround(packed: Uint8Array, secret = scene.alder.secret) {
  const { verifier, fileKey } = await derive(secret);
  const header = `Countyline sync request 1 ${verifier}\n`;
  const { iv, data } = await (await Cipher.fromBytes(fromHex(fileKey))).sealBytes(header, packed);
  return Buffer.concat([Buffer.from(header), iv, new Uint8Array(data)]);
}

it('enrolls an office and takes its work once, however often the file is brought', async () => {
  const desk = await scene.world.loneOffice('Cedar');
  await addOne(desk, 2);
  await desk.connect(await scene.world.code(), null);
  const file = await makeSyncFile(desk.store);
  expect(Buffer.from(file).toString('latin1')).not.toMatch(/Cedar|Examplewood/);
  expect(await carry(file)).toMatchObject({
    workstation: 'Cedar',
    summary: expect.stringMatching(/^2 entries taken/),
  });
  const before = await stateOf(scene.world, 'feed', 'records', 'scopes', 'codes');
  const again = await carry(file);
  expect(await stateOf(scene.world, 'feed', 'records', 'scopes', 'codes')).toEqual(before);
  await expect(open(scene.birch, again)).rejects.toThrow('another workstation');
  expect((await carry(Buffer.from(again.file, 'base64'))).message).toMatch(/This is a reply/);
  await open(desk, again);
  expect(desk.store.snapshot().changesWaiting).toBe(0);
});

it('refuses a file that is damaged, foreign, too large or of another release, and changes nothing', async () => {
  const good = Buffer.from(await makeSyncFile(scene.alder.store));
  const text = good.toString('latin1');
  const holding = (json: string) => sealedAround(gzipSync(json));
  const before = await stateOf(scene.world);
  for (const [bytes, status, message] of [
    [Buffer.alloc(0), 400, /not a Countyline sync file/],
    [Buffer.alloc(32 * MEGABYTE), 400, /not a Countyline sync file/],
    [Buffer.alloc(33 * MEGABYTE), 413, /32 MB/],
    ...[40, 95, good.length - 1].map((length) => [good.subarray(0, length), 400, /damaged/]),
    [good.map((byte, at) => (at === 150 ? byte ^ 1 : byte)), 400, /damaged/],
    [Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1'), 400, /damaged/],
    [Buffer.from(`\ufeff${text}`), 400, /damaged/],
    [Buffer.from(text.replace(' 1 ', ' 2 '), 'latin1'), 426, /is newer/],
    [await sealedAround(gzipSync('{}'), newSecret()), 422, /knows neither/],
    [await sealedAround(Buffer.from('plain')), 400, /compressed data is damaged/],
    [await holding(' '.repeat(65 * MEGABYTE)), 413, /64 MB/],
    [await holding('['.repeat(99)), 400, /nested/],
    [await holding(`[${'0,'.repeat(99_999)}0]`), 413, /in one list/],
    [await holding(`{"protocol":${PROTOCOL - 1}}`), 426, /is older/],
    [await holding('{"protocol":{"valueOf":1,"toString":1}}'), 400, /whole number/],
    [await holding(`{"protocol":${PROTOCOL}}`), 400, /^round/],
  ])
    expect(await carry(bytes)).toMatchObject({ status, message: expect.stringMatching(message) });
  expect(await stateOf(scene.world)).toEqual(before);
});

it("takes nothing from a revoked workstation's file, and tells it why", async () => {
  const { world, staff, birch } = scene;
  const memberId = await addOne(birch, 3);
  await must(world, staff, setDeviceStatus, { deviceId: birch.deviceId, status: 'revoked' });
  const answer = await carry(await makeSyncFile(birch.store));
  expect(answer.summary).toMatch(/^Nothing was taken/);
  await expect(open(birch, answer)).rejects.toMatchObject({ kind: 'revoked' });
  expect(await rowsOf(world, `select 1 from feed where subject = '${memberId}'`)).toEqual([]);
});
