import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../tests/support/scratch-folder';
import { saveFile } from './save-file';

const file = { name: '../Letters 1/2.pdf', bytes: Uint8Array.of(1, 2, 3) };

test('the suggested name cannot choose a folder, and nothing else is written', async () => {
  const folder = scratchFolder();
  const outcome = await saveFile(file, async ({ defaultPath = '' }) => ({
    canceled: false,
    filePath: join(folder, defaultPath),
  }));
  expect(outcome).toEqual({ status: 'saved' });
  expect(readdirSync(folder)).toEqual(['..-Letters 1-2.pdf']);
  expect([...readFileSync(join(folder, '..-Letters 1-2.pdf'))]).toEqual([1, 2, 3]);
});

test('closing the dialog cancels', async () => {
  expect(await saveFile(file, async () => ({ canceled: true, filePath: '' }))).toEqual({
    status: 'cancelled',
  });
});

test('a place that cannot be written is reported with the reason', async () => {
  const filePath = join(scratchFolder(), 'gone', 'a.pdf');
  const outcome = await saveFile(file, async () => ({ canceled: false, filePath }));
  expect(outcome).toEqual({ status: 'failed', reason: expect.stringContaining('no such file') });
});
