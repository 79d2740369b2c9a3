import type { Page } from '@playwright/test';
import type { WebContentsPrintOptions } from 'electron';

export const viewport = { width: 1366, height: 768 };
/** What is left of it at 200% zoom. */
export const zoomedViewport = { width: 683, height: 384 };

/** Makes every address unreachable, for workers too, which Playwright's offline mode can miss. */
export const noNetworkArg = '--host-resolver-rules=MAP * ~NOTFOUND';

export const onlyLoopbackArg = `${noNetworkArg}, EXCLUDE 127.0.0.1`;

export type PrintJob = {
  pdf: Buffer;
  /** What the shell asked of Electron. A browser takes no options. */
  options?: WebContentsPrintOptions;
};

export type SavedFile = { name: string; bytes: Buffer };

/** One run of the app, from launch to exit, with the printer and save dialog replaced. */
export type Session = {
  page: Page;
  /** The first of the app's processes, which leads their group. */
  pid: number;
  printJobs(): Promise<PrintJob[]>;
  savedFiles(): Promise<SavedFile[]>;
  close(): Promise<void>;
};
