import icon from '@assets/icon.svg';
import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';

export function Wordmark({ className }: { className?: string }): ReactElement {
  return (
    <Group gap="xs" wrap="nowrap">
      <img src={icon} alt="" width={28} height={28} />
      <Text fw={700} size="xl" className={className}>
        Countyline
      </Text>
    </Group>
  );
}
