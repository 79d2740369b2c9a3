import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../tests/support/scratch-folder';
import { whenChanged } from './when-changed.mjs';

test('an output is made again only when an input changed, it is gone, or making it failed', async () => {
  const folder = scratchFolder({ 'source/deep/a.ts': 'one' });
  const job = { output: join(folder, 'output'), inputs: [join(folder, 'source')] };
  const edit = (name: string, text: string): void => writeFileSync(join(folder, 'source/deep', name), text);
  const isMade = async (): Promise<boolean> => {
    let wasCalled = false;
    await whenChanged(job, async () => {
      writeFileSync(job.output, '');
      wasCalled = true;
    });
    return wasCalled;
  };

  expect([await isMade(), await isMade()]).toEqual([true, false]);
  edit('a.test.ts', 'tests are not built');
  expect(await isMade()).toBe(false);
  edit('a.ts', 'two');
  expect(await isMade()).toBe(true);
  rmSync(job.output);
  expect(await isMade()).toBe(true);

  edit('a.ts', 'broken');
  await expect(whenChanged(job, () => Promise.reject(new Error('half made')))).rejects.toThrow('half made');
  edit('a.ts', 'two');
  expect(await isMade()).toBe(true);
});
