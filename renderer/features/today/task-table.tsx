import { Text } from '@mantine/core';
import { type Day, dayInWords, daysBetween, formatDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { plural } from '@shared/kernel/text';
import type { ReactElement, ReactNode } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { workerName } from '../../components/history-list';
import { TextLink } from '../../components/links';
import { useSnapshot } from '../../components/session';
import { Tag } from '../../components/tone';
import type { Row } from './agenda';
import { SOON_DAYS } from './choice';

export const workersOf = ({ workerIds = [] }: Row, reference: Records): string =>
  [...new Set(workerIds)].map((id) => workerName(reference, id)).join(', ');

const Dimmed = ({ children }: { children: ReactNode }): ReactElement => (
  <Text span inherit c="dimmed">
    {children}
  </Text>
);

function Deadline({ row: { due, from }, today }: { row: Row; today: Day }): ReactNode {
  if (!due) return from && <Dimmed>From {formatDay(from)}</Dimmed>;
  const days = daysBetween(today, due);
  if (days < 0) return <Tag tone="problem">{plural(-days, 'day')} late</Tag>;
  if (days <= SOON_DAYS)
    return <Tag tone="caution">{days === 0 ? 'Today' : `In ${plural(days, 'day')}`}</Tag>;
  return formatDay(due);
}

/** A task that comes up on its deadline is worded for that day, and may never arise. */
export const textOf = ({ text, due, from }: Row): string =>
  from && (!due || from === due) ? `If nothing changes by ${dayInWords(from)}: ${text}` : text;

export function TaskTable({
  rows,
  namesWorkers,
}: {
  rows: readonly Row[];
  namesWorkers: boolean;
}): ReactElement {
  const { today, reference } = useSnapshot();
  const worker: Column<Row> = {
    heading: 'Worker',
    kind: 'tight',
    cell: (row) => <Dimmed>{workersOf(row, reference)}</Dimmed>,
  };
  return (
    <DataTable
      label="Tasks"
      rows={rows}
      keyOf={({ id }) => id}
      columns={[
        { heading: 'Due', kind: 'tight', cell: (row) => <Deadline row={row} today={today} /> },
        { heading: 'Member', kind: 'tight', cell: ({ to, name }) => <TextLink to={to}>{name}</TextLink> },
        { heading: 'What', cell: textOf },
        { heading: 'Kind', kind: 'tight', cell: ({ group }) => <Dimmed>{group}</Dimmed> },
        ...(namesWorkers ? [worker] : []),
      ]}
    />
  );
}
