import { Button, type ButtonProps, Group, Modal, Stack, Text } from '@mantine/core';
import { type ReactElement, type ReactNode, useState } from 'react';
import { explainFailure } from '../store';
import { Callout } from './tone';

type Props = {
  label: string;
  /** Tells this button from others with the same label. */
  question: string;
  look?: ButtonProps;
  /** What it throws is shown to the worker. */
  onConfirm(): Promise<unknown>;
  /** What will happen. */
  children: ReactNode;
};

export const ROW_BUTTON = { variant: 'default', size: 'compact-xs', mih: 24 } as const;

/** For a step that cannot be taken back. */
export function ConfirmButton({
  label,
  question,
  look = ROW_BUTTON,
  onConfirm,
  children,
}: Props): ReactElement {
  const [state, setState] = useState<{ isBusy?: boolean; failure?: string }>();
  const close = (): void => setState(undefined);
  function confirm(): void {
    setState({ isBusy: true });
    onConfirm().then(close, (error: unknown) => setState({ failure: explainFailure(error) }));
  }
  return (
    <>
      <Button
        {...look}
        aria-label={look === ROW_BUTTON ? `${label}: ${question}` : undefined}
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
