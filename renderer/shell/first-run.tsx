import { Button, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { type Icon, IconBuildingBank, IconCompass, IconPlugConnected } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { Tag } from '../components/tone';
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

export function FirstRun({ onSample, onSetUp }: { onSample(): void; onSetUp(): void }): ReactElement {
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
          Enter the office's address and choose a passphrase. Records are encrypted, and stay on this
          computer.
        </Door>
        <Door
          icon={IconPlugConnected}
          title="Connect to headquarters"
          action={<Tag>Not in this version</Tag>}
        >
          An office can work before it has met headquarters. Every change is kept, ready to be sent.
        </Door>
      </SimpleGrid>
    </Doorway>
  );
}
