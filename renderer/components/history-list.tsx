import { List, Text } from '@mantine/core';
import { catalog } from '@shared/features';
import { formatDay } from '@shared/kernel/calendar';
import { describeEntry } from '@shared/kernel/describe-change';
import type { LogEntry } from '@shared/kernel/log-entry';
import { workerKind } from '@shared/kernel/office';
import type { Records } from '@shared/kernel/records';
import type { HistoryLine } from '@shared/sync/view';
import { type ReactElement, useCallback } from 'react';
import { DataTable } from './data-table';
import { formatTime } from './instants';
import { useSession, useStanding } from './session';
import { Tag } from './tone';
import { useLive } from './use-loaded';

export const whenOf = ({ day, at }: LogEntry): string => `${formatDay(day)} ${formatTime(at)}`;
export const titleOf = ({ name }: LogEntry): string => catalog.commands.get(name)?.title ?? name;
export const workerName = (records: Records, id: string): string =>
  records.find(workerKind, id)?.name ?? 'Unknown';

/** What a command changed, a record to a line. Those that `others` lack stand out. */
export function ChangeLines({
  lines,
  others = lines,
}: {
  lines: string[];
  others?: string[];
}): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <List size="sm" listStyleType="none" p={0} style={{ overflowWrap: 'anywhere' }}>
      {lines.map((line) => (
        <List.Item key={line}>{others.includes(line) ? line : <b>{line}</b>}</List.Item>
      ))}
    </List>
  );
}

function StandingTag({ entry, objection, version }: HistoryLine): ReactElement | null {
  const isConnected = useStanding().link.connection !== null;
  if (objection?.cause === 'repeat') return <Tag>Set aside: someone else had done it</Tag>;
  if (objection) return <Tag tone="caution">Set aside: it does not count</Tag>;
  if (entry.resolves) return <Tag>Settles a conflict</Tag>;
  return isConnected && version === null && entry.changes.length > 0 ? <Tag>Waiting to be sent</Tag> : null;
}

type Props = { subject: string; records: Records; withLooks?: boolean };

/** The log of one subject, which is its history and its audit trail. */
export function HistoryList({ subject, records, withLooks = true }: Props): ReactElement | null {
  const { store } = useSession();
  const view = useLive(
    subject,
    useCallback(() => store.view(subject), [store, subject]),
  );
  if (!view) return null;
  return (
    <DataTable
      label="History"
      rows={view.history
        .filter(({ entry }) => withLooks || entry.changes.length > 0 || entry.resolves)
        .reverse()}
      keyOf={({ entry }) => entry.id}
      isFaded={({ objection }) => objection !== null}
      columns={[
        { heading: 'When', kind: 'tight', cell: ({ entry }) => whenOf(entry) },
        { heading: 'Who', kind: 'tight', cell: ({ entry }) => entry.workerName },
        {
          heading: 'What',
          cell: (line) => (
            <>
              <Text size="sm" fw={line.entry.changes.length > 0 ? 700 : 400}>
                {titleOf(line.entry)} <StandingTag {...line} />
              </Text>
              <ChangeLines lines={describeEntry(line.entry, records, catalog)} />
            </>
          ),
        },
      ]}
    />
  );
}
