import webHeaders from '@assets/web-headers.json';
import compress from '@fastify/compress';
import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import serveFolder from '@fastify/static';
import swagger from '@fastify/swagger';
import { PROTOCOL } from '@shared/sync/endpoint';
import { Problem } from '@shared/sync/problem';
import Fastify, { type FastifyInstance, LogController } from 'fastify';
import type { Central } from '../central';
import { type Rates, registerApi } from './api';
import { answerFailure } from './failures';

export type ServerOptions = {
  /** The built web app. Without it only the API is served. */
  webFolder?: string;
  tls?: { cert: Buffer; key: Buffer };
  /** The addresses of proxies whose X-Forwarded-For is believed. */
  proxies?: string[];
  rates?: Rates;
  /** Where the log goes, a JSON object to a line. Without it there is none. */
  log?: { write(line: string): void };
};

export const DEFAULT_RATES: Rates = { credential: 1200, stranger: 30 };
/** Time for a full batch on a very slow line. */
const REQUEST_TIMEOUT_MS = 600_000;

export async function buildServer(central: Central, options: ServerOptions = {}): Promise<FastifyInstance> {
  const { webFolder, tls, proxies, rates = DEFAULT_RATES, log } = options;
  const app: FastifyInstance = Fastify({
    https: tls ? { ...tls, minVersion: 'TLSv1.2' } : null,
    logger: log && { stream: log },
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => crypto.randomUUID(),
    trustProxy: proxies ?? false,
    requestTimeout: REQUEST_TIMEOUT_MS,
    frameworkErrors: answerFailure,
  });
  app.setErrorHandler(answerFailure);
  app.setNotFoundHandler(() => {
    throw new Problem('not-found', 'There is nothing at this address. See /openapi.json.');
  });
  // The content policy is the app's own, the same as on the desktop.
  await app.register(helmet, { contentSecurityPolicy: false });
  app.addHook('onRequest', async (_, reply) => void reply.headers(webHeaders));
  await app.register(rateLimit, { global: false });
  await app.register(compress, { globalDecompression: false, encodings: ['gzip'] });
  await app.register(swagger, {
    openapi: {
      info: { title: 'Countyline headquarters', version: String(PROTOCOL) },
      components: { securitySchemes: { secret: { type: 'http', scheme: 'bearer' } } },
    },
  });

  registerApi(app, central, rates);
  app.get('/openapi.json', { schema: { hide: true } }, async () => app.swagger());
  app.get('/health', { schema: { summary: 'Whether this node can reach its database' } }, async () => {
    await central.db
      .selectFrom('installation')
      .select('epoch')
      .execute()
      .catch(() => {
        throw new Problem('unavailable', 'The database cannot be reached.');
      });
    return { status: 'ok', protocol: PROTOCOL };
  });
  if (webFolder) await app.register(serveFolder, { root: webFolder });
  await app.ready();
  return app;
}
