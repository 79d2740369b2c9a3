import { VERIFICATION_STATUSES, type Verification } from '@shared/features/applications';
import { personName, personsOf } from '@shared/features/cases';
import { formatDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';

const TONES = { requested: 'caution', received: 'good', waived: 'plain', 'not-provided': 'problem' } as const;

type Props = { label: string; rows: readonly Verification[]; records: Records };

export function ProofsTable({ label, rows, records }: Props): ReactElement | null {
  const today = useToday();
  if (rows.length === 0) return null;
  const person: Column<Verification> = {
    heading: 'For',
    cell: ({ personId }) => personName(records, personId),
  };
  return (
    <DataTable
      label={label}
      rows={rows}
      keyOf={({ id }) => id}
      columns={[
        { heading: 'Proof', cell: (each) => each.label },
        ...(personsOf(records).length > 1 ? [person] : []),
        {
          heading: 'Status',
          kind: 'tight',
          cell: ({ status, due }) =>
            status === 'requested' && due && due < today ? (
              <Tag tone="problem">Overdue</Tag>
            ) : (
              <Tag tone={TONES[status]}>{VERIFICATION_STATUSES[status]}</Tag>
            ),
        },
        { heading: 'Asked', kind: 'tight', cell: ({ requested }) => requested && formatDay(requested) },
        { heading: 'Due', kind: 'tight', cell: ({ due }) => due && formatDay(due) },
        { heading: 'Received', kind: 'tight', cell: ({ received }) => received && formatDay(received) },
        { heading: 'Shown by', cell: ({ proof }) => proof },
      ]}
    />
  );
}
