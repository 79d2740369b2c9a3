import { sum } from '../kernel/money';
import { plural } from '../kernel/text';
import type { CellValue } from '../tables';
import type { ReportRow, ReportTable } from './report';

export type ReportOrder = { column: number; isDescending: boolean };

/** A break of a report. A table without groups is one, with no name. */
export type ReportGroup = { name?: string; rows: ReportRow[]; subtotals?: CellValue[] };

/** Splits a list wherever the key changes. */
export function runsOf<Row, Key>(
  rows: readonly Row[],
  keyOf: (row: Row) => Key,
): { key: Key; rows: Row[] }[] {
  const runs: { key: Key; rows: Row[] }[] = [];
  for (const row of rows) {
    const [key, last] = [keyOf(row), runs.at(-1)];
    if (last && last.key === key) last.rows.push(row);
    else runs.push({ key, rows: [row] });
  }
  return runs;
}

/** The last line of a table that has totals. A column of empty cells has none, since no amount is not zero. */
export function findTotals({ columns, rows }: ReportTable, label = 'Total'): CellValue[] | undefined {
  if (rows.length === 0 || !columns.some(({ isTotalled }) => isTotalled)) return undefined;
  return columns.map(({ isTotalled }, index) => {
    if (!isTotalled) return index === 0 ? label : null;
    const figures = rows.map(({ cells }) => cells[index]).filter((cell) => typeof cell === 'number');
    return figures.length > 0 ? sum(figures) : null;
  });
}

export function groupsOf({ columns, rows }: ReportTable): ReportGroup[] {
  return runsOf(rows, ({ group }) => group).map(({ key: name, rows }) => ({
    name,
    rows,
    subtotals: name === undefined ? undefined : findTotals({ columns, rows }, 'Subtotal'),
  }));
}

/** "3 members", "3 members, 5 rows" or "5 rows". */
export function countInWords(rows: readonly ReportRow[]): string {
  const members = new Set(rows.flatMap(({ memberId }) => memberId ?? [])).size;
  if (members === 0) return plural(rows.length, 'row');
  return plural(members, 'member') + (members === rows.length ? '' : `, ${plural(rows.length, 'row')}`);
}

const alphabet = new Intl.Collator('en-US', { numeric: true });

/** "Lee, Zed" comes before "Lee Smith, Ann". A comma sorts after a space or a hyphen, and a tab before both. */
export const asInDirectory = (one: string, other: string): number =>
  alphabet.compare(one.replace(',', '\t'), other.replace(',', '\t'));

/** Rows stay in their groups. Empty cells come last in either direction, and equal ones keep their order. */
export function inOrder<Table extends ReportTable>(
  table: Table,
  { column, isDescending }: ReportOrder,
): Table {
  const isEmpty = (value: CellValue): boolean => value === null || value === '';
  function compare(one: ReportRow, other: ReportRow): number {
    const [first, second] = [one.cells[column] ?? null, other.cells[column] ?? null];
    if (isEmpty(first) || isEmpty(second)) return Number(isEmpty(first)) - Number(isEmpty(second));
    const rising =
      typeof first === 'number' && typeof second === 'number'
        ? first - second
        : asInDirectory(String(first), String(second));
    return isDescending ? -rising : rising;
  }
  const runs = runsOf(table.rows, ({ group }) => group);
  return { ...table, rows: runs.flatMap(({ rows }) => rows.sort(compare)) };
}
