import { Button, Text } from '@mantine/core';
import { recordKeyEvent } from '@shared/features/access';
import type { ReactElement } from 'react';
import { saveAndTell } from '../../components/files';
import { Panel } from '../../components/page';
import { useSession } from '../../components/session';
import { useRun } from '../../components/use-run';
import { type Told, useWork } from '../../components/use-work';

export function BackupPanel(): ReactElement {
  const { store, platform, backUp } = useSession();
  const [work, run] = [useWork(), useRun()];
  async function save(): Promise<Told> {
    const file = { name: `Workstation ${store.snapshot().today}.countyline-backup`, bytes: await backUp() };
    const told = await saveAndTell(platform, file, 'The backup is saved. Keep it away from this computer.');
    if (told)
      await run(recordKeyEvent, { officeId: store.officeId, workerId: store.workerId, what: 'backup' });
    return told;
  }
  return (
    <Panel title="Backup">
      <Text size="sm">
        One encrypted file with everything on this workstation. It opens with today's passphrases or recovery
        key. To use it, choose "Restore a backup" when Countyline first starts on another computer.
      </Text>
      <div>
        <Button variant="default" loading={work.isBusy} onClick={() => work.start(save)}>
          Save a backup
        </Button>
      </div>
      {work.outcome}
    </Panel>
  );
}
