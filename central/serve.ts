import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { type AddressInfo, BlockList, isIP, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { createSecureContext } from 'node:tls';
import type { FastifyInstance } from 'fastify';
import pg from 'pg';
import type { Central } from './central';
import { buildServer, type ServerOptions } from './http/server';

export type ListenOptions = ServerOptions & { host: string; port: number };

/** `close` takes no more requests, and waits for those under way. */
export type Listener = { url: string; close(): Promise<void> };

const DRAIN_MS = 30_000;
/** Time for /health to tell a monitor why the server is going. */
const LAST_WORDS_MS = 3000;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'Another program is using that port.',
  EACCES: 'You do not have permission to use that port.',
  EADDRNOTAVAIL: 'This computer does not have that address.',
  ENOTFOUND: 'That name is not known.',
};

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return host === 'localhost' || loopback.check(host, isIP(host) === 6 ? 'ipv6' : 'ipv4');
}

/** It needs no database, so it can refuse before anything has started. */
export function checkListenOptions({ host, tls, proxies }: ListenOptions): void {
  if (!isLoopback(host) && !tls && !proxies?.length)
    throw new Error(
      `Listening on "${host}" would send members' records over the network unencrypted. ` +
        'Give --tls-cert and --tls-key, or name the proxy that ends TLS with --proxy.',
    );
  try {
    if (tls?.cert.length === 0 || tls?.key.length === 0) throw new Error('a file is empty');
    if (tls) createSecureContext(tls);
  } catch (cause) {
    const reason = Object(cause).reason ?? Object(cause).message;
    throw new Error(
      `The TLS certificate and key cannot be used (${reason}). Both must be PEM, belong together, and need no passphrase.`,
      { cause },
    );
  }
}

/** Node alone would also wait for connections that ask nothing, which browsers open in advance. */
function drainerOf(app: FastifyInstance): () => Promise<void> {
  const [sockets, answers] = [new Set<Socket>(), new Set<ServerResponse>()];
  const keepUntilClosed = <Item extends Socket | ServerResponse>(items: Set<Item>, item: Item): void => {
    items.add(item);
    item.once('close', () => items.delete(item));
  };
  app.server.on('connection', (socket) => keepUntilClosed(sockets, socket));
  app.server.on('request', (_, answer) => keepUntilClosed(answers, answer));
  return async () => {
    const closed = app.close();
    const signal = AbortSignal.timeout(DRAIN_MS);
    await Promise.allSettled([...answers].map((answer) => once(answer, 'close', { signal })));
    app.server.on('connection', (socket) => socket.destroy());
    for (const socket of sockets) socket.destroy();
    await closed;
  };
}

export async function listen(central: Central, options: ListenOptions): Promise<Listener> {
  checkListenOptions(options);
  const { host, port, tls } = options;
  const app = await buildServer(central, options);
  const close = drainerOf(app);
  // Given the name, Fastify would open a second server for IPv6, which would not be drained.
  await app.listen({ host: host === 'localhost' ? '127.0.0.1' : host, port }).catch(async (cause) => {
    await app.close();
    const reason = LISTEN_CAUSES[cause.code] ?? cause.message;
    throw new Error(`Headquarters cannot listen on ${host}, port ${port}. ${reason}`, { cause });
  });
  const name = isIP(host) === 6 ? `[${host}]` : host;
  return { url: `http${tls ? 's' : ''}://${name}:${(app.server.address() as AddressInfo).port}`, close };
}

/**
 * Returns at the signal, and throws if the embedded PostgreSQL ends first. A crash from which it recovers by itself
 * counts too: that drops the lock which keeps other commands from stopping it under this server.
 */
export async function watchEmbedded(dataFolder: string, url: string, signal: AbortSignal): Promise<void> {
  const client = new pg.Client(url).on('error', () => undefined);
  try {
    await client.connect();
    await once(client, 'end', { signal });
  } catch {
    // Either the signal, or the loss.
  } finally {
    await client.end();
  }
  if (signal.aborted) return;
  await pause(LAST_WORDS_MS);
  const log = join(dataFolder, 'postgres', 'server.log');
  throw new Error(`PostgreSQL has stopped, so headquarters stops too. Start it again. See ${log}.`);
}
