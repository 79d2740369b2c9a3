import { appendFile, cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { writeServiceWorker } from '../../build/offline-app.ts';
import { serve } from '../../build/serve.mjs';
import { fromRoot } from '../../build/system.mjs';
import { test as base, expect } from '../support/app.ts';
import { launchBrowser, waitUntilKept } from '../support/browser.ts';

type Site = { folder: string; visit(): Promise<Page> };

/** A copy of the built app on a server that stays up, so that a test can release a new version. */
const test = base.extend<{ site: Site }>({
  site: async ({ scratchFolder }, use) => {
    const folder = join(scratchFolder, 'site');
    await cp(fromRoot('dist', 'renderer'), folder, { recursive: true });
    const { url, close } = await serve(0, folder);
    const context = await launchBrowser(join(scratchFolder, 'profile'));
    const visit = async (): Promise<Page> => {
      const page = await context.newPage();
      await page.goto(url);
      await waitUntilKept(page);
      return page;
    };
    await use({ folder, visit });
    await context.close();
    await close();
  },
});

test('the browser finds the app installable', async ({ site }) => {
  const page = await site.visit();
  const devtools = await page.context().newCDPSession(page);
  expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
});

test('a new version takes over whole, once the old one is closed', async ({ site }) => {
  const page = await site.visit();
  await release(site.folder);
  expect(await update(page)).toBe('installed');
  await page.reload();
  expect(await isNewVersion(page)).toBe(false);
  await page.close();

  await expect(async () => {
    const next = await site.visit();
    const seen = { isNew: await isNewVersion(next), caches: await next.evaluate(() => caches.keys()) };
    await next.close();
    expect(seen).toEqual({ isNew: true, caches: [expect.any(String)] });
  }).toPass();
});

test('a version whose files do not match is not installed', async ({ site }) => {
  const page = await site.visit();
  await release(site.folder);
  await appendFile(join(site.folder, 'manifest.webmanifest'), '\n');
  expect(await update(page)).toBe('redundant');
  await page.reload();
  expect(await isNewVersion(page)).toBe(false);
});

async function release(folder: string): Promise<void> {
  const index = join(folder, 'index.html');
  await writeFile(
    index,
    (await readFile(index, 'utf8')).replace('<head>', '<head><meta name="new-version">'),
  );
  await writeServiceWorker(folder);
}

async function isNewVersion(page: Page): Promise<boolean> {
  return (await page.locator('meta[name=new-version]').count()) > 0;
}

/** Looks for a new version, and tells the state in which its installation ended. */
function update(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    if (worker?.state === 'installing')
      await new Promise((done) => worker.addEventListener('statechange', done));
    return worker?.state ?? 'no new version';
  });
}
