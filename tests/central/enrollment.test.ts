import { randomUUID } from 'node:crypto';
import { saveWorker } from '@shared/features/office';
import { HEADQUARTERS, STATEWIDE } from '@shared/kernel/scopes';
import * as admin from '@shared/sync/administration';
import { checkCode, enroll, exchange } from '@shared/sync/protocol';
import { expect, it } from 'vitest';
import { batchOf, enrolled, enrollmentFor, must, post, rowsOf, stateOf } from './calls';
import { oneWorld } from './one-world';

const scene = oneWorld();

const ask = (endpoint, input = {}) => must(scene.world, scene.staff, endpoint, input);
const newCode = (terms = {}) =>
  ask(admin.addCode, { label: 'Front', officeId: scene.alder.officeId, ...terms });
const statusOf = async ({ id }) => (await ask(admin.listCodes)).codes.find((code) => code.id === id).status;
const syncAs = (who) => post(scene.world, who, exchange, batchOf(scene.world));
const setStatus = ({ deviceId }, status: string) => ask(admin.setDeviceStatus, { deviceId, status });

async function expectRefused(endpoint, input: object, message: RegExp) {
  const before = await stateOf(scene.world);
  const answer = await post(scene.world, scene.staff, endpoint, input);
  expect(answer.message).toMatch(message);
  expect(answer.status).toBeLessThan(500);
  expect(await stateOf(scene.world)).toEqual(before);
}

async function expectDead(code: string, message: RegExp) {
  await expectRefused(checkCode, { code }, message);
  await expectRefused(enroll, enrollmentFor(code, scene.alder.officeId), message);
}

it('a code can be checked, typed loosely, and used once', async () => {
  const { world, alder } = scene;
  const made = await newCode({ workerId: alder.workerId });
  const typed = ` ${made.code.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o')} `;
  expect(await must(world, {}, checkCode, { code: typed })).toMatchObject({
    office: { name: 'Alder County' },
    worker: { id: alder.workerId, name: 'Alder Supervisor' },
  });
  expect(await statusOf(made)).toBe('open');
  const desk = await enrolled(world, alder.officeId, typed);
  expect((await syncAs(desk)).status).toBe(200);
  expect(await statusOf(made)).toBe('used');
  await expectDead(made.code, /has been used/);
  await expectRefused(admin.cancelCode, { id: made.id }, /revoke its workstation/);
  const kept = JSON.stringify(
    await rowsOf(world, 'select d::text, c::text from devices d, codes c'),
  ).toUpperCase();
  for (const secret of [made.code, made.code.replaceAll('-', ''), desk.secret.toUpperCase()])
    expect(kept).not.toContain(secret);
});

it('a workstation whose reply was lost can ask again, though the code has since run out', async () => {
  const { world, alder } = scene;
  const desk = await enrolled(world, alder.officeId);
  world.passDays(8);
  const before = await stateOf(world);
  expect((await must(world, {}, enroll, desk)).deviceId).toBe(desk.deviceId);
  expect(await stateOf(world)).toEqual(before);
  await setStatus(desk, 'revoked');
  await expectRefused(enroll, desk, /revoked/);
});

it('a code ends on its last day, when cancelled, or when its worker is made inactive', async () => {
  const { world, alder } = scene;
  const worker = {
    officeId: alder.officeId,
    id: randomUUID(),
    name: 'Lea Ver',
    role: 'worker',
    active: true,
  };
  await alder.must(saveWorker, worker);
  await alder.sync();
  const [brief, cancelled] = [await newCode({ days: 1 }), await newCode()];
  const personal = await newCode({ workerId: worker.id });
  await ask(admin.cancelCode, { id: cancelled.id });
  await expectDead(cancelled.code, /has expired/);
  world.passDays(1);
  await expectDead(brief.code, /has expired/);
  const before = await stateOf(world);
  await ask(admin.cancelCode, { id: cancelled.id });
  expect(await stateOf(world)).toEqual(before);
  await alder.must(saveWorker, { ...worker, active: false });
  await alder.sync();
  await expectDead(personal.code, /no longer active/);
  await expectDead('', /does not know/);
});

it('a code is for its own office, and is not used up by a wrong try', async () => {
  const { world, alder, birch } = scene;
  const [forAlder, forNew] = [await newCode(), await newCode({ officeId: null })];
  for (const officeId of [birch.officeId, HEADQUARTERS, STATEWIDE]) {
    await expectRefused(enroll, enrollmentFor(forAlder.code, officeId), /another office/);
    await expectRefused(enroll, enrollmentFor(forNew.code, officeId), /for a new office/);
  }
  const taken = [{ deviceId: birch.deviceId }, { secret: birch.secret }];
  for (const part of taken)
    await expectRefused(
      enroll,
      { ...enrollmentFor(forAlder.code, alder.officeId), ...part },
      /Another workstation/,
    );
  await enrolled(world, alder.officeId, forAlder.code);
  await enrolled(world, randomUUID(), forNew.code);
});

it('a code cannot be made for an unknown office, or for the worker of another', async () => {
  const { alder, birch } = scene;
  for (const officeId of [randomUUID(), STATEWIDE])
    await expectRefused(admin.addCode, { label: 'Front', officeId }, /No office/);
  for (const officeId of [birch.officeId, null])
    await expectRefused(
      admin.addCode,
      { label: 'Front', officeId, workerId: alder.workerId },
      /active worker/,
    );
});

it('SYN-6 copies stay in their office, and are revoked with their original', async () => {
  const { world, alder } = scene;
  const copyOf = ({ secret }) => enrolled(world, alder.officeId, secret);
  const original = await enrolled(world, alder.officeId);
  const [copy, spare] = [await copyOf(original), await copyOf(original)];
  const copyOfCopy = await copyOf(copy);
  await expectRefused(enroll, enrollmentFor(original.secret, HEADQUARTERS), /stays in the office/);
  await setStatus(spare, 'revoked');
  expect((await syncAs(original)).status).toBe(200);
  await setStatus(original, 'revoked');
  for (const who of [original, copy, copyOfCopy]) expect((await syncAs(who)).problem).toBe('revoked');
  await expectRefused(enroll, enrollmentFor(copy.secret, alder.officeId), /revoked/);
  await expectRefused(admin.setDeviceStatus, { deviceId: copy.deviceId, status: 'active' }, /for good/);
  expect((await syncAs(alder)).status).toBe(200);
});

it("neither a system's key nor a suspended workstation can enroll a copy, until it is confirmed", async () => {
  const { world, alder } = scene;
  const { key } = await ask(admin.addSystemKey, { name: 'Claims' });
  await expectRefused(enroll, enrollmentFor(key, HEADQUARTERS), /does not know/);
  const desk = await enrolled(world, alder.officeId);
  await rowsOf(world, `update devices set status = 'suspended' where id = '${desk.deviceId}'`);
  await expectRefused(enroll, enrollmentFor(desk.secret, alder.officeId), /yet to confirm/);
  await setStatus(desk, 'active');
  expect((await syncAs(desk)).status).toBe(200);
  const { devices } = await ask(admin.listOffices);
  expect(devices.find(({ id }) => id === desk.deviceId)).toMatchObject({
    status: 'active',
    lastSyncAt: world.now.toISOString(),
  });
  expect((await ask(admin.readEvents)).rows.slice(0, 2)).toMatchObject([
    { who: 'Central Supervisor', what: 'Confirmed Front desk after a restore', officeId: alder.officeId },
    { who: 'Front desk', what: 'Enrolled with the code for A test' },
  ]);
});
