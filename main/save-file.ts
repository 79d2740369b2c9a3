import { extname } from 'node:path';
import type { FileToSave, SaveOutcome } from '@shared/platform';
import type { SaveDialogOptions, SaveDialogReturnValue } from 'electron';
import { writeFlushed } from './write-flushed';

type AskWhere = (options: SaveDialogOptions) => Promise<SaveDialogReturnValue>;

/** The page suggests a name; only the worker chooses the place. No temporary copy is made. */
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
    await writeFlushed(filePath, bytes);
    return { status: 'saved' };
  } catch (error) {
    return { status: 'failed', reason: error instanceof Error ? error.message : String(error) };
  }
}
