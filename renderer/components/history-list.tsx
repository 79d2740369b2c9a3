import { List, Text } from '@mantine/core';
import { catalog } from '@shared/features';
import { formatDay } from '@shared/kernel/calendar';
import type { Change } from '@shared/kernel/changes';
import { workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useCallback } from 'react';
import type { NumberedEntry } from '../store';
import { DataTable } from './data-table';
import { describeChange } from './describe-change';
import { useSession } from './session';
import { useLive } from './use-loaded';

const time = new Intl.DateTimeFormat('en-US', { timeStyle: 'short' });

export const whenOf = ({ day, at }: NumberedEntry): string =>
  `${formatDay(day)} ${time.format(new Date(at))}`;
export const titleOf = ({ name }: NumberedEntry): string => catalog.commands.get(name)?.title ?? name;
export const workerName = (records: Records, id: string): string =>
  records.find(workerKind, id)?.name ?? 'Unknown';

function Changes({ changes, records }: { changes: Change[]; records: Records }): ReactElement | null {
  const lines = [...new Set(changes.flatMap((change) => describeChange(change, records)))];
  if (lines.length === 0) return null;
  return (
    <List size="sm" listStyleType="none" p={0} style={{ overflowWrap: 'anywhere' }}>
      {lines.map((line) => (
        <List.Item key={line}>{line}</List.Item>
      ))}
    </List>
  );
}

type Props = { subject: string; records: Records; withLooks?: boolean };

/** The log of one subject, which is its history and its audit trail. */
export function HistoryList({ subject, records, withLooks = true }: Props): ReactElement | null {
  const { store } = useSession();
  const entries = useLive(
    subject,
    useCallback(() => store.history(subject), [store, subject]),
  );
  if (!entries) return null;
  return (
    <DataTable
      label="History"
      rows={entries.filter(({ changes }) => withLooks || changes.length > 0)}
      keyOf={({ id }) => id}
      columns={[
        { heading: 'When', kind: 'tight', cell: whenOf },
        { heading: 'Who', kind: 'tight', cell: ({ workerId }) => workerName(records, workerId) },
        {
          heading: 'What',
          cell: (entry) => (
            <>
              <Text size="sm" fw={entry.changes.length > 0 ? 700 : 400}>
                {titleOf(entry)}
              </Text>
              <Changes changes={entry.changes} records={records} />
            </>
          ),
        },
      ]}
    />
  );
}
