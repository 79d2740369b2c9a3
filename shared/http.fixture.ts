import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

export type AwkwardServer = {
  url: string;
  requests: IncomingMessage[];
  /** The paths whose answers have neither ended nor been hung up on. */
  open: Set<string>;
  close(): Promise<void>;
};

const megabyte = Buffer.alloc(2 ** 20);

const answers: Record<string, (response: ServerResponse, body: Buffer) => unknown> = {
  echo: (response, body) =>
    response.writeHead(200, { 'set-cookie': 'visit=1', 'cache-control': 'max-age=600' }).end(body),
  refuse: (response) => response.writeHead(401, { 'www-authenticate': 'Basic realm="x"' }).end('no'),
  empty: (response) => response.writeHead(204).end(),
  redirect: (response) => response.writeHead(307, { location: '/v1/echo' }).end(),
  silent: () => {},
  stall: (response) => response.write('half'),
  cut: (response) =>
    response.writeHead(200, { 'content-length': 100 }).write('half', () => response.destroy()),
  'cut-chunks': (response) => response.write('half', () => response.destroy()),
  late: (response) => setTimeout(() => response.end('late'), 1500),
  drip(response) {
    let drops = 0;
    const timer = setInterval(() => (++drops > 30 ? response.end() : response.write('.')), 100);
    response.on('close', () => clearInterval(timer));
  },
  endless: (response) => response.on('drain', () => response.write(megabyte)).write(megabyte),
  packed: (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(65 * 2 ** 20))),
  'odd-status': (response) => response.writeHead(999).end('blocked'),
  'odd-header': (response) =>
    response.writeHead(200, { 'x-note': Buffer.from('日本').toString('latin1') }).end(Buffer.from('ok')),
};

/** A loopback server on which `/v1/NAME` misbehaves in the named way. Every other path is an empty page. */
export async function startAwkwardServer(pageHeaders: Record<string, string> = {}): Promise<AwkwardServer> {
  const requests: IncomingMessage[] = [];
  const open = new Set<string>();
  const server = createServer(async (request, response) => {
    const path = request.url ?? '';
    const answer = answers[path.replace('/v1/', '')];
    if (!answer) return void response.writeHead(200, { ...pageHeaders, 'content-type': 'text/html' }).end();
    requests.push(request);
    open.add(path);
    response.on('close', () => open.delete(path));
    answer(response, await buffer(request));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    open,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
