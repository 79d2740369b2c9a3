import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import webHeaders from '@assets/web-headers.json' with { type: 'json' };
import type { FileToSave, PrintOptions } from '@shared/platform';
import { PDFDocument } from 'pdf-lib';
import { test as base, expect } from '../support/app.ts';
import { type DesktopSession, desktopLaunch, openOnDesktop } from '../support/desktop.ts';

const test = base.extend<{ shell: DesktopSession }>({
  shell: async ({ scratchFolder }, use) => {
    const session = await openOnDesktop(join(scratchFolder, 'profile'), scratchFolder);
    await use(session);
    if (!session.page.isClosed()) await session.close();
  },
});

test('the page has no Node, only the platform', async ({ app }) => {
  const seen = await app.page.evaluate(() => ({
    node: ['require', 'process', 'module', 'Buffer'].filter((name) => name in window),
    bridge: Object.keys(window.desktopPlatform ?? {}),
  }));
  expect(seen).toEqual({
    node: [],
    bridge: ['kind', 'printers', 'print', 'saveFile', 'journal', 'http', 'onMenu'],
  });
});

test('the page cannot navigate away or open a window', async ({ shell: { electron, page } }) => {
  const seen = await electron.evaluateHandle(({ webContents }) => {
    const prevented: boolean[] = [];
    webContents
      .getAllWebContents()[0]
      ?.on('will-navigate', (event) => prevented.push(event.defaultPrevented));
    return prevented;
  });
  expect(await page.evaluate(() => window.open('icon.png'))).toBeNull();
  await page.evaluate(() => location.assign('icon.png'));
  await expect.poll(() => seen.jsonValue()).toEqual([true]);
  expect(electron.windows()).toHaveLength(1);
});

test('the page can reload itself', async ({ app: { page } }) => {
  await page.evaluate(() => location.assign('#/somewhere'));
  await Promise.all([page.waitForEvent('load'), page.evaluate(() => location.reload())]);
  expect(page.url()).toMatch(/^app:\/\/countyline\//);
});

test('permissions are denied', async ({ app }) => {
  const answers = await app.page.evaluate(async () => [
    await Notification.requestPermission(),
    (await navigator.permissions.query({ name: 'geolocation' })).state,
  ]);
  expect(answers).toEqual(['denied', 'denied']);
});

test('the content policy is sent, and stops an inline script', async ({ app: { page } }) => {
  const policy = await page.evaluate(async () => (await fetch('/')).headers.get('Content-Security-Policy'));
  expect(policy).toBe(webHeaders['Content-Security-Policy']);
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return 'ran' in window;
  });
  expect(ran).toBe(false);
});

test('no file outside the built app is served', async ({ app }) => {
  const statuses = await app.page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await fetch(path)).status)),
    ['/icon.png', '/../main/main.cjs', '/..%2Fmain%2Fmain.cjs', '/..%5Cmain%5Cmain.cjs'],
  );
  expect(statuses).toEqual([200, 404, 404, 404]);
});

test('malformed requests are refused', async ({ app }) => {
  const print = app.page.evaluate(() => window.desktopPlatform?.print({ duplex: true } as PrintOptions));
  await expect(print).rejects.toThrow('Refused');
  const save = app.page.evaluate(() =>
    window.desktopPlatform?.saveFile({
      name: 'a.pdf',
      bytes: new Uint8Array(1),
      path: 'b.pdf',
    } as FileToSave),
  );
  await expect(save).rejects.toThrow('Refused');
  expect([await app.printJobs(), await app.savedFiles()]).toEqual([[], []]);
});

test('the menu offers the clipboard and zoom, but no reload or developer tools', async ({ shell }) => {
  const roles = await shell.electron.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()?.items.flatMap(({ submenu }) =>
      submenu?.items.map(({ role }) => role?.toLowerCase()),
    ),
  );
  expect(roles).toEqual(expect.arrayContaining(['copy', 'paste', 'zoomin', 'zoomout']));
  expect(roles?.join()).not.toMatch(/reload|devtools/);
});

