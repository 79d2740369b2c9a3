import { Text } from '@mantine/core';
import {
  cellText,
  countInWords,
  findTotals,
  groupsOf,
  isFigure,
  type ReportOrder,
  type ReportRow,
  type ReportTable,
} from '@shared/reports';
import { type ReactElement, useMemo } from 'react';
import { type Column, DataTable, type RowGroup } from './data-table';
import { TextLink } from './links';
import { useIsHeadquarters } from './session';

/** Where a reader is in one table. */
export type Spot = { order?: ReportOrder; page?: number };

type Props = {
  label: string;
  /** Already in the order of `spot`. */
  table: ReportTable;
  pathOf(memberId: string): string;
  spot: Spot;
  onSpot(spot: Spot): void;
};

type Line = { key: string; row: ReportRow; group?: RowGroup };

function linesOf(table: ReportTable): Line[] {
  return groupsOf(table).flatMap(({ name, rows, subtotals }, place) => {
    const heading = (
      <>
        {name}{' '}
        <Text span inherit fw={400}>
          · {countInWords(rows)}
        </Text>
      </>
    );
    const footers = subtotals && table.columns.map((column, index) => cellText(subtotals[index], column));
    const group = name === undefined ? undefined : { heading, footers };
    return rows.map((row, index) => ({ key: `${place}.${index}`, row, group }));
  });
}

/** The member's name is the link to the member, or the first cell where there is no name. */
function columnsOf(table: ReportTable, pathOf: Props['pathOf'], isInOffice: boolean): Column<Line>[] {
  const totals = findTotals(table);
  const linked = Math.max(
    0,
    table.columns.findIndex(({ heading }) => heading === 'Member'),
  );
  return table.columns.map((column, index) => ({
    heading: column.heading,
    kind: isFigure(column) ? 'figure' : column.kind === 'text' ? undefined : 'tight',
    footer: cellText(totals?.[index], column),
    cell({ row: { memberId, path, cells } }) {
      const text = cellText(cells[index], column);
      const to = memberId ? pathOf(memberId) : isInOffice && path;
      return index === linked && to && text ? <TextLink to={to}>{text}</TextLink> : text;
    },
  }));
}

export function ReportTableView({ label, table, pathOf, spot, onSpot }: Props): ReactElement {
  const lines = useMemo(() => linesOf(table), [table]);
  const isInOffice = !useIsHeadquarters();
  const columns = useMemo(() => columnsOf(table, pathOf, isInOffice), [table, pathOf, isInOffice]);
  return (
    <DataTable
      label={label}
      rows={lines}
      columns={columns}
      keyOf={({ key }) => key}
      groupOf={({ group }) => group}
      order={spot.order}
      onOrder={(order) => onSpot({ order })}
      paging={[spot.page ?? 1, (page) => onSpot({ ...spot, page })]}
    />
  );
}
