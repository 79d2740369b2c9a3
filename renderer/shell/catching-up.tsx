import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useIsPartial, useSession } from '../components/session';
import { Doorway } from './doorway';

/** Shown in place of the frame while the workstation has yet to hold its office. */
export function CatchingUp({ onGoOn }: { onGoOn?(): void }): ReactElement {
  const { screens, lock } = useSession();
  const isPartial = useIsPartial();
  return (
    <Doorway
      title="Fetching the office's records"
      lead="If the line drops, or Countyline locks or is closed, it goes on later from where it stopped."
      width={720}
    >
      {!isPartial && (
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
