import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const folder = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

const RULES = 'shared/*/**/*.test.ts';

export default defineConfig({
  resolve: { alias: { '@shared': folder('shared'), '@assets': folder('assets') } },
  test: {
    // Dexie looks for IndexedDB as it loads.
    setupFiles: ['fake-indexeddb/auto'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      // Rules keep no state, and loading every feature again for each file would take longer than the tests.
      { extends: true, test: { name: 'rules', include: [RULES], isolate: false } },
      {
        extends: true,
        test: {
          name: 'hosts',
          include: ['{shared,renderer,main,central,cli,build,tests}/**/*.test.{ts,tsx}'],
          exclude: [RULES],
        },
      },
    ],
  },
});
