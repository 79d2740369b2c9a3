import { randomUUID } from 'node:crypto';
import { realpath, rm } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import type { FileToSave, SaveOutcome } from '@shared/platform';
import type { SaveDialogOptions, SaveDialogReturnValue } from 'electron';
import { flushFolder, replace, writeFlushed } from './write-flushed';

type AskWhere = (options: SaveDialogOptions) => Promise<SaveDialogReturnValue>;

const FULL = ['ENOSPC', 'EDQUOT'];

/** A failed write must neither ruin an earlier file of that name, such as a backup, nor leave half a new one. */
async function writeWhole(chosen: string, bytes: Uint8Array): Promise<void> {
  const path = await realpath(chosen).catch(() => chosen);
  const unfinished = join(dirname(path), `unfinished-${randomUUID().slice(0, 8)}.part`);
  try {
    await writeFlushed(unfinished, bytes);
    await replace(unfinished, path);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => {});
    throw error;
  }
  await flushFolder(dirname(path));
}

/** The page suggests a name; only the worker chooses the place. Nothing is written in any other folder. */
export async function saveFile({ name, bytes }: FileToSave, askWhere: AskWhere): Promise<SaveOutcome> {
  const defaultPath = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-');
  const extension = extname(defaultPath).slice(1);
  const filters = extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [];
  try {
    const { canceled, filePath } = await askWhere({
      defaultPath,
      filters,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return { status: 'cancelled' };
    await writeWhole(filePath, bytes);
    return { status: 'saved' };
  } catch (error) {
    if (FULL.includes(Object(error).code))
      return { status: 'failed', reason: 'The disk is full. Free some space, or choose another place.' };
    return { status: 'failed', reason: error instanceof Error ? error.message : String(error) };
  }
}
