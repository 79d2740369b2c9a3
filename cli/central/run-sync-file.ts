import { createReadStream } from 'node:fs';
import { open, rm } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { MEGABYTE } from '@shared/sync/packing';
import { SYNC_FILE_MEGABYTES } from '@shared/sync/sync-file';
import { answerFile } from '../../central/sync-file';
import { InputRefused, onFile } from '../input/input-refused';
import { printResults } from '../terminal';
import { administer, type DataOption } from './database';

export async function runSyncFile(input: string, output: string, options: DataOption): Promise<void> {
  // One byte more than the limit is enough to have it refused.
  const bytes = await onFile(input, () =>
    buffer(createReadStream(input, { end: SYNC_FILE_MEGABYTES * MEGABYTE })),
  );
  await administer(options, async (central, act) => {
    // Opened first, so that nothing is taken in for which no reply can be written.
    const file = await onFile(output, () =>
      open(output, 'wx').catch((error: NodeJS.ErrnoException) => {
        throw error.code === 'EEXIST' ? new Error('It already exists. Give the reply a new name.') : error;
      }),
    );
    try {
      const { reply, workstation, summary } = await answerFile(central, act, bytes).catch((error: Error) => {
        throw new InputRefused(input, [error.message]);
      });
      await onFile(output, () => file.writeFile(reply).then(() => file.sync()));
      await file.close();
      printResults([`${workstation}: ${summary}`]);
    } catch (error) {
      await file.close();
      await rm(output, { force: true });
      throw error;
    }
  });
}
