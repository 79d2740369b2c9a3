import { type Access, checkProtocol, PROTOCOL, PROTOCOL_HEADER, WORKER_HEADER } from '@shared/sync/endpoint';
import { MEGABYTE, readAs } from '@shared/sync/packing';
import { Problem } from '@shared/sync/problem';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Central } from '../central';
import { authorize, type Caller } from '../devices/credentials';
import { schemaOf } from './describe';
import { readBody } from './read-body';
import { type Call, routesOf } from './routes';

/** Requests a minute at each node: for one credential, and for one address where none is shown or it is refused. */
export type Rates = { credential: number; stranger: number };

const MINUTE = 60_000;

function callOf(caller: Caller | undefined, at: Date): Call {
  const present = <Part>(part: Part | undefined): Part => {
    if (part === undefined) throw new Error('The route asks for more than its access gives');
    return part;
  };
  const { device, worker } = caller ?? {};
  return {
    act: { who: worker?.name ?? device?.name ?? '', at },
    device: () => present(device),
    worker: () => present(worker),
  };
}

export function registerApi(app: FastifyInstance, central: Central, rates: Rates): void {
  const callers = new WeakMap<FastifyRequest, Caller>();
  const limits = {
    credential: app.createRateLimit({
      timeWindow: MINUTE,
      max: rates.credential,
      keyGenerator: (request) => callers.get(request)?.device.id ?? '',
    }),
    stranger: app.createRateLimit({ timeWindow: MINUTE, max: rates.stranger }),
  };

  async function countRequest(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const count = await limits[callers.has(request) ? 'credential' : 'stranger'](request);
    if (count.isAllowed || !count.isExceeded) return;
    void reply.header('retry-after', count.ttlInSeconds);
    throw new Problem('too-many', `Too many requests. Try again in ${count.ttlInSeconds} seconds.`);
  }

  /** Before the body is read, so that a stranger costs no more than a look-up. */
  async function admit(request: FastifyRequest, reply: FastifyReply, access: Access): Promise<void> {
    void reply.headers({ 'cache-control': 'no-store', [PROTOCOL_HEADER]: PROTOCOL });
    const {
      authorization,
      [WORKER_HEADER]: workerId,
      [PROTOCOL_HEADER]: protocol = PROTOCOL,
    } = request.headers;
    const secret = /^Bearer +(\S{1,200})$/i.exec(authorization ?? '')?.[1];
    try {
      if (access !== 'anyone') callers.set(request, await authorize(central.db, access, secret, workerId));
    } catch (error) {
      // A database that is away is not the caller's doing.
      if (error instanceof Problem) await countRequest(request, reply);
      throw error;
    }
    await countRequest(request, reply);
    checkProtocol(Number(protocol), 'this workstation');
  }

  app.setValidatorCompiler(() => () => true);
  app.setSerializerCompiler(() => JSON.stringify);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<Buffer>(
    'application/json',
    { parseAs: 'buffer' },
    (request: FastifyRequest, body: Buffer) =>
      readBody(body, request.headers['content-encoding'], request.routeOptions.bodyLimit),
  );
  app.addHook('onResponse', async (request, reply) => {
    // The route's pattern, and never its address or body, which could hold anything.
    const { method, routeOptions, log } = request;
    const device = callers.get(request)?.device.id;
    log.info(
      {
        method,
        route: routeOptions.url,
        status: reply.statusCode,
        ms: Math.round(reply.elapsedTime),
        device,
      },
      'Answered',
    );
  });

  for (const { endpoint, answer } of routesOf(central)) {
    app.post(endpoint.path, {
      schema: schemaOf(endpoint),
      bodyLimit: (endpoint.megabytes ?? 1) * MEGABYTE,
      decompress: false,
      onRequest: (request, reply) => admit(request, reply, endpoint.access),
      handler: (request) =>
        answer(readAs(endpoint.input, request.body), callOf(callers.get(request), central.clock())),
    });
  }
}
