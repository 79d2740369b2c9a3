import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type Plugin, transformWithOxc } from 'vite';
import { fromRoot } from './vite.base.ts';

/** Completes the built app with the manifest's icon and a service worker that knows every file. */
export function offlineApp(): Plugin {
  return {
    name: 'offline-app',
    async writeBundle() {
      const folder = this.environment.config.build.outDir;
      copyFileSync(fromRoot('assets/icon.png'), join(folder, 'icon.png'));
      await writeServiceWorker(folder);
    },
  };
}

export async function writeServiceWorker(folder: string): Promise<void> {
  const worker = 'service-worker.js';
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path !== worker && statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => ({
      url: path === 'index.html' ? './' : path.replaceAll(sep, '/'),
      integrity: hash(readFileSync(join(folder, path))),
    }));
  const source = fromRoot('renderer/platform/service-worker.ts');
  const { code } = await transformWithOxc(readFileSync(source, 'utf8'), source, {
    sourceType: 'script',
    define: { BUILD: JSON.stringify({ cacheName: hash(JSON.stringify(files)), files }) },
  });
  writeFileSync(join(folder, worker), code);
}

function hash(content: string | Uint8Array): string {
  return `sha256-${createHash('sha256').update(content).digest('base64')}`;
}
