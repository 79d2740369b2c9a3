import { defineConfig } from 'vitest/config';
import tests from '../../vitest.config.ts';

export default defineConfig({
  resolve: tests.resolve,
  test: {
    setupFiles: tests.test.setupFiles,
    include: ['tests/formats/write-samples.ts'],
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
