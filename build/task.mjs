// The entry of every npm script. It runs on a fresh clone, so the scripts load packages only with `import()`.
import { listBoundaryViolations } from './boundaries.mjs';
import { bundle } from './bundle.mjs';
import { installDependencies } from './install.mjs';
import { checkInstalled } from './installed.mjs';
import { openApp, openWebApp } from './open.mjs';
import { report, runEndToEndTests, runUnitTests } from './suites.mjs';
import { fromRoot, run, tool } from './system.mjs';
import { tryHeadquarters } from './try.mjs';

/**
 * A task fails by throwing or by returning false.
 * @type {Record<string, (args: string[]) => unknown>}
 */
const tasks = {
  // npm also runs this before it packs, and when it installs from a git URL.
  prepare: () => bundle('renderer', 'main', 'cli'),
  build: () => bundle('renderer', 'main', 'cli'),
  start: () => bundle('renderer', 'main').then(openApp),
  web: () => bundle('renderer').then(openWebApp),
  try: tryHeadquarters,
  test: async () => report(await runUnitTests([]), await runEndToEndTests([])),
  'test:unit': async (args) => report(await runUnitTests(args)),
  'test:e2e': async (args) => report(await runEndToEndTests(args)),
  'test:installed': checkInstalled,
  bench: async (args) =>
    report(await runEndToEndTests(['--config=bench/playwright.config.ts', '--project=browser', ...args])),
  check() {
    const isTidy = run(tool('@biomejs/biome', 'biome', 'check', '--error-on-warnings'));
    const isTyped = run(tool('typescript', 'tsc'));
    const violations = listBoundaryViolations(fromRoot());
    console.log(violations.join('\n') || 'No import crosses a boundary.');
    return isTidy && isTyped && violations.length === 0;
  },
  async package(args) {
    await bundle('renderer', 'main');
    return run(tool('electron-builder', 'electron-builder', '--publish=never', ...args));
  },
};

// A failure exits at once: electron-builder, once loaded, turns any natural end into exit code 0.
const [name = '', ...args] = process.argv.slice(2);
try {
  const task = tasks[name];
  if (!task) throw new Error(`Name a task: ${Object.keys(tasks).join(', ')}.`);
  // npm runs `prepare` as the last step of installing.
  if (name !== 'prepare') installDependencies();
  if ((await task(args)) === false) process.exit(1);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
