import { existsSync } from 'node:fs';
import { mkdtemp, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { _electron, type ElectronApplication } from '@playwright/test';
import type { WebContentsPrintOptions } from 'electron';
import { getUnfusedExecutable } from '../../build/electron.mjs';
import { sandboxArgs } from '../../build/system.mjs';
import { noNetworkArg, onlyLoopbackArg, type Session, viewport } from './session.ts';

export type DesktopSession = Session & { electron: ElectronApplication };

type Launch = { executablePath: string; args: string[]; env: Record<string, string> };

export function desktopLaunch(profileFolder: string, hasLoopback = false): Launch {
  // That variable would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  return {
    executablePath: getUnfusedExecutable(),
    args: [...sandboxArgs, hasLoopback ? onlyLoopbackArg : noNetworkArg],
    env: { ...env, COUNTYLINE_PROFILE: profileFolder },
  };
}

export async function openOnDesktop(
  profileFolder: string,
  scratchFolder: string,
  hasLoopback = false,
): Promise<DesktopSession> {
  // Unless told to keep the sandbox, Playwright adds `--no-sandbox` for every user.
  const electron = await _electron.launch({
    ...desktopLaunch(profileFolder, hasLoopback),
    chromiumSandbox: true,
    offline: !hasLoopback,
  });
  const page = await electron.firstWindow();
  await page.waitForURL('app://**');
  await page.setViewportSize(viewport);
  const { pid } = electron.process();
  if (!pid) throw new Error('Electron did not name its process.');
  return {
    electron,
    page,
    pid,
    printJobs: await capturePrinting(electron),
    savedFiles: await captureSaving(electron, await mkdtemp(join(scratchFolder, 'saved-'))),
    close: () => electron.close(),
  };
}

async function capturePrinting(electron: ElectronApplication): Promise<Session['printJobs']> {
  const captured = await electron.evaluateHandle(({ webContents }) => {
    const jobs: { base64: string; options?: WebContentsPrintOptions }[] = [];
    for (const contents of webContents.getAllWebContents()) {
      contents.print = async (options, done) => {
        const margins = { top: 0, right: 0, bottom: 0, left: 0 };
        const pdf = await contents.printToPDF({
          pageSize: options?.pageSize,
          margins,
          printBackground: true,
        });
        jobs.push({ base64: pdf.toString('base64'), options });
        done?.(true, '');
      };
    }
    return jobs;
  });
  return async () =>
    (await captured.jsonValue()).map(({ base64, options }) => ({
      pdf: Buffer.from(base64, 'base64'),
      options,
    }));
}

/** Answers the save dialog. The shell gives a file its name only once it is whole. */
async function captureSaving(electron: ElectronApplication, folder: string): Promise<Session['savedFiles']> {
  const captured = await electron.evaluateHandle(({ dialog }, folder) => {
    const fs = process.getBuiltinModule('node:fs');
    const paths: string[] = [];
    dialog.showSaveDialog = async (...args: unknown[]) => {
      const { defaultPath } = args.at(-1) as { defaultPath: string };
      const filePath = `${fs.mkdtempSync(`${folder}/`)}/${defaultPath}`;
      paths.push(filePath);
      return { canceled: false, filePath };
    };
    return paths;
  }, folder);
  return async () =>
    Promise.all(
      (await captured.jsonValue()).filter(existsSync).map(async (path) => ({
        name: basename(path),
        bytes: await readFile(path),
      })),
    );
}
