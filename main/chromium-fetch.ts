import type { Fetch } from '@shared/http';
import { type IncomingMessage, net } from 'electron';

/**
 * Chromium's network stack knows the system's proxy and certificates, and Node's does not. This is not
 * `net.fetch`, which throws where nothing can catch it when a proxy sends an odd status or header, and
 * which leaves the connection open after an abort.
 */
export const chromiumFetch: Fetch = (url, { headers, body, signal, ...options }) =>
  new Promise((resolve, reject) => {
    const request = net.request({ url, ...options });
    for (const [name, value] of Object.entries(headers)) request.setHeader(name, value);
    signal.addEventListener('abort', () => request.abort());
    request.on('error', reject);
    request.on('redirect', (status) => resolve({ status, body: null }));
    request.on('response', (response) => resolve({ status: response.statusCode, body: toStream(response) }));
    request.end(body && Buffer.from(body));
  });

function toStream(response: IncomingMessage): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(stream) {
      response.on('error', () => stream.error());
      response.on('end', () => stream.close());
      response.on('data', (chunk) => stream.enqueue(chunk));
    },
  });
}
