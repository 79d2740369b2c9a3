import { once } from 'node:events';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** What a line can do in place of carrying a request. */
const FAULTS = {
  down: (response: ServerResponse) => response.destroy(),
  'sign-in page': (response: ServerResponse) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Sign in to the guest network</h1>'),
  'empty JSON': (response: ServerResponse) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end('{}'),
  'bad gateway': (response: ServerResponse) => response.writeHead(502).end('Bad gateway'),
  stalled: () => undefined,
};

/** One workstation's way to headquarters: a proxy on loopback, which also gives a browser an origin of its own. */
export type Line = { url: string; fault?: keyof typeof FAULTS; close(): void };

export async function openLine(headquarters: string): Promise<Line> {
  const carry = (incoming: IncomingMessage, response: ServerResponse): void => {
    const { method, headers } = incoming;
    const onward = request(headquarters + incoming.url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    incoming.pipe(onward.on('error', () => response.destroy()));
  };
  const server = createServer((incoming, response) =>
    line.fault ? FAULTS[line.fault](response) : carry(incoming, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const line: Line = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.close().closeAllConnections();
    },
  };
  return line;
}
