import { Button, Group, List, Text } from '@mantine/core';
import { SYNC_FILE_MEGABYTES } from '@shared/sync/sync-file';
import type { ReactElement } from 'react';
import { v7 as newId } from 'uuid';
import { OpenFileButton, saveAndTell } from '../../components/files';
import { Panel } from '../../components/page';
import { useSession, useStanding } from '../../components/session';
import { type Told, useWork } from '../../components/use-work';
import { makeSyncFile, openReplyFile } from '../../sync';

export function ByFilePanel(): ReactElement {
  const { store, platform } = useSession();
  const [{ link }, work] = [useStanding(), useWork()];
  async function save(): Promise<Told> {
    const file = {
      name: `For headquarters ${store.snapshot().today}.countyline-sync`,
      bytes: await makeSyncFile(store),
    };
    return saveAndTell(
      platform,
      file,
      'The file is saved. Take it to headquarters, and bring their reply back here.',
    );
  }
  async function open(bytes: Uint8Array): Promise<Told> {
    return (await openReplyFile(store, bytes, () => newId()))
      ? {
          tone: 'caution',
          text: 'The reply is taken in. More remains to be sent or fetched, so save another file for headquarters.',
        }
      : { tone: 'good', text: 'The reply is taken in. Headquarters has all of your work.' };
  }
  return (
    <Panel title="Sync by file">
      <Text size="sm">
        With no line, the same batches can travel on a USB stick. Only this workstation and headquarters can
        read the files, and nothing is lost if one goes missing.
      </Text>
      <List type="ordered" size="sm">
        <List.Item>Save a file for headquarters.</List.Item>
        <List.Item>Headquarters opens it, and gives you a reply file.</List.Item>
        <List.Item>Open the reply here. You can go on working meanwhile.</List.Item>
      </List>
      {link.connection ? (
        <Group gap="xs">
          <Button loading={work.isBusy} onClick={() => work.start(save)}>
            Save a file for headquarters
          </Button>
          <OpenFileButton megabytes={SYNC_FILE_MEGABYTES} work={work} onOpen={open}>
            Open a reply
          </OpenFileButton>
        </Group>
      ) : (
        <Text size="sm" fw={700}>
          First a supervisor enters an enrollment code from headquarters, under "This workstation". That needs
          no line.
        </Text>
      )}
      {work.outcome}
    </Panel>
  );
}
