import { createHash, randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { localDay } from '@shared/kernel/calendar';
import { WORKER_HEADER } from '@shared/sync/endpoint';
import { enroll, exchange } from '@shared/sync/protocol';
import { newSecret } from '@shared/sync/secrets';
import type { FastifyInstance } from 'fastify';
import { sql } from 'kysely';
import { expect } from 'vitest';
import type { Desk, World } from '../sync/world';

export type Who = { secret?: string; workerId?: string };

export function headersOf({ secret, workerId }: Who) {
  return {
    'content-type': 'application/json',
    ...(secret && { authorization: `Bearer ${secret}` }),
    ...(workerId && { [WORKER_HEADER]: workerId }),
  };
}

/** One request, with none of the client's care. An answer must have the shape that the endpoint promises. */
export async function post({ app }: { app: FastifyInstance }, who: Who, endpoint, input = {}, headers = {}) {
  const answer = await app.inject({
    method: 'POST',
    url: endpoint.path,
    headers: { ...headersOf(who), ...headers },
    payload: JSON.stringify(input),
  });
  const body = answer.json();
  if (answer.statusCode === 200) endpoint.output.parse(body);
  return { ...body, status: answer.statusCode, headers: answer.headers };
}

export async function must(...given: Parameters<typeof post>) {
  const answer = await post(...given);
  expect(answer.status, answer.message).toBe(200);
  return answer;
}

export const listen = (app: FastifyInstance) => app.listen({ host: '127.0.0.1', port: 0 });

/** Over a real socket. It listens for the answer even while it is still sending. */
export function send(url: string, headers: object, payload?: string | Uint8Array) {
  return new Promise<{ status: number; bytes: Buffer }>((resolve, reject) => {
    const outgoing = request(url, { method: 'POST', headers: { ...headers } }, async (answer) =>
      resolve({ status: answer.statusCode, bytes: Buffer.concat(await answer.toArray()) }),
    );
    outgoing.on('error', reject).end(payload);
  });
}

export function batchOf(world: World, commands: object[] = [], others = {}) {
  return {
    id: randomUUID(),
    epoch: null,
    today: localDay(world.now),
    lastNumber: null,
    commands,
    waiting: commands.length,
    cursors: { office: [], statewide: [] },
    kilobytes: 4096,
    ...others,
  };
}

export const push = (world: World, who: Who, commands: object[] = [], others = {}) =>
  must(world, who, exchange, batchOf(world, commands, others));

/** Copies of the commands that a workstation has yet to send. */
export async function unsent({ store }: Desk) {
  return structuredClone((await store.replica.outgoing(4096)).request.commands);
}

export function enrollmentFor(proof: string, officeId: string) {
  return { proof, officeId, deviceId: randomUUID(), secret: newSecret(), name: 'Front desk' };
}

/** A credential with no workstation behind it. */
export async function enrolled(world: World, officeId: string, proof?: string) {
  const enrollment = enrollmentFor(proof ?? (await world.code(officeId)), officeId);
  await must(world, {}, enroll, enrollment);
  return enrollment;
}

export async function rowsOf({ central }: World, query: string) {
  return (await sql.raw(query).execute(central.db)).rows;
}

/** A digest of each table, or of the rows of some. */
export async function stateOf(world: World, ...sources: string[]) {
  const tables = await rowsOf(world, "select tablename from pg_tables where schemaname = 'public'");
  const state = {};
  for (const source of sources.length > 0 ? sources : tables.map(({ tablename }) => tablename)) {
    const rows = await rowsOf(world, `select t::text from (select * from ${source}) t order by 1`);
    state[source] = createHash('sha256').update(JSON.stringify(rows)).digest('hex');
  }
  return state;
}
