import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const folder = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** These put stand-ins in place of modules, which no other file may see. */
const APART = ['renderer/printing/print-pdfs.test.ts', 'main/folder-journal.test.ts'];

export default defineConfig({
  resolve: { alias: { '@shared': folder('shared'), '@assets': folder('assets') } },
  test: {
    setupFiles: ['tests/support/each-file.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    unstubGlobals: true,
    unstubEnvs: true,
    // Vitest would give a two-core machine only one.
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      // Loading every feature again for each file would take longer than the tests.
      {
        extends: true,
        test: {
          name: 'together',
          include: ['{shared,renderer,main,central,cli,build,tests}/**/*.test.{ts,tsx}'],
          exclude: APART,
          isolate: false,
        },
      },
      { extends: true, test: { name: 'apart', include: APART } },
    ],
  },
});
