import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The script behind `npm start`. It is not bundled, because it finds the app and Electron from where it lies. */
export async function runOpen(): Promise<void> {
  const script = pathToFileURL(join(import.meta.dirname, '../../build/open.mjs'));
  const { openApp }: { openApp(): Promise<void> } = await import(/* @vite-ignore */ script.href);
  await openApp();
}
