import isEqual from 'fast-deep-equal';
import type { Day } from '../kernel/calendar';
import { overlaps, type Period, periodInWords } from '../kernel/period';
import { attempt, parseOrRefuse } from '../kernel/refusal';
import { plural } from '../kernel/text';
import {
  type Layout,
  type Matching,
  type Problem,
  type ReadRow,
  readTable,
  type TableFormat,
  type TableReading,
  type WrittenTable,
} from '../tables';
import { type Columns, findColumnKey, type ImportColumn, writtenAs } from './columns';
import type { Remark } from './fate';
import { type FileKind, MOST_ROWS_PER_KEY } from './kind';

type Cells = Record<string, unknown>;

export const formatOf = (columns: Columns): TableFormat<Cells> => ({ columns, otherColumns: 'ignore' });

export const templateOf = ({ columns, row, examples }: FileKind, today: Day): WrittenTable =>
  writtenAs(
    columns(today),
    examples.map((example) => row.parse(example)),
  );

/** As the file has it or, for a column that the file lacks, as the template does. */
export function headingOf(field: string | undefined, columns: Columns, layout: Layout | null): string | null {
  const key = findColumnKey(columns, field);
  return key ? (layout?.headings[layout.matching.indexOf(key)] ?? columns[key]?.heading ?? null) : null;
}

/** The columns that a file has, in the order of the template. */
export const columnsIn = (layout: Layout | null, columns: Columns): [key: string, ImportColumn][] =>
  Object.entries(columns).filter(([key]) => layout?.matching.includes(key));

function nested(cells: Cells): Cells {
  const row: Cells = {};
  for (const [key, value] of Object.entries(cells)) {
    const path = key.split('.');
    const inner = path.slice(0, -1).reduce((outer, name) => {
      outer[name] ??= {};
      return outer[name] as Cells;
    }, row);
    inner[path.at(-1) ?? ''] = value;
  }
  return row;
}

export function byKey<Row>(rows: readonly ReadRow<Row>[], { keyOf }: FileKind<Row>): ReadRow<Row>[][] {
  const groups = new Map<string, ReadRow<Row>[]>();
  for (const row of rows) {
    const key = keyOf(row.value);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()];
}

function clashesIn<Row>(rows: ReadRow<Row>[], kind: FileKind<Row>): (Remark & { row: number })[] {
  if (rows.length <= MOST_ROWS_PER_KEY) return rows.length > 1 ? (kind.across?.(rows) ?? []) : [];
  const message = `More than ${plural(MOST_ROWS_PER_KEY, 'row')} have this ID. Check that the right column holds it.`;
  return rows.map(({ row }) => ({ row, message }));
}

/** For `across`, where a key has one row. All are rejected, since nothing tells which is right. */
export const repeatsIn = (rows: readonly ReadRow<unknown>[], field: string): (Remark & { row: number })[] =>
  rows.map(({ row }, place) => ({
    row,
    field,
    message: `Row ${rows[place === 0 ? 1 : 0]?.row} has this too. Keep one of them.`,
  }));

/** For `across`: both of two rows that share a day, since nothing tells which is right. A row given twice is no clash. */
export function overlapsIn<Row>(
  rows: readonly ReadRow<Row>[],
  field: string,
  periodOf: (row: Row) => Period | null,
  exclude: (one: Row, other: Row) => boolean = () => true,
): (Remark & { row: number })[] {
  return rows.flatMap(({ row, value }) => {
    const days = periodOf(value);
    for (const other of days ? rows : []) {
      const theirs = periodOf(other.value);
      if (
        days &&
        theirs &&
        overlaps(days, theirs) &&
        exclude(value, other.value) &&
        !isEqual(value, other.value)
      )
        return {
          row,
          field,
          message: `This overlaps row ${other.row}, which runs ${periodInWords(theirs)}. Correct the dates of one of them.`,
        };
    }
    return [];
  });
}

/** All that can be told of a file without an office's records. The app and the command line both read through this. */
export async function readImport<Row>(
  bytes: Uint8Array,
  kind: FileKind<Row>,
  today: Day,
  matching?: Matching,
): Promise<TableReading<Row>> {
  const columns = kind.columns(today);
  const table = await readTable(bytes, formatOf(columns), matching);
  const problems: Problem[] = [];
  const report = (row: number, { field, message }: Remark): void =>
    void problems.push({ row, column: headingOf(field, columns, table.layout), message });

  const understood = table.rows.flatMap(({ row, value }) => {
    const parsed = attempt(() => ({ value: parseOrRefuse(kind.row, nested(value)) }));
    if (parsed.ok) return { row, value: parsed.value };
    for (const refusal of parsed.refusals) report(row, refusal);
    return [];
  });
  for (const clash of byKey(understood, kind).flatMap((rows) => clashesIn(rows, kind)))
    report(clash.row, clash);

  const faulty = new Set(problems.map(({ row }) => row));
  return {
    ...table,
    rows: understood.filter(({ row }) => !faulty.has(row)),
    problems: [...table.problems, ...problems].sort((a, b) => (a.row ?? 0) - (b.row ?? 0)),
  };
}
