import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { formatInstant } from '../../components/instants';
import { Empty, Panel } from '../../components/page';
import { useStanding } from '../../components/session';
import { Tag } from '../../components/tone';
import type { BatchReport } from '../../store';

const figure = (count: number): string => (count > 0 ? count.toLocaleString('en-US') : '–');

function Outcome({ accepted, setAside, passedOn, wasRestored }: BatchReport): ReactElement {
  return (
    <Group gap={4}>
      {wasRestored && <Tag tone="caution">Headquarters was restored: what it lost is sent again</Tag>}
      {accepted > 0 && <Tag tone="good">{figure(accepted)} accepted</Tag>}
      {setAside > 0 && <Tag tone="caution">{figure(setAside)} set aside</Tag>}
      {passedOn > 0 && <Tag>{figure(passedOn)} passed to the member's new office</Tag>}
    </Group>
  );
}

export function BatchesPanel(): ReactElement {
  const { batches } = useStanding().progress;
  return (
    <Panel title="Latest batches">
      {batches.length === 0 ? (
        <Empty>No batch has gone to headquarters or come from it yet.</Empty>
      ) : (
        <>
          <DataTable
            label="Latest batches"
            rows={batches}
            keyOf={({ round }) => String(round)}
            columns={[
              { heading: 'When', kind: 'tight', cell: ({ at }) => formatInstant(at) },
              { heading: 'By', kind: 'tight', cell: ({ isByFile }) => (isByFile ? 'File' : 'Line') },
              { heading: 'Fetched', kind: 'figure', cell: ({ received }) => figure(received) },
              {
                heading: 'Sent',
                kind: 'figure',
                cell: ({ accepted, setAside, passedOn }) => figure(accepted + setAside + passedOn),
              },
              { heading: 'Outcome', cell: (batch) => <Outcome {...batch} /> },
            ]}
          />
          <Text size="sm" c="dimmed">
            These count every entry in the history, so opening a member counts too.
          </Text>
        </>
      )}
    </Panel>
  );
}
