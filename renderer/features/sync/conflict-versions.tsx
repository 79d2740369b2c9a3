import { SimpleGrid, Text } from '@mantine/core';
import { catalog } from '@shared/features';
import { basisOf, describeEntry } from '@shared/kernel/describe-change';
import type { LogEntry } from '@shared/kernel/log-entry';
import type { Records } from '@shared/kernel/records';
import { capitalized, plural } from '@shared/kernel/text';
import type { HistoryLine } from '@shared/sync/view';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { ChangeLines, titleOf, whenOf } from '../../components/history-list';
import { Panel } from '../../components/page';
import { changesUnseen, fieldVersions } from './both-versions';

const MOST_SHOWN = 4;

const linesOf = (entry: LogEntry, records: Records): string[] => [
  ...basisOf(entry, records, catalog),
  ...describeEntry(entry, records, catalog),
];

/** What differs from `against` is in bold. */
function Entry({
  entry,
  against,
  records,
}: {
  entry: LogEntry;
  against: LogEntry[];
  records: Records;
}): ReactElement {
  const others = against.length > 0 ? against.flatMap((other) => linesOf(other, records)) : undefined;
  return (
    <div>
      <Text size="sm" fw={700}>
        {titleOf(entry)}
      </Text>
      <Text size="sm" c="dimmed" mb={4}>
        {entry.workerName}, {whenOf(entry)}
      </Text>
      <ChangeLines lines={linesOf(entry, records)} others={others} />
    </div>
  );
}

type Props = { entry: LogEntry; history: readonly HistoryLine[]; records: Records };

export function ConflictVersions({ entry, history, records }: Props): ReactElement {
  const [unseen, fields] = [changesUnseen(entry, history), fieldVersions(entry, records)];
  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Panel title="The change that was set aside">
          <Entry entry={entry} against={unseen} records={records} />
        </Panel>
        <Panel title="What stands instead">
          {unseen.length === 0 && <Text size="sm">Nobody else has changed this record meanwhile.</Text>}
          {unseen.length > MOST_SHOWN && (
            <Text size="sm" c="dimmed">
              The history has {plural(unseen.length - MOST_SHOWN, 'earlier change')}.
            </Text>
          )}
          {unseen.slice(-MOST_SHOWN).map((other) => (
            <Entry key={other.id} entry={other} against={[entry]} records={records} />
          ))}
        </Panel>
      </SimpleGrid>
      {fields.length > 0 && (
        <Panel title="Field by field">
          <DataTable
            label="Field by field"
            rows={fields}
            keyOf={({ key }) => key}
            columns={[
              { heading: 'Field', cell: ({ field }) => capitalized(field) },
              { heading: 'Before', cell: ({ before }) => before },
              { heading: 'Set aside', cell: ({ setAside }) => setAside },
              {
                heading: 'On file now',
                cell: ({ onFile, before }) => (onFile === before ? onFile : <b>{onFile}</b>),
              },
            ]}
          />
        </Panel>
      )}
    </>
  );
}
