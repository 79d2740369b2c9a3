import { defineConfig } from '@playwright/test';
import type { AppOptions } from './tests/support/app.ts';

export default defineConfig<AppOptions>({
  testDir: 'tests/e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  // Playwright would give a two-core machine only one.
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: { screenshot: 'only-on-failure', actionTimeout: 20_000 },
  projects: [
    { name: 'browser', use: { host: 'browser' }, testMatch: '*.spec.ts', testIgnore: 'shell.spec.ts' },
    { name: 'desktop', use: { host: 'desktop' }, testMatch: ['*.both.spec.ts', 'shell.spec.ts'] },
  ],
});
