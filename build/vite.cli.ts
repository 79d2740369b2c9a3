import { chmod } from 'node:fs/promises';
import { defineConfig } from 'vite';
import { base, fromRoot } from './vite.base.ts';

export default defineConfig({
  ...base,
  ssr: { noExternal: true },
  build: {
    ssr: 'cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      // The server's libraries find files and optional modules at run time, so they load from node_modules.
      external: [/^(fastify|pg)$/, /^@fastify\//],
      output: {
        entryFileNames: 'countyline.js',
        // Beside the entry, so that every part finds the web app by the same path.
        chunkFileNames: '[name]-[hash].js',
        postBanner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
      },
    },
  },
  plugins: [{ name: 'executable', writeBundle: () => chmod(fromRoot('dist/cli/countyline.js'), 0o755) }],
});
