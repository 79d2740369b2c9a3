import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { createJournal, UNFINISHED } from '@shared/journal';
import type { Journal } from '@shared/platform';
import { flushFolder, replace, writeFlushed } from './write-flushed';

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
