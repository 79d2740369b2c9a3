import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const folder = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export default defineConfig({
  resolve: { alias: { '@shared': folder('shared'), '@assets': folder('assets') } },
  test: {
    include: ['{shared,renderer,main,central,cli,build,tests}/**/*.test.{ts,tsx}'],
    // Dexie looks for IndexedDB as it loads.
    setupFiles: ['fake-indexeddb/auto'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
