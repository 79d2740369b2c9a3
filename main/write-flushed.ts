import { open, rename } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';

/** "Saved" must still hold when the power fails, or the USB stick is pulled, a moment later. */
export async function writeFlushed(path: string, bytes: Uint8Array): Promise<void> {
  const file = await open(path, 'w', 0o600);
  try {
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** On Windows a virus scanner holds a new file for a moment, during which it cannot be renamed. */
export async function replace(from: string, to: string): Promise<void> {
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
export async function flushFolder(folder: string): Promise<void> {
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
