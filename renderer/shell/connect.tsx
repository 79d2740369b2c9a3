import { Button } from '@mantine/core';
import type { Office } from '@shared/kernel/office';
import type { Platform } from '@shared/platform';
import { checkCode, type Invitation } from '@shared/sync/protocol';
import { type ReactElement, useState } from 'react';
import { useSearchParams } from 'react-router';
import { ConnectionForm } from '../components/connection-form';
import { checkNewPassphrase, NewPassphraseFields, PlainForm, textOf } from '../components/form';
import { RecoveryKeyForm } from '../components/recovery-key-form';
import { type Connection, newRecoveryKey, StoreError } from '../store';
import { call } from '../sync';
import { Doorway } from './doorway';
import { SetUp, type SetUpProps } from './set-up';

type Invited = Invitation & { connection: Connection };

type JoinProps = SetUpProps & {
  office: Office;
  worker: { id: string; name: string };
  connection: Connection;
};

/** A further workstation of an office that headquarters knows. */
function Join({
  workstation,
  platform,
  office,
  worker,
  connection,
  onOpen,
  onBack,
}: JoinProps): ReactElement {
  const [recoveryKey] = useState(newRecoveryKey);
  const [passphrase, setPassphrase] = useState<string>();
  if (passphrase === undefined) {
    return (
      <Doorway
        title={`Welcome, ${worker.name}`}
        lead={`This workstation joins ${office.name}. Choose the passphrase that unlocks it, with or without a line.`}
        width={640}
      >
        <PlainForm
          label="Choose a passphrase"
          submitLabel="Continue"
          check={checkNewPassphrase}
          onSubmit={(values) => setPassphrase(textOf(values.passphrase))}
          otherActions={
            <Button variant="default" onClick={onBack}>
              Back
            </Button>
          }
        >
          <NewPassphraseFields label="Passphrase" />
        </PlainForm>
      </Doorway>
    );
  }
  async function finish(chosen: string): Promise<void> {
    const workers = [{ workerId: worker.id, name: worker.name, passphrase: chosen }];
    await workstation.setUp({ officeId: office.id, log: [], workers, recoveryKey, syncs: true, connection });
    onOpen(await workstation.unlock(worker.id, chosen), false);
  }
  return (
    <Doorway title="Keep the recovery key" lead="Each workstation has its own." width={640}>
      <RecoveryKeyForm
        recoveryKey={recoveryKey}
        office={office}
        platform={platform}
        submitLabel="Finish"
        onKept={() => finish(passphrase)}
        onBack={() => setPassphrase(undefined)}
      />
    </Doorway>
  );
}

async function invitedBy(connection: Connection, { http }: Platform): Promise<Invited> {
  const invitation = await call({ http, address: connection.address ?? '' }, checkCode, {
    code: connection.proof ?? '',
  });
  if (invitation.office && !invitation.worker)
    throw new StoreError(
      'This code only connects a workstation that already holds the office. Ask for one that names you.',
    );
  return { ...invitation, connection };
}

/** The code is used up only by the first sync, so leaving half way costs nothing. */
export function Connect(props: SetUpProps): ReactElement {
  const [invited, setInvited] = useState<Invited>();
  const [link] = useSearchParams();
  const onBack = (): void => setInvited(undefined);
  if (invited?.office && invited.worker)
    return <Join {...props} {...invited} office={invited.office} worker={invited.worker} onBack={onBack} />;
  if (invited)
    return <SetUp {...props} knownAs={invited.officeId} connection={invited.connection} onBack={onBack} />;
  return (
    <Doorway
      title="Connect to headquarters"
      lead="This needs the line once. After that you can work without it."
      width={560}
    >
      <ConnectionForm
        platform={props.platform}
        initial={{ code: link.get('code'), name: link.get('name') }}
        mayGoByFile={false}
        submitLabel="Continue"
        onSubmit={async (connection) => setInvited(await invitedBy(connection, props.platform))}
        otherActions={
          <Button variant="default" onClick={props.onBack}>
            Back
          </Button>
        }
      />
    </Doorway>
  );
}
