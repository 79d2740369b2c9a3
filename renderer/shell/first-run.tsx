import { Button, Group, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { type Icon, IconBuildingBank, IconCompass, IconPlugConnected } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { OpenFileButton } from '../components/files';
import { useWork } from '../components/use-work';
import { BACKUP_MEGABYTES } from '../store';
import { Doorway } from './doorway';

type DoorProps = { icon: Icon; title: string; action: ReactNode; children: ReactNode };

function Door({ icon: Picture, title, action, children }: DoorProps): ReactElement {
  return (
    <Paper p="md">
      <Stack gap="xs" h="100%" align="flex-start">
        <Picture size={30} stroke={1.5} color="var(--mantine-color-anchor)" aria-hidden />
        <Title order={2}>{title}</Title>
        <Text size="sm" c="dimmed" flex={1}>
          {children}
        </Text>
        {action}
      </Stack>
    </Paper>
  );
}

type Props = {
  onSample(): void;
  onSetUp(): void;
  onConnect(): void;
  onRestore(backup: Uint8Array): Promise<void>;
};

export function FirstRun({ onSample, onSetUp, onConnect, onRestore }: Props): ReactElement {
  const work = useWork();
  return (
    <Doorway
      title="Welcome"
      lead="Patient pay and letters for long-term care, with or without a network."
      width={920}
    >
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <Door
          icon={IconCompass}
          title="Look around"
          action={<Button onClick={onSample}>Explore a sample county</Button>}
        >
          About 300 made-up members, with histories, letters to print and work to do. It is kept apart from
          any real records.
        </Door>
        <Door
          icon={IconBuildingBank}
          title="Start work"
          action={
            <Button variant="outline" onClick={onSetUp}>
              Set up this office
            </Button>
          }
        >
          Enter the office's address and choose a passphrase. Records are encrypted on this computer. You can
          connect to headquarters later.
        </Door>
        <Door
          icon={IconPlugConnected}
          title="Join with a code"
          action={
            <Button variant="outline" onClick={onConnect}>
              Connect to headquarters
            </Button>
          }
        >
          With an enrollment code from headquarters, this workstation gets your office's records and keeps
          them in sync.
        </Door>
      </SimpleGrid>
      <Group gap="xs">
        <Text size="sm" c="dimmed">
          Replacing a computer?
        </Text>
        <OpenFileButton
          size="xs"
          megabytes={BACKUP_MEGABYTES}
          work={work}
          onOpen={(backup) => onRestore(backup).then(() => undefined)}
        >
          Restore a backup
        </OpenFileButton>
      </Group>
      {work.outcome}
    </Doorway>
  );
}
