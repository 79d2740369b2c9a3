import { Stack, Text } from '@mantine/core';
import { recordKeyEvent } from '@shared/features/access';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import { PlainForm, SecretField, textOf } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import { RecoveryKeyForm } from '../../components/recovery-key-form';
import { useMay, useOffice, useSession, useWorker } from '../../components/session';
import { announce, useRun } from '../../components/use-run';
import { newRecoveryKey } from '../../store';
import { PassphraseForm } from './passphrase-form';
import { useSettingsDetail } from './settings-page';

const HERE = '/settings/passphrase';

function NewRecoveryKey(): ReactElement {
  const { keys, store, platform } = useSession();
  const { workerId, officeId } = store;
  const [office, run, navigate] = [useOffice(), useRun(), useNavigate()];
  const [made, setMade] = useState<{ passphrase: string; recoveryKey: string }>();
  if (!made) {
    return (
      <PlainForm
        label="Confirm that it is you"
        submitLabel="Show the new key"
        onSubmit={async (values) => {
          const passphrase = textOf(values.passphrase);
          await keys.dataKey({ workerId, passphrase });
          setMade({ passphrase, recoveryKey: newRecoveryKey() });
        }}
        otherActions={
          <LinkButton to={HERE} variant="default">
            Cancel
          </LinkButton>
        }
      >
        <SecretField name="passphrase" label="Your passphrase" />
      </PlainForm>
    );
  }
  return (
    <RecoveryKeyForm
      recoveryKey={made.recoveryKey}
      office={office}
      platform={platform}
      submitLabel="Replace the old key"
      onBack={() => navigate(HERE)}
      onKept={async () => {
        await keys.setRecoveryKey({ workerId, passphrase: made.passphrase }, made.recoveryKey);
        await run(recordKeyEvent, { officeId, workerId, what: 'recovery-key' });
        announce('The old recovery key no longer works.');
        navigate(HERE);
      }}
    />
  );
}

export function SecuritySettings(): ReactElement {
  const { isSample } = useSession();
  const [worker, detail] = [useWorker(), useSettingsDetail()];
  const mayManage = useMay('office.manage') && !isSample;
  if (mayManage && detail === 'recovery-key') {
    return (
      <Stack maw="40rem">
        <Panel title="Make a new recovery key">
          <NewRecoveryKey />
        </Panel>
      </Stack>
    );
  }
  return (
    <Stack gap="sm" maw="36rem">
      <PassphraseForm worker={worker} />
      {mayManage && (
        <Panel
          title="Recovery key"
          actions={
            <LinkButton to={`${HERE}/recovery-key`} variant="default" size="xs">
              Make a new one
            </LinkButton>
          }
        >
          <Text size="sm">If the printed key is lost, or someone may have seen it, replace it.</Text>
        </Panel>
      )}
    </Stack>
  );
}