test('the menu finds a member, and locks', async ({ shell: { electron, page } }) => {
  const choose = (id: string) =>
    electron.evaluate(({ Menu }, id) => void Menu.getApplicationMenu()?.getMenuItemById(id)?.click(), id);
  await page.getByRole('button', { name: /Explore a sample county/ }).click();
  const rail = page.getByRole('navigation', { name: 'Main' });
  await expect(rail).toBeVisible({ timeout: 90_000 });
  await choose('find');
  await expect(page.getByRole('dialog').locator('input')).toBeFocused();
  await choose('lock');
  await expect(rail).toBeHidden();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test("the package holds the app, and none of headquarters' libraries", async ({ shell }) => {
  const names = await shell.electron.evaluate(({ app }) =>
    process.getBuiltinModule('node:fs').readdirSync(app.getAppPath()),
  );
  expect(names.sort()).toEqual(['dist', 'package.json']);
});

test('a second instance on the same profile quits', async ({ app }) => {
  const { executablePath, args, env } = desktopLaunch(app.profileFolder);
  const { status, error } = spawnSync(executablePath, args, { env, timeout: 60_000, killSignal: 'SIGKILL' });
  expect({ status, error }).toEqual({ status: 0, error: undefined });
  expect(await app.page.evaluate(() => window.desktopPlatform?.printers())).toBeInstanceOf(Array);
});

test('the profile remembers the newest Electron that opened it', async ({ shell, scratchFolder }) => {
  const version = await shell.electron.evaluate(() => process.versions.electron);
  expect(await readFile(join(scratchFolder, 'profile', 'electron-version'), 'utf8')).toBe(version);
});

test('a profile that a newer Electron has used is refused', async ({ scratchFolder }) => {
  const profile = join(scratchFolder, 'profile');
  await mkdir(profile);
  await writeFile(join(profile, 'electron-version'), '999.0.0');
  const { executablePath, args, env } = desktopLaunch(profile);
  const shell = spawn(executablePath, args, { env });
  const closed = once(shell, 'close');
  let said = '';
  shell.stderr.on('data', (text) => {
    said += text;
  });
  try {
    await expect.poll(() => said).toContain('Install the newer version');
  } finally {
    // Its message stays up until someone closes it.
    shell.kill('SIGKILL');
    await closed;
  }
  expect(await readFile(join(profile, 'electron-version'), 'utf8')).toBe('999.0.0');
  expect(await readdir(profile)).not.toContain('IndexedDB');
});

test('printing asks for US Letter on the named printer', async ({ app }) => {
  const outcome = await app.page.evaluate(() =>
    window.desktopPlatform?.print({ printer: 'Mail_Room', duplex: true }),
  );
  expect(outcome).toEqual({ status: 'sent' });
  const [job] = await app.printJobs();
  expect(job?.options).toMatchObject({ silent: true, deviceName: 'Mail_Room', duplexMode: 'longEdge' });
  const pdf = await PDFDocument.load(job?.pdf ?? '');
  expect(pdf.getPage(0).getSize()).toEqual({ width: 612, height: 792 });
});

test('the window stays open until its print job has an outcome', async ({ shell: { electron, page } }) => {
  const printer = await electron.evaluateHandle(({ BrowserWindow }) => {
    const waiting: (() => void)[] = [];
    for (const window of BrowserWindow.getAllWindows()) {
      window.webContents.print = (_options, done) => {
        window.close();
        waiting.push(() => done?.(true, ''));
      };
    }
    return waiting;
  });
  await page.evaluate(() => void window.desktopPlatform?.print({ printer: null, duplex: false }));
  await expect.poll(() => printer.evaluate(({ length }) => length)).toBe(1);
  expect(await page.evaluate(() => window.desktopPlatform?.kind)).toBe('desktop');
  await Promise.all([
    electron.waitForEvent('close'),
    printer.evaluate(([finish]) => void setTimeout(() => finish?.())),
  ]);
});
