import { Text } from '@mantine/core';
import type { PageRow, Transmittal } from '@shared/features/manual';
import { figureText } from '@shared/features/office';
import { addDays, dayInWords, formatDay, formatMonth } from '@shared/kernel/calendar';
import { formOn } from '@shared/kernel/forms';
import { formatPeriod } from '@shared/kernel/period';
import { seriesLabel } from '@shared/kernel/standard-names';
import type { ReactElement } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { Panel } from '../../components/page';
import { useStandards } from '../../components/session';

export const Prose = ({ children }: { children: string }): ReactElement => (
  <Text size="sm" maw="50rem" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
    {children}
  </Text>
);

/** The first column's heading names the part. */
function Part<Row>({
  rows,
  columns,
}: {
  rows: readonly Row[];
  columns: Column<NoInfer<Row>>[];
}): ReactElement | null {
  if (rows.length === 0) return null;
  return (
    <DataTable
      label={columns[0]?.heading ?? ''}
      rows={rows}
      keyOf={(row) => String(rows.indexOf(row))}
      columns={columns}
    />
  );
}

const pageColumns = (heading: string): Column<PageRow & { text?: string }>[] => [
  {
    heading,
    cell: ({ chapter, pages, text }) => (
      <>
        Chapter {chapter}, {pages.includes('-') ? 'pages' : 'page'} {pages}
        {text && <Prose>{text}</Prose>}
      </>
    ),
  },
  { heading: 'Dated', kind: 'figure', cell: ({ dated }) => formatMonth(dated) },
];

export function TransmittalDetail({ transmittal }: { transmittal: Transmittal }): ReactElement {
  const standards = useStandards();
  const { number, issued, summary, deletes, inserts, figures, forms } = transmittal;
  return (
    <Panel title={`Change ${number}, issued ${dayInWords(issued)}`}>
      <Prose>{summary}</Prose>
      <Part
        rows={figures}
        columns={[
          { heading: 'Rules and standards', cell: seriesLabel },
          { heading: 'Dates', kind: 'tight', cell: formatPeriod },
          { heading: 'Figure', kind: 'figure', cell: figureText },
        ]}
      />
      <Part rows={deletes} columns={pageColumns('Delete')} />
      <Part rows={inserts} columns={pageColumns('Insert')} />
      <Part
        rows={forms}
        columns={[
          {
            heading: 'Forms',
            cell({ purpose, effective, name }) {
              const was = formOn(purpose, addDays(effective, -1), standards);
              return name ? `${was.title}: ${name}` : `${was.name} is retired`;
            },
          },
          { heading: 'From', kind: 'figure', cell: ({ effective }) => formatDay(effective) },
        ]}
      />
    </Panel>
  );
}
