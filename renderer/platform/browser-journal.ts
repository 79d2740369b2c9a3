import { createJournal, UNFINISHED } from '@shared/journal';
import type { Journal } from '@shared/platform';

// Browsers have `move` in the origin-private file system, though TypeScript's types do not.
type Movable = FileSystemFileHandle & {
  move(folder: FileSystemDirectoryHandle, name: string): Promise<void>;
};

/** A page cannot ask for a flush, so a write outlasts a killed browser but perhaps not a power cut. */
export const browserJournal: Journal = createJournal({
  list: () =>
    inFolder(async (folder) => {
      const names: string[] = [];
      for await (const name of folder.keys()) names.push(name);
      return names;
    }),
  read: (name) =>
    inFolder(async (folder) => {
      const handle = await folder.getFileHandle(name).catch(unlessMissing);
      return handle && new Uint8Array(await (await handle.getFile()).arrayBuffer());
    }),
  write: (name, bytes) =>
    inFolder(async (folder) => {
      // Under its own name, a new file would stand empty until the stream closes.
      const unfinished = await folder.getFileHandle(UNFINISHED, { create: true });
      const stream = await unfinished.createWritable();
      await stream.write(new Uint8Array(bytes));
      await stream.close();
      await (unfinished as Movable).move(folder, name);
    }),
  remove: (name) => inFolder((folder) => folder.removeEntry(name).catch(unlessMissing)),
});

/** The lock makes other tabs take turns too. */
async function inFolder<Result>(
  work: (folder: FileSystemDirectoryHandle) => Promise<Result>,
): Promise<Result> {
  return navigator.locks.request('journal-files', async () => {
    const root = await navigator.storage.getDirectory();
    return work(await root.getDirectoryHandle('journal', { create: true }));
  });
}

function unlessMissing(error: DOMException): undefined {
  if (error.name !== 'NotFoundError') throw error;
}
