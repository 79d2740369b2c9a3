import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Page } from '@playwright/test';
import { fromRoot } from '../../build/system.mjs';
import { expect, test } from '../support/app.ts';

test('every built file is at hand with the network off', async ({ app }) => {
  const folder = fromRoot('dist', 'renderer');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path !== 'service-worker.js' && statSync(join(folder, path)).isFile())
    .map((path) => ({
      url: path === 'index.html' ? './' : path.replaceAll(sep, '/'),
      size: statSync(join(folder, path)).size,
    }));
  await app.page.reload();
  const fetched = await app.page.evaluate(
    (urls) => Promise.all(urls.map(async (url) => ({ url, size: (await (await fetch(url)).blob()).size }))),
    files.map(({ url }) => url),
  );
  expect(fetched).toEqual(files);
  await expect(app.page.locator('#root')).not.toBeEmpty();
});

test('stored data outlasts a restart and a kill', async ({ app }) => {
  expect(await countVisit(app.page)).toBe(1);
  await app.restart();
  expect(await countVisit(app.page)).toBe(2);
  await app.kill();
  await app.restart();
  expect(await countVisit(app.page)).toBe(3);
});

function countVisit(page: Page): Promise<number> {
  return page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const opening = indexedDB.open('visits');
        opening.onupgradeneeded = () => opening.result.createObjectStore('visits', { autoIncrement: true });
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('visits', 'readwrite', { durability: 'strict' });
          const adding = transaction.objectStore('visits').add({});
          transaction.oncomplete = () => resolve(Number(adding.result));
        };
      }),
  );
}
