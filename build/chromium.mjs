import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installSystemPackages } from './install.mjs';
import { findOnPath, run, tool } from './system.mjs';

// The headless shell is the same engine without the browser's own windows, and takes half the processor time.
const names = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

const usualPlaces = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA].flatMap(
    (folder) =>
      folder
        ? [
            join(folder, 'Google/Chrome/Application/chrome.exe'),
            join(folder, 'Microsoft/Edge/Application/msedge.exe'),
          ]
        : [],
  ),
];

/**
 * The path of a browser for the tests, which is installed first if there is none.
 * @type {() => Promise<string>}
 */
export async function getChromium() {
  const { chromium } = await import('@playwright/test');
  /** @type {() => string | undefined} */
  const find = () =>
    process.env.CHROMIUM ||
    [...names.map(findOnPath), ...usualPlaces, chromium.executablePath()].find(
      (path) => path && existsSync(path),
    );

  // The system's package comes first, because it brings the libraries that Playwright's download lacks.
  if (!find()) installSystemPackages('chromium-headless-shell');
  if (!find()) installSystemPackages('chromium');
  if (!find()) run(tool('@playwright/test', 'playwright', 'install', '--no-shell', 'chromium'));
  const path = find();
  if (path) return path;
  throw new Error(
    'The tests need a browser. Install Chromium or Chrome, or set CHROMIUM to the path of one.',
  );
}
