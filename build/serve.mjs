import { readFileSync } from 'node:fs';
import { fromRoot } from './system.mjs';

/** @typedef {{ url: string, close(): Promise<void> }} Server */

/**
 * Serves the built app on loopback, with the same headers as the desktop shell. Port 0 takes any free port.
 * @type {(port: number, folder?: string) => Promise<Server>}
 */
export async function serve(port, folder = fromRoot('dist', 'renderer')) {
  const { preview } = await import('vite');
  const headers = JSON.parse(readFileSync(fromRoot('assets', 'web-headers.json'), 'utf8'));
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    appType: 'mpa',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port, strictPort: true, cors: false, headers },
  });
  const address = /** @type {import('node:net').AddressInfo} */ (server.httpServer.address());
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.close() };
}
