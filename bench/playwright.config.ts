import { defineConfig } from '@playwright/test';
import tests from '../playwright.config.ts';

/** Benchmarks drive the app as its tests do, one at a time, and print what they measure. */
export default defineConfig({ ...tests, testDir: '.', workers: 1, timeout: 0 });
