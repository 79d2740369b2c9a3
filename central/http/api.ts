import { type Access, type Endpoint, PROTOCOL, PROTOCOL_HEADER, WORKER_HEADER } from '@shared/sync/endpoint';
import { MEGABYTE, readAs } from '@shared/sync/packing';
import { Problem, ProblemBody } from '@shared/sync/problem';
import { checkProtocol } from '@shared/sync/sync-file';
import type { FastifyInstance, FastifyRequest, FastifySchema } from 'fastify';
import { z } from 'zod';
import type { Central } from '../central';
import { authorize, type Caller } from '../devices/credentials';
import { readBody } from './read-body';
import { type Call, routesOf } from './routes';

/** Requests a minute at each node: for one credential, and for one address where none is shown or it is refused. */
export type Rates = { credential: number; stranger: number };

const WHO: Record<Access, string> = {
  anyone: 'No credential is needed.',
  workstation: 'For any enrolled workstation. It reaches only its own office.',
  staff: `For a workstation of headquarters, with an active account's id in ${WORKER_HEADER}.`,
  'staff-or-system': "For headquarters' staff, or another system's key.",
  administrator: `For a workstation of headquarters, with the id of an account with the Headquarters role in ${WORKER_HEADER}.`,
};

/** Only for the OpenAPI description. Zod does the checking. */
function schemaOf({ title, access, input, output }: Endpoint): FastifySchema {
  const json = (schema: z.ZodType, io: 'input' | 'output'): object =>
    z.toJSONSchema(schema, { io, target: 'openapi-3.0', unrepresentable: 'any' });
  return {
    summary: title,
    description: WHO[access],
    security: access === 'anyone' ? [] : [{ secret: [] }],
    body: json(input, 'input'),
    response: { 200: json(output, 'output'), default: json(ProblemBody, 'output') },
  };
}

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
  const limit = app.createRateLimit({
    timeWindow: 60_000,
    max: (request) => (callers.has(request) ? rates.credential : rates.stranger),
    keyGenerator: (request) => callers.get(request)?.device.id ?? request.ip,
  });

  /** Before the body is read, so that a stranger costs no more than a look-up. */
  async function admit(request: FastifyRequest, access: Access): Promise<void> {
    const {
      authorization,
      [WORKER_HEADER]: workerId,
      [PROTOCOL_HEADER]: protocol = PROTOCOL,
    } = request.headers;
    const secret = /^Bearer +(\S{1,200})$/i.exec(authorization ?? '')?.[1];
    try {
      if (access !== 'anyone') callers.set(request, await authorize(central.db, access, secret, workerId));
    } finally {
      await countRequest(request);
    }
    checkProtocol(Number(protocol), 'this workstation');
  }

  async function countRequest(request: FastifyRequest): Promise<void> {
    const count = await limit(request);
    if (!count.isAllowed && count.isExceeded)
      throw new Problem('too-many', `Too many requests. Try again in ${count.ttlInSeconds} seconds.`);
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
      onRequest: (request) => admit(request, endpoint.access),
      handler: (request, reply) => {
        void reply.header('cache-control', 'no-store');
        return answer(readAs(endpoint.input, request.body), callOf(callers.get(request), central.clock()));
      },
    });
  }
}
