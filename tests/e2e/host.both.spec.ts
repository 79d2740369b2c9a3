import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { _electron, type JSHandle, type Page } from '@playwright/test';
import { type AwkwardServer, startAwkwardServer } from '@shared/http.fixture';
import type { Platform } from '@shared/platform';
import { build, type Rolldown } from 'vite';
import { fromRoot, sandboxArgs } from '../../build/system.mjs';
import { expectAccessible } from '../support/accessibility.ts';
import { expect, test } from '../support/app.ts';
import { launchBrowser } from '../support/browser.ts';
import { desktopLaunch } from '../support/desktop.ts';
import { readPdf } from '../support/pdf.ts';
import { onlyLoopbackArg } from '../support/session.ts';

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

test('IDB-1 the journal outlasts a kill', async ({ app }) => {
  await (await getPlatform(app.page)).evaluate(async ({ journal }) => {
    await journal.remove('never-written');
    await Promise.all([
      journal.write('kept', new Uint8Array(1_000_000)),
      journal.write('gone', Uint8Array.of(1)),
      journal.write('empty', Uint8Array.of()),
      journal.remove('gone'),
      journal.write('kept', Uint8Array.of(9, 0, 255, 9).subarray(1, 3)),
    ]);
  });
  await app.kill();
  await app.restart();
  const found = await (await getPlatform(app.page)).evaluate(async ({ journal }) => ({
    names: await journal.list(),
    files: await Promise.all(['kept', 'empty', 'gone'].map(journal.read)),
    refusal: await journal.write('../out', Uint8Array.of()).catch((error) => error.message),
  }));
  expect(found.names.filter((name) => /kept|empty|gone|unfinished/.test(name))).toEqual(['empty', 'kept']);
  expect(found.files).toEqual([Uint8Array.of(0, 255), Uint8Array.of(), undefined]);
  expect(found.refusal).toMatch(/^A journal name has/);
});

/** The host with its network on, beside a loopback server. A browser's page comes from that server. */
const online = test.extend<{ server: AwkwardServer; platform: JSHandle<Platform> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async server({}, use) {
    const server = await startAwkwardServer(
      JSON.parse(readFileSync(fromRoot('assets/web-headers.json'), 'utf8')),
    );
    await use(server);
    await server.close();
  },
  async platform({ host, server, scratchFolder }, use) {
    const opened =
      host === 'browser'
        ? await launchBrowser(scratchFolder, onlyLoopbackArg)
        : await _electron.launch({
            ...desktopLaunch(scratchFolder),
            args: [...sandboxArgs, onlyLoopbackArg],
          });
    const page = await ('firstWindow' in opened ? opened.firstWindow() : opened.newPage());
    await (host === 'browser' ? page.goto(server.url) : page.waitForURL('app://**'));
    await use(await getPlatform(page));
    await opened.close();
  },
});

online('HTTP carries bytes both ways, with no cookie and no cache', async ({ platform, server }) => {
  const url = `${server.url}/v1/echo`;
  const sent = await platform.evaluate(async ({ http }, url) => {
    const body = Uint8Array.from({ length: 3_000_000 }, (_, index) => index % 251);
    const outcome = await http({ url, method: 'PUT', headers: { authorization: 'Bearer a' }, body });
    return outcome.status === 'answered' && outcome.body.join() === body.join();
  }, url);
  expect(sent).toBe(true);
  await get(platform, url);
  await get(platform, url);
  expect(server.requests.map(({ headers }) => [headers.authorization, headers.cookie])).toEqual([
    ['Bearer a', undefined],
    [undefined, undefined],
    [undefined, undefined],
  ]);
  expect(await get(platform, `${server.url}/v1/refuse`)).toBe('401 no');
  expect(await get(platform, `${server.url}/v1/empty`)).toBe('204 ');
});

online('SYN-13 HTTP says plainly what went wrong', async ({ platform, server, host }) => {
  for (const [path, reason] of Object.entries({
    'v1/redirect': /sends requests on/,
    'v1/cut': /line was cut/,
    'v1/cut-chunks': /line was cut/,
    'v1/endless': /larger than 64 MB/,
    'v1/packed': /larger than 64 MB/,
    'v1/odd-status': /^999 blocked$/,
    'v1/odd-header': /^200 ok$/,
    other: /not an address at headquarters/,
  })) {
    expect(await get(platform, `${server.url}/${path}`), path).toMatch(reason);
  }
  await expect.poll(() => [...server.open]).toEqual([]);
  expect(server.requests.map(({ url }) => url)).not.toContain('/v1/echo');
  expect(await get(platform, `${server.url.replace('http', 'https')}/v1/echo`)).toMatch(
    host === 'browser' ? /only the address that it was opened from/ : /No secure connection/,
  );
  await server.close();
  expect(await get(platform, `${server.url}/v1/echo`)).toMatch(/cannot be reached/);
});

/** The status and text of the answer, or the reason that there is none. */
function get(platform: JSHandle<Platform>, url: string): Promise<string> {
  return platform.evaluate(async ({ http }, url) => {
    const outcome = await http({ url, method: 'GET', headers: {} });
    return outcome.status === 'failed'
      ? outcome.reason
      : `${outcome.code} ${new TextDecoder().decode(outcome.body)}`;
  }, url);
}

/** The renderer's own platform, built apart so that no screen is needed to reach it. */
async function getPlatform(page: Page): Promise<JSHandle<Platform>> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: { '@shared': fromRoot('shared') } },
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
