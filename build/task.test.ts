import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { fromRoot } from './system.mjs';

// What electron-builder does to the process that loads it.
const EXIT_HOOK = 'data:text/javascript,process.on("beforeExit",()=>process.exit(0))';

it('a failed task exits with 1, even under an exit hook that would make it 0', () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', EXIT_HOOK, fromRoot('build/task.mjs'), 'nothing'],
    { encoding: 'utf8' },
  );
  expect(stderr).toContain('Name a task');
  expect(status).toBe(1);
});
