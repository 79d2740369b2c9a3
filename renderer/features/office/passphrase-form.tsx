import { Stack } from '@mantine/core';
import { recordKeyEvent } from '@shared/features/access';
import type { Worker } from '@shared/kernel/office';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import {
  checkNewPassphrase,
  NewPassphraseFields,
  PlainForm,
  SecretField,
  textOf,
  type Values,
} from '../../components/form';
import { LinkButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { useSession } from '../../components/session';
import { announce, useRun } from '../../components/use-run';

/** Sets anyone's passphrase against one's own, since only a passphrase releases the data key. */
export function PassphraseForm({ worker, back }: { worker: Worker; back?: string }): ReactElement {
  const { keys, store, isSample } = useSession();
  const [run, navigate] = [useRun(), useNavigate()];
  const [timesSet, setTimesSet] = useState(0);
  const isOwn = worker.id === store.workerId;
  async function set({ current, passphrase }: Values): Promise<void> {
    const proof = { workerId: store.workerId, passphrase: textOf(current) };
    await keys.setPassphrase(proof, {
      workerId: worker.id,
      name: worker.name,
      passphrase: textOf(passphrase),
    });
    await run(recordKeyEvent, { officeId: store.officeId, workerId: worker.id, what: 'passphrase' });
    announce('The passphrase is set.');
    setTimesSet(timesSet + 1);
    if (back) navigate(back);
  }
  if (isSample) {
    return (
      <Panel title="Passphrase">
        <Empty>The sample county's passphrase is fixed. In your own office you set passphrases here.</Empty>
      </Panel>
    );
  }
  return (
    <Stack maw="36rem">
      <Panel title={isOwn ? 'Change your passphrase' : `Set a passphrase for ${worker.name}`}>
        <PlainForm
          key={timesSet}
          label="Passphrase"
          submitLabel="Set passphrase"
          check={checkNewPassphrase}
          onSubmit={set}
          otherActions={
            back && (
              <LinkButton to={back} variant="default">
                Cancel
              </LinkButton>
            )
          }
        >
          <SecretField name="current" label="Your own passphrase" />
          <NewPassphraseFields />
        </PlainForm>
      </Panel>
    </Stack>
  );
}
