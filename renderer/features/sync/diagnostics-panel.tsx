import { Button, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { saveAndTell } from '../../components/files';
import { Panel } from '../../components/page';
import { useSession } from '../../components/session';
import { type Told, useWork } from '../../components/use-work';
import { describeComputer, writeDiagnostics } from './diagnostics';

export function DiagnosticsPanel(): ReactElement {
  const { store, platform, schedule } = useSession();
  const work = useWork();
  async function save(): Promise<Told> {
    const text = writeDiagnostics(store, schedule.state.get(), await describeComputer(platform));
    const name = `Countyline diagnostics ${store.snapshot().today}.json`;
    const file = { name, bytes: new TextEncoder().encode(text) };
    return saveAndTell(platform, file, 'The file is saved. Send it to whoever supports Countyline for you.');
  }
  return (
    <Panel title="Diagnostics">
      <Text size="sm">
        A small file for your IT department: versions, counts, storage, how sync stands, and what kinds of
        failure there have been since Countyline started. It holds no names, IDs or amounts.
      </Text>
      <div>
        <Button variant="default" loading={work.isBusy} onClick={() => work.start(save)}>
          Save diagnostics
        </Button>
      </div>
      {work.outcome}
    </Panel>
  );
}
