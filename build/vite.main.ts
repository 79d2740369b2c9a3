import { defineConfig } from 'vite';
import { base } from './vite.base.ts';

export default defineConfig({
  ...base,
  ssr: { noExternal: true, external: ['electron'] },
  build: {
    ssr: true,
    outDir: 'dist/main',
    // The Node of Electron 25.
    target: 'node18',
    rolldownOptions: {
      input: ['main/main.ts', 'main/preload.ts'],
      output: {
        format: 'cjs',
        entryFileNames: '[name].cjs',
        // Playwright's driver calls this function, which Node 18 lacks.
        banner: ({ name }) => (name === 'main' ? 'process.getBuiltinModule ??= require;' : ''),
      },
    },
  },
});
