import { addSystemKey, listOffices } from '@shared/sync/administration';
import { type ReactElement, useState } from 'react';
import { PlainForm, refusalsOf, TextField, textOf } from '../../components/form';
import { Empty, Panel } from '../../components/page';
import { useMay, useSession } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Asked } from './asked';
import { DevicesTable } from './devices-table';
import { ShownOnce } from './shown-once';

function NewKey({ onMade }: { onMade(): void }): ReactElement {
  const { client } = useSession();
  const [key, setKey] = useState<string>();
  return (
    <Panel title="Make a key">
      {key ? (
        <ShownOnce label="The key" secret={key} onDone={() => setKey(undefined)}>
          Whoever has it can look up any member's patient pay, and nothing else. The API is described at
          /openapi.json.
        </ShownOnce>
      ) : (
        <PlainForm
          label="Make a key"
          submitLabel="Make the key"
          check={(values) => refusalsOf(addSystemKey.input, values)}
          onSubmit={async ({ name }) => {
            setKey((await client.ask(addSystemKey, { name: textOf(name) })).key);
            onMade();
          }}
        >
          <TextField
            name="name"
            label="The system's name"
            hint="The audit trail shows it beside each look-up."
          />
        </PlainForm>
      )}
    </Panel>
  );
}

export function KeysTab(): ReactElement {
  const mayManage = useMay('statewide.manage');
  return (
    <Asked endpoint={listOffices} input={{}}>
      {({ devices }, askAgain) => {
        const keys = devices.filter(({ purpose }) => purpose === 'system');
        return (
          <SideBySide detail={mayManage && <NewKey onMade={askAgain} />}>
            <Panel title="Keys for other systems">
              {keys.length > 0 ? (
                <DevicesTable label="Keys" devices={keys} onChange={askAgain} />
              ) : (
                <Empty>No system has a key. With one, the claims system can look up patient pay.</Empty>
              )}
            </Panel>
          </SideBySide>
        );
      }}
    </Asked>
  );
}
