import { Button, Group } from '@mantine/core';
import { recordKeyEvent } from '@shared/features/access';
import { INPUT_RULE } from '@shared/kernel/refusal';
import { type ReactElement, useCallback, useState } from 'react';
import {
  type Choice,
  ChoiceField,
  checkNewPassphrase,
  NewPassphraseFields,
  PlainForm,
  SecretField,
  TextField,
  textOf,
  type Values,
} from '../components/form';
import { Callout } from '../components/tone';
import { useLoaded } from '../components/use-loaded';
import type { Named, Store, Workstation } from '../store';
import { Doorway } from './doorway';
import { findLastWorker, SAMPLE_PASSPHRASE } from './places';

type Props = {
  workstation: Workstation;
  isSample: boolean;
  onOpen(store: Store, isSample: boolean): void;
  onSwitch(): void;
};

const choicesFrom = (people: Named[]): Choice[] => people.map(({ id, name }) => ({ value: id, label: name }));

export function Unlock({ workstation, isSample, onOpen, onSwitch }: Props): ReactElement | null {
  const [isRecovering, setRecovering] = useState(false);
  const { keys } = workstation;
  const [holders, recoverable] =
    useLoaded(
      'holders',
      useCallback(() => Promise.all([keys.holders(), keys.recoverable()]), [keys]),
    ) ?? [];
  if (!holders || !recoverable) return null;
  const last = holders.find(({ id }) => id === findLastWorker(isSample)) ?? holders[0];

  const unlock = ({ workerId, passphrase }: Values): Promise<Store> =>
    workstation.unlock(textOf(workerId), textOf(passphrase));

  async function recover(values: Values): Promise<void> {
    const workerId = textOf(values.workerId);
    const name = recoverable?.find(({ id }) => id === workerId)?.name ?? '';
    const access = { workerId, name, passphrase: textOf(values.passphrase) };
    await keys.setPassphrase({ recoveryKey: textOf(values.recoveryKey) }, access);
    const store = await unlock(values);
    await store.run(recordKeyEvent, { officeId: store.officeId, what: 'recovered', workerId });
    onOpen(store, isSample);
  }

  if (isRecovering) {
    return (
      <Doorway
        key="recover"
        title="Use the recovery key"
        lead="A supervisor can also set you a new passphrase, under Settings."
        width={560}
      >
        <PlainForm
          label="Use the recovery key"
          submitLabel="Set it and unlock"
          initial={{ workerId: last?.id }}
          check={(values) => [
            ...(values.workerId
              ? []
              : [{ rule: INPUT_RULE, field: 'workerId', message: 'Choose a worker.' }]),
            ...checkNewPassphrase(values),
          ]}
          onSubmit={recover}
          otherActions={
            <Button variant="default" onClick={() => setRecovering(false)}>
              Back
            </Button>
          }
        >
          <ChoiceField name="workerId" label="Worker" choices={choicesFrom(recoverable)} />
          <TextField
            name="recoveryKey"
            label="Recovery key"
            hint="It was printed when this workstation was set up."
            startsHere
          />
          <NewPassphraseFields />
        </PlainForm>
      </Doorway>
    );
  }
  return (
    <Doorway key="unlock" title={isSample ? 'The sample county is locked' : 'Unlock Countyline'}>
      {holders.length === 0 && (
        <Callout tone="caution">
          Everyone who could unlock this workstation has been made inactive. Choose "Forgot your passphrase?"
          to let in another worker with its recovery key.
        </Callout>
      )}
      <PlainForm
        label="Unlock"
        submitLabel="Unlock"
        initial={{ workerId: last?.id }}
        check={({ passphrase }) =>
          passphrase ? [] : [{ rule: INPUT_RULE, field: 'passphrase', message: 'Enter your passphrase.' }]
        }
        onSubmit={async (values) => onOpen(await unlock(values), isSample)}
      >
        <ChoiceField name="workerId" label="Worker" choices={choicesFrom(holders)} />
        <SecretField
          name="passphrase"
          label="Passphrase"
          hint={isSample && `Every sample worker's passphrase is "${SAMPLE_PASSPHRASE}".`}
          startsHere
        />
      </PlainForm>
      <Group gap="xs" ml={-8}>
        {!isSample && (
          <Button variant="subtle" size="compact-sm" onClick={() => setRecovering(true)}>
            Forgot your passphrase?
          </Button>
        )}
        <Button variant="subtle" size="compact-sm" onClick={onSwitch}>
          {isSample ? 'Leave the sample county' : 'Explore a sample county'}
        </Button>
      </Group>
    </Doorway>
  );
}
