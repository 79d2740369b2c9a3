import { Button, Modal } from '@mantine/core';
import type { Command } from '@shared/kernel/command';
import type { Records } from '@shared/kernel/records';
import { type Finding, inOneText } from '@shared/kernel/refusal';
import { type ReactElement, type ReactNode, useState } from 'react';
import { PlainForm, type Values } from '../../components/form';
import { ROW_BUTTON } from '../../components/links';
import { useSession } from '../../components/session';
import { StoreError } from '../../store';

type Props = { label: string; command: Command; records: Records; initial: Values; children: ReactNode };

/** Adds a fact to the case over the worksheet, whose lines then follow. */
export function FactButton({ label, command, records, initial, children }: Props): ReactElement {
  const { store } = useSession();
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const findings = (values: Values, which: 'refusals' | 'warnings'): Finding[] => {
    const outcome = store.preview(command, values, records);
    return { refusals: [], warnings: [], ...outcome }[which];
  };
  async function save(values: Values): Promise<void> {
    const saved = await store.run(command, values);
    if (!saved.ok) throw new StoreError(inOneText(saved.refusals));
    close();
  }
  return (
    <>
      <Button {...ROW_BUTTON} onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Modal opened={isOpen} onClose={close} title={label} size="lg" withCloseButton={false}>
        <PlainForm
          label={label}
          submitLabel="Save"
          initial={initial}
          check={(values) => findings(values, 'refusals')}
          warn={(values) => findings(values, 'warnings')}
          onSubmit={save}
          otherActions={
            <Button variant="default" onClick={close}>
              Cancel
            </Button>
          }
        >
          {children}
        </PlainForm>
      </Modal>
    </>
  );
}
