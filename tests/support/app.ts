import { execFileSync } from 'node:child_process';
import { cp, mkdtemp, rm } from 'node:fs/promises';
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
  quit(): Promise<void>;
  /** Moves the app's clock to a local time such as `2026-04-02T09:00`, from which it runs on. */
  setTime(time: string): Promise<void>;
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

/** A profile to start from. In a browser its records belong to `url`, which nothing serves any more. */
export type Profile = { folder: string; url?: string; hasLoopback?: boolean };

type Fixtures = { scratchFolder: string; startingProfile: Profile; app: App };

/** Every test starts on this morning, in the machine's own time zone. */
export const START = '2026-03-10T09:00';

export const test = base.extend<Fixtures, AppOptions & { newProfile: Profile }>({
  host: ['browser', { option: true, scope: 'worker' }],

  newProfile: [
    ({ host }, use) =>
      inScratchFolder(async (folder) =>
        use({ folder, url: host === 'browser' ? await installInBrowser(folder) : undefined }),
      ),
    { scope: 'worker' },
  ],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  scratchFolder: ({}, use) => inScratchFolder(use),
  startingProfile: ({ newProfile }, use) => use(newProfile),
  app: ({ startingProfile, scratchFolder }, use) => runApp(startingProfile, scratchFolder, use),
});

export async function inScratchFolder(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'countyline-'));
  try {
    await work(folder);
  } finally {
    await rm(folder, { recursive: true, maxRetries: 5 });
  }
}

/** Runs the app on a copy of a profile, and fails on any error that the page did not catch. */
export async function runApp(
  { folder, url, hasLoopback }: Profile,
  scratchFolder: string,
  work: (app: App) => Promise<void>,
): Promise<void> {
  const profileFolder = join(scratchFolder, 'profile');
  await cp(folder, profileFolder, { recursive: true });
  const uncaught: Error[] = [];
  // The clock runs on across restarts, since ids are ordered by it.
  let clockShift = new Date(START).getTime() - Date.now();
  const setClock = ({ page }: Session): Promise<void> => page.clock.setSystemTime(Date.now() + clockShift);
  const open = async (): Promise<Session> => {
    const opened = await (url
      ? openInBrowser(profileFolder, url, Date.now() + clockShift, hasLoopback)
      : openOnDesktop(profileFolder, scratchFolder, hasLoopback));
    await setClock(opened);
    uncaught.push(...(await opened.page.pageErrors()));
    opened.page.on('pageerror', (error) => uncaught.push(error));
    return opened;
  };

  let session = await open();
  const close = async (): Promise<void> => {
    if (!session.page.isClosed()) await session.close();
  };
  try {
    await work({
      get page() {
        return session.page;
      },
      profileFolder,
      async restart() {
        await close();
        session = await open();
      },
      quit: close,
      kill: () => kill(session),
      setTime(time) {
        clockShift = new Date(time).getTime() - Date.now();
        return setClock(session);
      },
      savedFile: async (action) => (await firstAdded(session.savedFiles, action, 'a file is saved')).bytes,
      printed: async (action) => (await firstAdded(session.printJobs, action, 'a job is printed')).pdf,
      savedFiles: () => session.savedFiles(),
      printJobs: () => session.printJobs(),
    });
  } finally {
    await close();
  }
  expect(uncaught, 'errors that the page did not catch').toEqual([]);
}

/** The group's leader may be a script that started the browser. */
const groupOf = (pid: number): number => Number(execFileSync('ps', ['-o', 'pgid=', '-p', String(pid)]));

async function kill({ page, pid }: Session): Promise<void> {
  if (process.platform === 'win32') execFileSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else process.kill(-groupOf(pid), 'SIGKILL');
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
