import { Stack, Text } from '@mantine/core';
import { answerSyncFile } from '@shared/sync/administration';
import { fromBase64, toBase64 } from '@shared/sync/packing';
import { SYNC_FILE_MEGABYTES } from '@shared/sync/sync-file';
import type { ReactElement } from 'react';
import { OpenFileButton, saveAndTell } from '../../components/files';
import { Panel } from '../../components/page';
import { useMay, useSession } from '../../components/session';
import { type Told, useWork } from '../../components/use-work';

export function SyncFilesTab(): ReactElement {
  const { client, platform, store } = useSession();
  const work = useWork();
  async function answer(bytes: Uint8Array): Promise<Told> {
    const { file, workstation, summary } = await client.ask(answerSyncFile, { file: toBase64(bytes) });
    const reply = {
      name: `Reply for ${workstation} ${store.snapshot().today}.countyline-sync`,
      bytes: fromBase64(file),
    };
    const told = await saveAndTell(
      platform,
      reply,
      `${workstation}: ${summary} The reply is saved. Send it back to the office.`,
    );
    return (
      told ?? {
        tone: 'caution',
        text: `${workstation}: ${summary} The reply was not saved. Open the same file again to get it.`,
      }
    );
  }
  return (
    <Stack maw="44rem">
      <Panel title="Answer a sync file">
        <Text size="sm">
          An office with no line sends its work as a file. Open it here, and send the reply back. Opening a
          file twice does no harm.
        </Text>
        {useMay('statewide.manage') ? (
          <div>
            <OpenFileButton variant="filled" megabytes={SYNC_FILE_MEGABYTES} work={work} onOpen={answer}>
              Open an office's file
            </OpenFileButton>
          </div>
        ) : (
          <Text size="sm" c="dimmed">
            This needs the Headquarters role.
          </Text>
        )}
        {work.outcome}
      </Panel>
    </Stack>
  );
}
