import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UNFINISHED } from '@shared/journal';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../tests/support/scratch-folder';
import { folderJournal } from './folder-journal';
import { writeFlushed } from './write-flushed';

vi.mock('./write-flushed', { spy: true });

const bytes = (text) => new TextEncoder().encode(text);

function open(files = {}) {
  const folder = join(scratchFolder(files), 'journal');
  return { folder, journal: folderJournal(folder) };
}

test('IDB-1 what is written is there for the next start, until it is removed', async () => {
  const { folder, journal } = open();
  expect(await journal.list()).toEqual([]);
  expect(await journal.read('a')).toBeUndefined();
  await journal.remove('a');
  await Promise.all([
    journal.write('b', bytes('')),
    journal.write('a', bytes('one')),
    journal.write('c', bytes('x')),
  ]);
  await journal.remove('c');
  const next = folderJournal(folder);
  expect(await next.list()).toEqual(['a', 'b']);
  expect([await next.read('a'), await next.read('b')]).toEqual([bytes('one'), bytes('')]);
});

test('operations take effect in the order of asking', async () => {
  const { journal } = open();
  const results = await Promise.all([
    journal.write('a', new Uint8Array(2 ** 22)),
    journal.write('a', bytes('last')),
    journal.read('a'),
    journal.remove('a'),
    journal.list(),
  ]);
  expect(results).toEqual([undefined, undefined, bytes('last'), undefined, []]);
});

test('what a crash left is never listed, and goes with the next write', async () => {
  const { folder, journal } = open({ 'journal/a': 'old', [`journal/${UNFINISHED}`]: 'half of the new' });
  expect(await journal.list()).toEqual(['a']);
  await journal.write('b', bytes('b'));
  expect(readdirSync(folder).sort()).toEqual(['a', 'b']);
  expect([await journal.read('a'), await journal.read('b')]).toEqual([bytes('old'), bytes('b')]);
});

test.each(['', '../a', 'a/b', 'a\\b', 'A', 'a\n', UNFINISHED, 'nul', 'a'.repeat(201)])(
  'the name %j is refused',
  async (name) => {
    const { folder, journal } = open();
    await expect(journal.write(name, bytes('x'))).rejects.toThrow('A journal name');
    await expect(journal.read(name)).rejects.toThrow('A journal name');
    await expect(journal.remove(name)).rejects.toThrow('A journal name');
    expect(existsSync(folder)).toBe(false);
  },
);

test('too large a file is refused', async () => {
  await expect(open().journal.write('a', new Uint8Array(2 ** 26 + 1))).rejects.toThrow('larger than 64 MB');
});

test('a failure names no path', async () => {
  const { journal } = open({ journal: 'a file in the way' });
  await expect(journal.list()).rejects.toThrow(
    /^The safety copy could not be read: the system reported \w+\.$/,
  );
});

test('a full disk is named, keeps the old file, and does not stop later writes', async () => {
  const { folder, journal } = open({ 'journal/a': 'old' });
  vi.mocked(writeFlushed).mockImplementationOnce(async (path) => {
    writeFileSync(path, 'ne');
    throw Object.assign(new Error(path), { code: 'ENOSPC' });
  });
  await expect(journal.write('a', bytes('new'))).rejects.toThrow('could not be saved: the disk is full.');
  expect(readdirSync(folder)).toEqual(['a']);
  expect(await journal.read('a')).toEqual(bytes('old'));
  await journal.write('a', bytes('new'));
  expect(await journal.read('a')).toEqual(bytes('new'));
});
