import { Button, Stack, Text, Title } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { Callout } from '../components/tone';
import { explainFailure } from '../store';

type Props = { children: ReactNode /** A new value tries the children again. */; resetOn?: string };
type State = { failure?: string; resetOn?: string };

export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: explainFailure(error) };
  }

  static getDerivedStateFromProps({ resetOn }: Props, state: State): State | null {
    return resetOn === state.resetOn ? null : { failure: undefined, resetOn };
  }

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children;
    return (
      <Stack p="md" maw={640} align="flex-start">
        <Title order={1}>This screen could not be shown</Title>
        <Callout tone="problem">{this.state.failure}</Callout>
        <Text>Nothing that was saved has been changed.</Text>
        <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>
      </Stack>
    );
  }
}
