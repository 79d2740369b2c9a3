import { Button, Paper, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';

type Props = { label: string; secret: string; onDone(): void; children: ReactNode };

/** Headquarters keeps only a hash, so it can never show the secret again. */
export function ShownOnce({ label, secret, onDone, children }: Props): ReactElement {
  return (
    <>
      <Paper p="md" bg="var(--desk)">
        <Text
          component="output"
          aria-label={label}
          display="block"
          ff="monospace"
          fw={700}
          size="lg"
          ta="center"
          style={{ overflowWrap: 'anywhere', userSelect: 'all' }}
        >
          {secret}
        </Text>
      </Paper>
      <Text size="sm">{children} It is shown only now.</Text>
      <div>
        <Button onClick={onDone}>Done</Button>
      </div>
    </>
  );
}
