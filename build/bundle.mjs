import { fromRoot } from './system.mjs';
import { whenChanged } from './when-changed.mjs';

const commonInputs = ['shared', 'assets', 'build', 'package.json', 'package-lock.json', 'tsconfig.json'];

/**
 * Builds each named source folder into the folder of the same name under dist/, unless that is up to date.
 * @type {(...parts: ('renderer' | 'main' | 'cli')[]) => Promise<void>}
 */
export async function bundle(...parts) {
  for (const part of parts) {
    const inputs = [part, ...(part === 'cli' ? ['central'] : []), ...commonInputs].map((path) =>
      fromRoot(path),
    );
    await whenChanged({ output: fromRoot('dist', part), inputs }, async () => {
      // Not standard output: npm runs this on the way to the command line, whose results go there.
      console.error(`Building dist/${part}…`);
      const { build } = await import('vite');
      await build({ configFile: fromRoot('build', `vite.${part}.ts`) });
    });
  }
}
