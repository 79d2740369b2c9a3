import { mkdir, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { createJournal, UNFINISHED } from '@shared/journal';
import type { Journal } from '@shared/platform';
import { writeFlushed } from './write-flushed';

export function folderJournal(folder: string): Journal {
  return createJournal({
    async list() {
      const entries = await readdir(folder, { withFileTypes: true }).catch(unlessMissing);
      return (entries ?? []).filter((entry) => entry.isFile()).map(({ name }) => name);
    },
    async read(name) {
      const bytes = await readFile(join(folder, name)).catch(unlessMissing);
      return bytes && new Uint8Array(bytes);
    },
    async write(name, bytes) {
      if (await mkdir(folder, { recursive: true, mode: 0o700 })) await flushFolder(dirname(folder));
      const unfinished = join(folder, UNFINISHED);
      try {
        await writeFlushed(unfinished, bytes);
        await replace(unfinished, join(folder, name));
      } catch (error) {
        // On a full disk, the part would take the last of the room.
        await rm(unfinished, { force: true }).catch(() => {});
        throw error;
      }
      await flushFolder(folder);
    },
    async remove(name) {
      await rm(join(folder, name), { force: true });
      await flushFolder(folder).catch(unlessMissing);
    },
  });
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/** On Windows a virus scanner holds a new file for a moment, during which it cannot be renamed. */
async function replace(from: string, to: string): Promise<void> {
  for (let triesLeft = process.platform === 'win32' ? 20 : 0; ; triesLeft--) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (triesLeft === 0) throw error;
      await pause(100);
    }
  }
}

/** A new name is not on disk until its folder is. Windows and some network drives cannot flush a folder. */
async function flushFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  try {
    await handle.sync();
  } catch (error) {
    if (!['EINVAL', 'ENOTSUP'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  } finally {
    await handle.close();
  }
}
