import { Container, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { Wordmark } from './wordmark';

type Props = { title: string; lead?: string; width?: number; children: ReactNode };

/** The frame of the screens that come before the records are open. */
export function Doorway({ title, lead, width = 460, children }: Props): ReactElement {
  return (
    <Container component="main" size={width} py="min(8vh, 4rem)">
      <Stack gap="md">
        <Wordmark />
        <Paper p="lg">
          <Stack gap="md">
            <div>
              <Title order={1}>{title}</Title>
              {lead && <Text c="dimmed">{lead}</Text>}
            </div>
            {children}
          </Stack>
        </Paper>
      </Stack>
    </Container>
  );
}
