import { Button, Group, Text } from '@mantine/core';
import { recordKeyEvent } from '@shared/features/access';
import { enroll } from '@shared/sync/protocol';
import { newSecret } from '@shared/sync/secrets';
import { type ReactElement, useState } from 'react';
import { v7 as newId } from 'uuid';
import {
  AddressField,
  addressFindings,
  addressIn,
  ConnectionForm,
  ownAddress,
} from '../../components/connection-form';
import { Facts } from '../../components/facts';
import { PlainForm } from '../../components/form';
import { Panel } from '../../components/page';
import { useSession, useStanding } from '../../components/session';
import { announce } from '../../components/use-run';
import type { Connection } from '../../store';
import { call } from '../../sync';

type Step = 'code' | 'address';

const newIdentity = (): { deviceId: string; secret: string } => ({ deviceId: newId(), secret: newSecret() });

function useConnecting(onDone: () => void): (connection: Connection, isNew: boolean) => Promise<void> {
  const { store, platform, schedule } = useSession();
  const { officeId, workerId, replica } = store;
  // A second try after a lost reply must be the same workstation, or it would find its code used.
  const [identity, setIdentity] = useState(newIdentity);
  return async (entered, isNew) => {
    const connection = isNew ? { ...entered, secret: identity.secret } : entered;
    const { address, proof, name, secret } = connection;
    const deviceId = isNew ? identity.deviceId : undefined;
    // Where there is a line, a wrong code is found out before it replaces a connection that works.
    if (address && proof && deviceId)
      await call({ http: platform.http, address }, enroll, { proof, deviceId, secret, name, officeId });
    await replica.setLink(connection, deviceId);
    setIdentity(newIdentity());
    // It is refused only where the office's records have yet to come, and headquarters logs the enrollment.
    await store.run(recordKeyEvent, { officeId, workerId, what: 'connection' });
    announce(address ? 'Saved. Syncing now.' : 'Saved. Now save a file for headquarters.');
    void schedule.syncNow();
    onDone();
  };
}

export function ConnectionPanel({ mayChange }: { mayChange: boolean }): ReactElement {
  const { platform } = useSession();
  const { connection } = useStanding().link;
  const [step, setStep] = useState<Step>();
  const connect = useConnecting(() => setStep(undefined));
  const initial = {
    address: ownAddress(platform) ?? connection?.address,
    name: connection?.name,
    isByFile: connection?.address === null,
  };
  const cancel = (
    <Button variant="default" onClick={() => setStep(undefined)}>
      Cancel
    </Button>
  );
  if (step === 'code') {
    return (
      <Panel title="Connect to headquarters">
        <Text size="sm">
          Everything on this workstation is kept, and whatever headquarters lacks is sent.
        </Text>
        <ConnectionForm
          platform={platform}
          initial={initial}
          mayGoByFile
          submitLabel="Connect"
          onSubmit={(entered) => connect(entered, true)}
          otherActions={cancel}
        />
      </Panel>
    );
  }
  if (step === 'address' && connection) {
    return (
      <Panel title="Change the way to headquarters">
        <PlainForm
          label="Change the way to headquarters"
          submitLabel="Save"
          initial={initial}
          check={addressFindings}
          onSubmit={(values) => connect({ ...connection, address: addressIn(values) }, false)}
          otherActions={cancel}
        >
          <AddressField platform={platform} mayGoByFile />
        </PlainForm>
      </Panel>
    );
  }
  return (
    <Panel title="Connection">
      {connection ? (
        <Facts
          facts={[
            ['Workstation', connection.name],
            ['Headquarters', connection.address ?? 'By file'],
          ]}
        />
      ) : (
        <Text size="sm">
          Ask headquarters for an enrollment code. They then take over the office's workers and all of its
          work so far.
        </Text>
      )}
      {mayChange ? (
        <Group gap="xs">
          <Button variant={connection ? 'default' : 'filled'} onClick={() => setStep('code')}>
            {connection ? 'Connect again with a new code' : 'Connect to headquarters'}
          </Button>
          {connection && (
            <Button variant="default" onClick={() => setStep('address')}>
              Change the way to headquarters
            </Button>
          )}
        </Group>
      ) : (
        <Text size="sm" c="dimmed">
          A supervisor can change this.
        </Text>
      )}
    </Panel>
  );
}
