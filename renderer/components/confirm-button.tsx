import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { type ReactElement, type ReactNode, useState } from 'react';
import { explainFailure } from '../store';
import { ROW_BUTTON } from './links';
import { Callout } from './tone';

type Props = {
  label: string;
  /** Tells this button from others with the same label. */
  question: string;
  /** What it throws is shown to the worker. */
  onConfirm(): Promise<unknown>;
  /** It stands among a page's buttons, and is as large as they are. */
  isAlone?: boolean;
  /** What will happen. */
  children: ReactNode;
};

/** In a table's row, for a step that cannot be taken back. */
export function ConfirmButton({ label, question, onConfirm, isAlone, children }: Props): ReactElement {
  const [state, setState] = useState<{ isBusy?: boolean; failure?: string }>();
  const close = (): void => setState(undefined);
  function confirm(): void {
    setState({ isBusy: true });
    onConfirm().then(close, (error: unknown) => setState({ failure: explainFailure(error) }));
  }
  return (
    <>
      <Button
        {...(isAlone ? { variant: 'default' } : ROW_BUTTON)}
        aria-label={`${label}: ${question}`}
        onClick={() => setState({})}
      >
        {label}
      </Button>
      <Modal opened={state !== undefined} onClose={close} title={question} withCloseButton={false}>
        <Stack gap="sm">
          <Text size="sm">{children}</Text>
          {state?.failure && <Callout tone="problem">{state.failure}</Callout>}
          <Group gap="xs">
            <Button loading={state?.isBusy} onClick={confirm}>
              {label}
            </Button>
            <Button variant="default" onClick={close} data-autofocus>
              Go back
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
