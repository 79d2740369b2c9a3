import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { JSHandle, Page } from '@playwright/test';
import type { Platform } from '@shared/platform';
import { build, type Rolldown } from 'vite';
import { fromRoot } from '../../build/system.mjs';
import { expectAccessible } from '../support/accessibility.ts';
import { expect, test } from '../support/app.ts';
import { readPdf } from '../support/pdf.ts';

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

test('a saved file has the name and the bytes that the page gave', async ({ app, host }) => {
  const platform = await getPlatform(app.page);
  expect(await platform.evaluate(({ kind }) => kind)).toBe(host);
  const bytes = await app.savedFile(() =>
    platform.evaluate(({ saveFile }) => saveFile({ name: 'a.pdf', bytes: Uint8Array.of(0, 255, 7) })),
  );
  expect([...bytes]).toEqual([0, 255, 7]);
  expect(await app.savedFiles()).toMatchObject([{ name: 'a.pdf' }]);
});

test('printing gives what the window shows, on US Letter', async ({ app }) => {
  const platform = await getPlatform(app.page);
  await showOnly(app.page, '<p>One sheet</p>');
  const pdf = await app.printed(async () => {
    const outcome = await platform.evaluate(({ print }) => print({ printer: null, duplex: false }));
    expect(outcome).toEqual({ status: 'sent' });
  });
  expect(await readPdf(pdf)).toMatchObject([{ width: 612, height: 792, text: 'One sheet' }]);
});

test('the accessibility check passes a labelled field and fails a bare one', async ({ app: { page } }) => {
  await showOnly(page, '<label>Name <input></label>');
  await expectAccessible(page);
  await showOnly(page, '<input>');
  await expect(expectAccessible(page)).rejects.toThrow('label: <input>');
});

/** The renderer's own platform, built apart so that no screen is needed to reach it. */
async function getPlatform(page: Page): Promise<JSHandle<Platform>> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      lib: { entry: fromRoot('renderer/platform/index.ts'), name: 'platform', formats: ['iife'] },
    },
  })) as [Rolldown.RolldownOutput];
  return page.evaluateHandle<Platform>(`(() => { ${output[0].code}; return platform.createPlatform(); })()`);
}

/** Takes away the app's screen and styles, once it has drawn. */
async function showOnly(page: Page, html: string): Promise<void> {
  await page.waitForFunction(() => document.getElementById('root')?.hasChildNodes() ?? true);
  await page.evaluate((innerHTML) => {
    for (const sheet of document.styleSheets) sheet.disabled = true;
    document.body = Object.assign(document.createElement('body'), { innerHTML });
  }, html);
}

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
