import { type Columns, cellOf, columnsIn, type ImportColumn } from '@shared/imports';
import { formatDay, isDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { CellValue, ReadRow } from '@shared/tables';
import { type ReactElement, useMemo } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { Panel } from '../../components/page';
import type { Findings } from './use-import';

const LONGEST_SHOWN = 40;

function shown(cell: CellValue, { kind }: ImportColumn): string {
  if (kind === 'amount' && typeof cell === 'number') return formatMoney(cell);
  const text = String(cell ?? '');
  if (kind === 'day' && isDay(text)) return formatDay(text);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

export function RowsPanel({
  findings,
  columns,
}: {
  findings: Findings;
  columns: Columns;
}): ReactElement | null {
  const { reading, faults } = findings;
  const rows = useMemo(() => {
    const rejected = new Set(faults.flatMap(({ row, isFatal }) => (isFatal ? row : [])));
    return reading.rows.filter(({ row }) => !rejected.has(row));
  }, [reading, faults]);
  if (rows.length === 0) return null;
  const own = columnsIn(reading.layout, columns).map(
    ([key, column]): Column<ReadRow<unknown>> => ({
      heading: column.heading,
      kind: column.kind === 'amount' ? 'figure' : 'tight',
      cell: ({ value }) => shown(cellOf(value, key, column), column),
    }),
  );
  return (
    <Panel title="The sound rows, as they were understood">
      <DataTable
        label="Sound rows"
        rows={rows}
        keyOf={({ row }) => String(row)}
        columns={[{ heading: 'Row', kind: 'figure', cell: ({ row }) => row }, ...own]}
      />
    </Panel>
  );
}
