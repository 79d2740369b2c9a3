import { Group } from '@mantine/core';
import { hospitalStaysOf } from '@shared/features/level-of-care';
import { daysBetween } from '@shared/kernel/calendar';
import { formatPeriod } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import type { Bar, MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';

export const hospitalBars = (records: Records): Bar[] =>
  hospitalStaysOf(records).map(({ begin, end, hospital }) => ({
    begin,
    end,
    label: hospital || 'In hospital',
    tone: 'normal',
  }));

export function HospitalPanel({ memberId, records }: MemberProps): ReactElement | null {
  const today = useToday();
  const stays = hospitalStaysOf(records).reverse();
  if (stays.length === 0) return null;
  return (
    <Panel title="Hospital stays">
      <DataTable
        label="Hospital stays"
        rows={stays}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'Dates', kind: 'tight', cell: formatPeriod },
          { heading: 'Days', kind: 'figure', cell: ({ begin, end }) => daysBetween(begin, end ?? today) + 1 },
          { heading: 'Hospital', cell: ({ hospital }) => hospital },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: ({ id, end }) => (
              <Group gap={4} justify="flex-end" wrap="nowrap">
                {!end && <FormButton {...ROW_BUTTON} memberId={memberId} form="back-from-hospital" />}
                <FormButton {...ROW_BUTTON} memberId={memberId} form="correct-hospital-stay" recordId={id} />
                <FormButton {...ROW_BUTTON} memberId={memberId} form="void-hospital-stay" recordId={id} />
              </Group>
            ),
          },
        ]}
      />
    </Panel>
  );
}
