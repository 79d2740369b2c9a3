import { Text } from '@mantine/core';
import type { Decision, Outcome } from '@shared/kernel/command';
import type { ReactElement, ReactNode } from 'react';
import { Panel } from './page';

export const NotYet = (): ReactElement => (
  <Panel title="What will happen">
    <Text size="sm" c="dimmed">
      This fills in once the form can be saved.
    </Text>
  </Panel>
);

type Props<Result> = { outcome: Outcome<Result>; children(decision: Decision<Result>): ReactNode };

export function WhatWillHappen<Result>({ outcome, children }: Props<Result>): ReactElement {
  return outcome.ok ? <Panel title="What will happen">{children(outcome)}</Panel> : <NotYet />;
}
