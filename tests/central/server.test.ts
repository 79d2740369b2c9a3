import { randomUUID } from 'node:crypto';
import webHeaders from '@assets/web-headers.json';
import { catalog } from '@shared/features';
import { patientPayInquiry } from '@shared/features/patient-pay';
import { addCode, endpointOf, listOffices } from '@shared/sync/administration';
import { PROTOCOL, PROTOCOL_HEADER } from '@shared/sync/endpoint';
import { checkCode, enroll, exchange } from '@shared/sync/protocol';
import { sql } from 'kysely';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openCentral } from '../../central/central';
import { routesOf } from '../../central/http/routes';
import { buildServer, type ServerOptions } from '../../central/http/server';
import { edit, newMember } from '../sync/casework';
import { batchOf, enrollmentFor, must, post, rowsOf, stateOf, unsent } from './calls';
import { oneWorld } from './one-world';

const log: string[] = [];
const scene = oneWorld({ server: { log: { write: (line) => log.push(line) } } });

async function serve(options: ServerOptions, central = scene.world.central) {
  const app = await buildServer(central, options);
  onTestFinished(() => app.close());
  return { app };
}

it('limits each credential apart, and says when to try again', async () => {
  const { world, alder, birch } = scene;
  const node = await serve({ rates: { credential: 2, stranger: 1 } });
  const ask = (who) => post(node, who, exchange, batchOf(world));
  expect([(await ask(alder)).status, (await ask(alder)).status]).toEqual([200, 200]);
  const { status, headers, message } = await ask(alder);
  expect(status).toBe(429);
  expect(Number(headers['retry-after'])).toBeGreaterThan(0);
  expect(message).toContain(`${headers['retry-after']} seconds`);
  expect([(await ask({})).status, (await ask({ secret: 'guess' })).status]).toEqual([401, 429]);
  expect((await ask(birch)).status).toBe(200);
});

it('limits guesses at a code by address, believing only a declared proxy', async () => {
  const guess = async (node, from: string) =>
    (await post(node, {}, checkCode, { code: 'guess' }, { 'x-forwarded-for': from })).status;
  const rates = { credential: 9, stranger: 1 };
  const direct = await serve({ rates });
  expect([await guess(direct, '192.0.2.1'), await guess(direct, '192.0.2.2')]).toEqual([403, 429]);
  const proxied = await serve({ rates, proxies: ['127.0.0.1'] });
  const statuses = [];
  for (const from of ['192.0.2.1', '192.0.2.2', '192.0.2.1', '2001:db8::1', '2001:db8::2'])
    statuses.push(await guess(proxied, from));
  expect(statuses).toEqual([403, 403, 429, 403, 429]);
});

it('SYN-8 tells an older or a newer workstation so, and the workstation keeps its work', async () => {
  const { world, alder, memberId } = scene;
  await edit(alder, memberId, { firstName: 'Adah' });
  const before = await stateOf(world);
  for (const [version, word] of [
    [PROTOCOL - 1, /is older/],
    [PROTOCOL + 1, /is newer/],
  ] as const) {
    alder.line = (send) => (request) =>
      send({ ...request, headers: { ...request.headers, [PROTOCOL_HEADER]: String(version) } });
    await expect(alder.sync()).rejects.toMatchObject({
      kind: 'version',
      message: expect.stringMatching(word),
    });
  }
  const odd = await post(world, alder, exchange, batchOf(world), { [PROTOCOL_HEADER]: 'one' });
  expect(odd).toMatchObject({ status: 400, headers: { [PROTOCOL_HEADER]: String(PROTOCOL) } });
  expect(await stateOf(world)).toEqual(before);
  expect(await unsent(alder)).toHaveLength(1);
  alder.line = (send) => send;
  await alder.sync();
  expect(await unsent(alder)).toEqual([]);
});

it('says that it is unavailable while its database is away', async () => {
  const { postgres } = scene.world;
  const { name, url } = await postgres.createDatabase();
  const central = await openCentral(url, catalog);
  onTestFinished(() => central.db.destroy());
  const node = await serve({ rates: { credential: 9, stranger: 1 } }, central);
  const allow = (isAllowed: boolean) =>
    rowsOf(scene.world, `alter database ${name} allow_connections ${isAllowed}`);
  expect((await node.app.inject('/health')).json()).toEqual({ status: 'ok', protocol: PROTOCOL });
  await allow(false);
  await rowsOf(
    scene.world,
    `select pg_terminate_backend(pid, 9000) from pg_stat_activity where datname = '${name}'`,
  );
  expect((await node.app.inject('/health')).statusCode).toBe(503);
  for (const _ of [1, 2, 3])
    expect(await post(node, scene.alder, exchange)).toMatchObject({ status: 503, problem: 'unavailable' });
  await allow(true);
  expect((await node.app.inject('/health')).statusCode).toBe(200);
});

