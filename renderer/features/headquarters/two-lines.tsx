import { Text } from '@mantine/core';
import type { ReactElement } from 'react';

export function TwoLines({ first, second }: { first: string; second: string }): ReactElement {
  return (
    <>
      {first}
      <Text size="sm" c="dimmed">
        {second}
      </Text>
    </>
  );
}
