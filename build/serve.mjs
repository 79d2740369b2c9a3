import { readFileSync } from 'node:fs';
import { fromRoot } from './system.mjs';

/** @typedef {{ url: string, close(): Promise<void> }} Server */

/**
 * Serves the built app on loopback, with the same headers as the desktop shell. Port 0 takes any free port.
 * @type {(port: number, folder?: string) => Promise<Server>}
 */
export async function serve(port, folder = fromRoot('dist', 'renderer')) {
  const [{ fastify }, { fastifyStatic }] = await Promise.all([import('fastify'), import('@fastify/static')]);
  const headers = JSON.parse(readFileSync(fromRoot('assets', 'web-headers.json'), 'utf8'));
  const server = fastify({ forceCloseConnections: true });
  server.addHook('onRequest', async (_request, reply) => void reply.headers(headers));
  await server.register(fastifyStatic, { root: folder });
  const address = await server.listen({ host: '127.0.0.1', port });
  return { url: `${address}/`, close: () => server.close() };
}
