import { open } from 'node:fs/promises';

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
