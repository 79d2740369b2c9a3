import { readFile } from 'node:fs/promises';
import { type BrowserContext, chromium, type Download, type Page } from '@playwright/test';
import { getChromium } from '../../build/chromium.mjs';
import { serve } from '../../build/serve.mjs';
import { isRoot } from '../../build/system.mjs';
import { noNetworkArg, onlyLoopbackArg, type PrintJob, type Session, viewport } from './session.ts';

/** Visits the app once, as on an office's first day, then takes its server away. Returns its address. */
export async function installInBrowser(profileFolder: string): Promise<string> {
  const server = await serve(0);
  const context = await launchBrowser(profileFolder);
  try {
    const page = await context.newPage();
    await page.goto(server.url);
    await waitUntilKept(page);
    return server.url;
  } finally {
    await context.close();
    await server.close();
  }
}

export async function waitUntilKept(page: Page): Promise<void> {
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

export async function openInBrowser(
  profileFolder: string,
  url: string,
  time: number,
  hasLoopback = false,
): Promise<Session> {
  const context = await launchBrowser(profileFolder, hasLoopback ? onlyLoopbackArg : noNetworkArg);
  await context.setOffline(!hasLoopback);
  await context.clock.setSystemTime(time);
  const page = context.pages()[0] ?? (await context.newPage());
  // axe would find a menu that is about to fade in too pale. The desktop tests keep the motion.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const downloads: Download[] = [];
  page.on('download', (download) => downloads.push(download));
  const jobs = await capturePrinting(page);
  await page.goto(url);
  return {
    page,
    pid: await getPid(context),
    printJobs: async () => [...jobs],
    savedFiles: () =>
      Promise.all(
        downloads.map(async (each) => ({
          name: each.suggestedFilename(),
          bytes: await readFile(await each.path()),
        })),
      ),
    close: () => context.close(),
  };
}

export async function launchBrowser(profileFolder: string, ...args: string[]): Promise<BrowserContext> {
  return chromium.launchPersistentContext(profileFolder, {
    executablePath: await getChromium(),
    chromiumSandbox: !isRoot,
    viewport,
    args,
  });
}

/** Making a PDF fires `beforeprint` and `afterprint` in the page, as printing does. */
async function capturePrinting(page: Page): Promise<PrintJob[]> {
  const jobs: PrintJob[] = [];
  await page.exposeFunction('printToPdf', async () => {
    jobs.push({ pdf: await page.pdf({ format: 'Letter', preferCSSPageSize: true, printBackground: true }) });
  });
  await page.addInitScript('window.print = () => void printToPdf()');
  return jobs;
}

async function getPid(context: BrowserContext): Promise<number> {
  const devtools = await context.browser()?.newBrowserCDPSession();
  const answer = await devtools?.send('SystemInfo.getProcessInfo');
  const pid = answer?.processInfo.find(({ type }) => type === 'browser')?.id;
  if (!pid) throw new Error('The browser did not name its process.');
  return pid;
}
