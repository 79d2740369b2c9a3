import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fromRoot, run } from './system.mjs';
import { whenChanged } from './when-changed.mjs';

/** @typedef {{ folder: string, version: string }} Runtime An unpacked Electron distribution. */

const unfusedFolder = fromRoot('release', 'unfused');

/**
 * The folder that ELECTRON_DIST names, else the official binary, downloaded on first use.
 * @type {() => Runtime | undefined}
 */
export function findElectron() {
  const chosen = process.env.ELECTRON_DIST;
  if (chosen) return getRuntime(resolve(chosen));
  // In an installed copy, npm may have put the package beside this one.
  const installer = createRequire(import.meta.url).resolve('electron/install.js');
  const official = join(dirname(installer), 'dist');
  if (!existsSync(official)) console.log('Downloading Electron…');
  // The installer gives up at once with no network, and in ten seconds behind a silent firewall.
  const isInstalled = run([process.execPath, installer], { stdio: 'ignore', timeout: 300_000 });
  return isInstalled ? getRuntime(official) : undefined;
}

/** @type {(folder: string) => Runtime} */
function getRuntime(folder) {
  const file = join(folder, 'version');
  if (!existsSync(file))
    throw new Error(`${folder} is not an Electron distribution: it has no "version" file.`);
  return { folder, version: readFileSync(file, 'utf8').trim().replace(/^v/, '') };
}

/**
 * The command that opens the built app on this runtime.
 * @type {(runtime: Runtime) => Promise<import('./system.mjs').Command>}
 */
export async function appCommand(runtime) {
  const [binary, resources] =
    process.platform === 'darwin'
      ? ['Electron.app/Contents/MacOS/Electron', 'Electron.app/Contents/Resources']
      : [process.platform === 'win32' ? 'electron.exe' : 'electron', 'resources'];
  // Only a distribution that still has Electron's default app can open a project's folder.
  if (existsSync(join(runtime.folder, resources, 'default_app.asar'))) {
    return [join(runtime.folder, binary), fromRoot()];
  }
  if (!existsSync(fromRoot('electron-builder.yml')))
    throw new Error(`${runtime.folder} is not Electron's own distribution: it has no default_app.asar.`);
  await packageUnfused(runtime);
  return [getUnfusedExecutable()];
}

/**
 * Packages the app as for a release, but without the fuses, which lock Playwright out.
 * @type {(runtime: Runtime) => Promise<void>}
 */
export async function packageUnfused({ folder, version }) {
  const inputs = ['dist/main', 'dist/renderer', 'electron-builder.yml', 'package.json'].map((path) =>
    fromRoot(path),
  );
  await whenChanged({ output: unfusedFolder, inputs, settings: `${folder} ${version}` }, async () => {
    const { build } = await import('electron-builder');
    await build({
      projectDir: fromRoot(),
      dir: true,
      config: {
        electronDist: folder,
        electronVersion: version,
        electronFuses: null,
        directories: { output: unfusedFolder },
        mac: { identity: null },
        win: { signAndEditExecutable: false },
      },
    });
  });
}

/** @type {() => string} */
export function getUnfusedExecutable() {
  const names = ['countyline', 'Countyline.exe', 'Countyline.app/Contents/MacOS/Countyline'];
  // electron-builder names the folder between after the system and the processor.
  const executable = (existsSync(unfusedFolder) ? readdirSync(unfusedFolder) : [])
    .flatMap((system) => names.map((name) => join(unfusedFolder, system, name)))
    .find(existsSync);
  if (!executable) throw new Error('The desktop app is not packaged yet. Run `npm run test:e2e`.');
  return executable;
}
