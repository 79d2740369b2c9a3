import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { installInBrowser, openInBrowser } from './browser.ts';
import { openOnDesktop } from './desktop.ts';
import type { PrintJob, SavedFile, Session } from './session.ts';

export { expect };

export type AppOptions = { host: 'browser' | 'desktop' };

type Action = () => Promise<unknown>;

/** The app on a fresh profile with the network off, in whichever host the Playwright project names. */
export type App = {
  /** A new page after every restart, so do not keep it across one. */
  readonly page: Page;
  profileFolder: string;
  /** Quits, unless killed, and opens the same profile again. */
  restart(): Promise<void>;
  /** Ends every process of the app at once, with no chance to tidy up. */
  kill(): Promise<void>;
  /** The bytes of the first file that the action saves. */
  savedFile(action: Action): Promise<Buffer>;
  /** A PDF of the first job that the action prints. */
  printed(action: Action): Promise<Buffer>;
  /** Everything saved since the last start. */
  savedFiles(): Promise<SavedFile[]>;
  /** Everything printed since the last start. */
  printJobs(): Promise<PrintJob[]>;
};

export const test = base.extend<AppOptions & { scratchFolder: string; app: App }>({
  host: ['browser', { option: true }],

  scratchFolder: async ({ host }, use) => {
    const folder = await mkdtemp(join(tmpdir(), `countyline-${host}-`));
    await use(folder);
    await rm(folder, { recursive: true, maxRetries: 5 });
  },

  app: async ({ host, scratchFolder }, use) => {
    const profileFolder = join(scratchFolder, 'profile');
    const url = host === 'browser' ? await installInBrowser(profileFolder) : undefined;
    const uncaught: Error[] = [];
    const open = async (): Promise<Session> => {
      const opened = await (url
        ? openInBrowser(profileFolder, url)
        : openOnDesktop(profileFolder, scratchFolder));
      uncaught.push(...(await opened.page.pageErrors()));
      opened.page.on('pageerror', (error) => uncaught.push(error));
      return opened;
    };

    let session = await open();
    const close = async (): Promise<void> => {
      if (!session.page.isClosed()) await session.close();
    };
    await use({
      get page() {
        return session.page;
      },
      profileFolder,
      async restart() {
        await close();
        session = await open();
      },
      kill: () => kill(session),
      savedFile: async (action) => (await firstAdded(session.savedFiles, action, 'a file is saved')).bytes,
      printed: async (action) => (await firstAdded(session.printJobs, action, 'a job is printed')).pdf,
      savedFiles: () => session.savedFiles(),
      printJobs: () => session.printJobs(),
    });
    await close();
    expect(uncaught, 'errors that the page did not catch').toEqual([]);
  },
});

async function kill({ page, pid }: Session): Promise<void> {
  if (process.platform === 'win32') execFileSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else process.kill(-pid, 'SIGKILL');
  await expect.poll(() => page.isClosed() && !isRunning(pid), 'the app is gone').toBe(true);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function firstAdded<Item>(list: () => Promise<Item[]>, action: Action, message: string): Promise<Item> {
  const { length } = await list();
  await action();
  await expect.poll(async () => (await list()).length, { message, timeout: 60_000 }).toBeGreaterThan(length);
  return (await list())[length] as Item;
}
