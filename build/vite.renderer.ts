import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { offlineApp } from './offline-app.ts';
import { base, fromRoot } from './vite.base.ts';

export default defineConfig({
  ...base,
  root: fromRoot('renderer'),
  base: './',
  plugins: [react(), offlineApp()],
  worker: { format: 'es' },
  build: {
    outDir: fromRoot('dist/renderer'),
    emptyOutDir: true,
    // The Chromium of Electron 25, the oldest that the app runs on. Styles are lowered to it too.
    target: 'chrome114',
    // The content policy refuses scripts and fetches from `data:` addresses.
    assetsInlineLimit: 0,
    // Every file is read from the workstation's own disk.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
