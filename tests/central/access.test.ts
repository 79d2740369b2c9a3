import { randomUUID } from 'node:crypto';
import { saveWorker } from '@shared/features/office';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { addSystemKey, setDeviceStatus } from '@shared/sync/administration';
import { STATUSES } from '@shared/sync/problem';
import { newSecret } from '@shared/sync/secrets';
import { beforeAll, expect, it } from 'vitest';
import { routesOf } from '../../central/http/routes';
import { enrolled, must, post, rowsOf, stateOf } from './calls';
import { oneWorld } from './one-world';

const scene = oneWorld();

/** Written out, so that a new route, or a change in who may call one, has to be made here too. */
const ACCESS = {
  '/v1/enrollment': 'anyone',
  '/v1/enrollment/check': 'anyone',
  '/v1/exchange': 'workstation',
  '/v1/files/send': 'workstation',
  '/v1/files/fetch': 'workstation',
  '/v1/proposals/answer': 'worker',
  '/v1/offices': 'staff',
  '/v1/codes': 'staff',
  '/v1/reference': 'staff',
  '/v1/audit': 'staff',
  '/v1/events': 'staff',
  '/v1/inquiries/pending-care': 'staff',
  '/v1/inquiries/mailing-candidates': 'staff',
  '/v1/inquiries/mailing-recipients': 'staff',
  '/v1/inquiries/mass-change': 'staff',
  '/v1/inquiries/member-numbers': 'staff',
  '/v1/inquiries/ownership-change': 'staff',
  '/v1/inquiries/report': 'staff',
  '/v1/inquiries/patient-pay': 'staff-or-system',
  '/v1/devices/status': 'administrator',
  '/v1/keys/add': 'administrator',
  '/v1/codes/add': 'administrator',
  '/v1/codes/cancel': 'administrator',
  '/v1/offices/command': 'administrator',
  '/v1/offices/commands': 'administrator',
  '/v1/sync-file': 'administrator',
};

const endpoints = () => routesOf(scene.world.central).map(({ endpoint }) => endpoint);
const [readerId, leaverId] = [randomUUID(), randomUUID()];

beforeAll(async () => {
  const { staff } = scene;
  const officeId = HEADQUARTERS;
  await staff.must(saveWorker, { officeId, id: readerId, name: 'Rea Der', role: 'read-only', active: true });
  await staff.must(saveWorker, {
    officeId,
    id: leaverId,
    name: 'Lea Ver',
    role: 'headquarters',
    active: false,
  });
  await staff.sync();
});

async function newKey() {
  const { key, deviceId } = await must(scene.world, scene.staff, addSystemKey, { name: 'Claims' });
  return { secret: key, deviceId };
}

async function revoked({ secret, deviceId }) {
  await must(scene.world, scene.staff, setDeviceStatus, { deviceId, status: 'revoked' });
  return { secret, workerId: scene.staff.workerId };
}

async function suspended({ secret, deviceId }) {
  await rowsOf(scene.world, `update devices set status = 'suspended' where id = '${deviceId}'`);
  return { secret, workerId: scene.staff.workerId };
}

const atHeadquarters = (workerId?: string) => ({ secret: scene.staff.secret, workerId });
const inAlder = (workerId: string) => ({ secret: scene.alder.secret, workerId });

it('serves no route but those that are listed', () => {
  expect(Object.fromEntries(endpoints().map(({ path, access }) => [path, access]))).toEqual(ACCESS);
  const parents: string[] = [];
  const served = scene.world.app
    .printRoutes({ commonPrefix: false })
    .trim()
    .split('\n')
    .map((line) => {
      const [, indent, part, methods] = /^(.*?)── (\S+) \((.*)\)$/.exec(line);
      parents.splice((indent.length - 1) / 4, Infinity, part);
      return `${methods} ${parents.join('')}`;
    });
  const open = ['GET, HEAD /health', 'GET, HEAD /openapi.json'];
  expect(served.sort()).toEqual([...open, ...Object.keys(ACCESS).map((path) => `POST ${path}`)].sort());
});

const STAFF = ['workstation', 'worker', 'staff', 'staff-or-system'];

it.each([
  ['no credential', () => ({ workerId: scene.staff.workerId }), 'unknown', []],
  ['an unknown credential', () => ({ secret: newSecret(), workerId: scene.staff.workerId }), 'unknown', []],
  ['an enrollment code', async () => ({ secret: await scene.world.code(HEADQUARTERS) }), 'unknown', []],
  [
    'what the database keeps of a credential',
    async () => (await rowsOf(scene.world, 'select verifier as secret from devices'))[0],
    'unknown',
    [],
  ],
  ['a revoked workstation', async () => revoked(await enrolled(scene.world, HEADQUARTERS)), 'revoked', []],
  [
    'a suspended workstation',
    async () => suspended(await enrolled(scene.world, HEADQUARTERS)),
    'suspended',
    [],
  ],
  ['a revoked key', async () => revoked(await newKey()), 'revoked', []],
  ['a suspended key', async () => suspended(await newKey()), 'suspended', []],
  ["an office's supervisor", () => inAlder(scene.alder.workerId), 'forbidden', ['workstation', 'worker']],
  [
    'an office that names an administrator',
    () => inAlder(scene.staff.workerId),
    'forbidden',
    ['workstation'],
  ],
  ['staff with no account', () => atHeadquarters(), 'forbidden', ['workstation']],
  ['staff with an unknown account', () => atHeadquarters(randomUUID()), 'forbidden', ['workstation']],
  ['staff with junk for an account', () => atHeadquarters("' or 1=1"), 'forbidden', ['workstation']],
  [
    "staff with an office's account",
    () => atHeadquarters(scene.alder.workerId),
    'forbidden',
    ['workstation'],
  ],
  ['staff with an inactive account', () => atHeadquarters(leaverId), 'forbidden', ['workstation']],
  ['read-only staff', () => atHeadquarters(readerId), 'forbidden', STAFF],
  ['an administrator', () => scene.staff, 'forbidden', [...STAFF, 'administrator']],
  [
    "a system's key that names an administrator",
    async () => ({ ...(await newKey()), workerId: scene.staff.workerId }),
    'forbidden',
    ['staff-or-system'],
  ],
])('lets %s reach only its own routes, and changes nothing', async (_, makeCaller, problem, reaches) => {
  const { world } = scene;
  const who = await makeCaller();
  const before = await stateOf(world);
  for (const endpoint of endpoints()) {
    // No route takes this input, so one that lets the caller in goes on to call it malformed.
    const expected = ['anyone', ...reaches].includes(ACCESS[endpoint.path]) ? 'malformed' : problem;
    const answer = await post(world, who, endpoint, { unheardOf: true });
    expect(answer, endpoint.path).toMatchObject({ problem: expected, status: STATUSES[expected] });
  }
  expect(await stateOf(world)).toEqual(before);
});