it('says the same when its connection is cut in the middle of a batch, and takes none of it', async () => {
  const { world, alder, memberId } = scene;
  await edit(alder, memberId, { firstName: 'Ida' });
  const [before, batch] = [await stateOf(world), batchOf(world, await unsent(alder))];
  const answer = await world.central.db.transaction().execute(async (tx) => {
    await sql`lock table lookups`.execute(tx);
    const asked = post(world, alder, exchange, batch);
    const cut = "select pg_terminate_backend(pid) from pg_stat_activity where wait_event_type = 'Lock'";
    await vi.waitFor(async () => expect(await rowsOf(world, cut)).toHaveLength(1), { timeout: 60_000 });
    return asked;
  });
  expect(answer).toMatchObject({ status: 503, problem: 'unavailable' });
  expect(await stateOf(world)).toEqual(before);
});

it('sends security headers with answers and refusals, and lets no other site read them', async () => {
  const { world, staff } = scene;
  const origin = { origin: 'https://elsewhere.example' };
  const answers = [await must(world, staff, listOffices, {}, origin), await post(world, {}, listOffices)];
  for (const { headers } of answers) expect(headers['cache-control']).toBe('no-store');
  for (const { headers } of [
    ...answers,
    await world.app.inject('/health'),
    await world.app.inject('/nothing'),
  ]) {
    expect(headers).toMatchObject({
      'content-security-policy': webHeaders['Content-Security-Policy'],
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'strict-transport-security': expect.stringContaining('max-age'),
    });
    expect(headers).not.toHaveProperty('access-control-allow-origin');
  }
});

it('answers an unknown or unreadable address without repeating it', async () => {
  for (const [url, status] of [
    ['/Examplewood', 404],
    ['/v1/exchange', 404],
    ['/Examplewood%zz', 400],
  ] as const) {
    const answer = await scene.world.app.inject(url);
    expect([answer.statusCode, Object.keys(answer.json())]).toEqual([status, ['problem', 'message']]);
    expect(answer.body).not.toContain('Examplewood');
  }
});

it('describes every route in OpenAPI, briefly', async () => {
  const { app, central } = scene.world;
  const answer = await app.inject('/openapi.json');
  const { openapi, paths } = answer.json();
  const endpoints = routesOf(central).map(({ endpoint }) => endpoint);
  expect(openapi).toMatch(/^3\.0\./);
  expect(Object.keys(paths).sort()).toEqual(['/health', ...endpoints.map(({ path }) => path)].sort());
  for (const { path, title, access, input, output } of endpoints) {
    const { summary, security, parameters, requestBody, responses } = paths[path].post;
    const fieldsOf = ({ content }) => Object.keys(content['application/json'].schema.properties);
    expect([summary, security.length]).toEqual([title, access === 'anyone' ? 0 : 1]);
    expect(parameters.map(({ name }) => name)).toContain(PROTOCOL_HEADER);
    expect(fieldsOf(requestBody)).toEqual(Object.keys(input.shape));
    expect(fieldsOf(responses[200])).toEqual(Object.keys(output.shape));
  }
  const batch = paths[exchange.path].post.requestBody.content['application/json'].schema;
  expect(batch.properties.commands.items.properties).toHaveProperty('entry');
  // OpenAPI 3.0 has none of these.
  expect(answer.body).not.toMatch(
    /"(\$ref|\$schema|const|propertyNames|contentEncoding|prefixItems)":|"type":"null"/,
  );
  expect(answer.body.length).toBeLessThan(4000 * endpoints.length);
});

it('logs no name, member ID, secret or code, even of requests that fail', async () => {
  const { world, staff, alder } = scene;
  const { number } = newMember(alder);
  const { code } = await must(world, staff, addCode, { label: 'Examplewood' });
  const enrollment = enrollmentFor(code, randomUUID());
  await must(world, {}, enroll, enrollment);
  await post(world, {}, enroll, enrollmentFor(code, randomUUID()));
  await must(world, staff, endpointOf(patientPayInquiry), { memberNumber: number, month: '2026-08' });
  await post(world, alder, exchange, { Examplewood: number });
  await post(world, { secret: code, workerId: 'Examplewood' }, { path: `/v1/audit?member=${number}` });
  for (const url of [`/members/${number}`, `/${number}%zz`]) await world.app.inject(url);

  // PostgreSQL's own errors quote the row.
  await rowsOf(
    world,
    `create function quote_row() returns trigger language plpgsql as $$ begin raise exception E'\\n    at %', new; end $$;
     create trigger quotes before insert on feed for each row execute function quote_row()`,
  );
  await edit(alder, scene.memberId, { lastName: 'Examplewood-Smith' });
  const fault = await post(world, alder, exchange, batchOf(world, await unsent(alder)));
  await rowsOf(world, 'drop trigger quotes on feed');

  const lines = log.map((line) => JSON.parse(line));
  const failure = lines.find(({ code }) => code === 'P0001');
  expect(fault).toMatchObject({ status: 500, message: expect.stringContaining(failure.reqId) });
  expect(failure.frames.length).toBeGreaterThan(0);
  expect(lines.at(-1)).toMatchObject({ route: exchange.path, status: 500, device: alder.deviceId });
  const secrets = [number, code, enrollment.secret, alder.secret, staff.secret];
  for (const text of ['Examplewood', 'Supervisor', 'Front desk', ...secrets])
    expect(log.join('') + fault.message).not.toContain(text);
});
