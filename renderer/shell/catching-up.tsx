import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useSession, useStanding } from '../components/session';
import { Doorway } from './doorway';

/** Shown in place of the frame while the workstation has yet to hold its office. */
export function CatchingUp({ onGoOn }: { onGoOn?(): void }): ReactElement {
  const { screens, lock } = useSession();
  const { lastSyncAt } = useStanding().progress;
  return (
    <Doorway
      title="Fetching the office's records"
      lead="If the line drops or you close Countyline, it goes on later from where it stopped."
      width={720}
    >
      {lastSyncAt && (
        <Text>
          Your account is not among the office's records, perhaps because adding it ran into a conflict. A
          supervisor can settle that under Sync.
        </Text>
      )}
      {[...screens.firstSync.entries()].map(([place, Part]) => (
        <Part key={place} />
      ))}
      <Group gap="xs">
        {onGoOn && (
          <Button variant="default" onClick={onGoOn}>
            Work with what is here so far
          </Button>
        )}
        <Button variant="default" onClick={lock}>
          Lock
        </Button>
      </Group>
    </Doorway>
  );
}
