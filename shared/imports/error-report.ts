import type { Day } from '../kernel/calendar';
import { type Report, reportOf } from '../reports';
import type { Problem, TableReading } from '../tables';
import type { Columns } from './columns';
import { headingOf } from './read-import';
import type { Fates } from './run-import';

export type Fault = Problem & { isFatal: boolean; stored?: string };

/** LOC-46: read = loaded + rejected + bypassed, once every row has been reached. */
export type Tally = Record<
  'read' | 'loaded' | 'rejected' | 'bypassed' | 'inError' | 'fatal' | 'warnings',
  number
>;

/** What the reader and the commands found, in the order of the rows. */
export function faultsOf(
  { problems, doubts, layout }: TableReading<unknown>,
  fates: Fates,
  columns: Columns,
): Fault[] {
  const ofCommands = [...fates].flatMap(([row, { status, remarks }]) =>
    remarks.map(({ field, ...remark }) => ({
      ...remark,
      row,
      column: headingOf(field, columns, layout),
      isFatal: status === 'rejected',
    })),
  );
  return [
    ...problems.map((problem) => ({ ...problem, isFatal: true })),
    ...doubts.map((doubt) => ({ ...doubt, isFatal: false })),
    ...ofCommands,
  ].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
}

export function tallyOf(
  { rows, layout }: TableReading<unknown>,
  fates: Fates,
  faults: readonly Fault[],
): Tally {
  const read = layout?.rowCount ?? 0;
  const counted = { loaded: 0, bypassed: 0, rejected: read - rows.length };
  for (const { status } of fates.values()) counted[status]++;
  const fatal = faults.filter(({ isFatal }) => isFatal).length;
  const inError = new Set(faults.flatMap(({ row }) => row ?? [])).size;
  return { read, ...counted, inError, fatal, warnings: faults.length - fatal };
}

const COUNTS: Record<keyof Tally, string> = {
  read: 'Rows read',
  loaded: 'Loaded',
  rejected: 'Rejected',
  bypassed: 'Bypassed',
  inError: 'Rows with a problem',
  fatal: 'Fatal errors',
  warnings: 'Warnings',
};

/** Some rows of a file as it has them, by their numbers. */
export type Excerpt = { headings: string[]; cells: Map<number, string[]> };

export type ErrorHeading = {
  subtitle: string;
  date: Day;
  /** The place of the column that names a row. */
  keyPlace: number;
};

/** LOC-46 */
export function errorReport(
  faults: readonly Fault[],
  tally: Tally,
  { headings, cells }: Excerpt,
  { keyPlace, ...heading }: ErrorHeading,
): Report {
  const cellAt = (row: number | null, place: number): string | null =>
    cells.get(row ?? 0)?.[place]?.slice(0, 60) ?? null;
  return reportOf(faults, {
    ...heading,
    code: 'LOC-46',
    name: 'Import problems',
    columns: [
      { heading: 'Row', kind: 'count', of: ({ row }) => row },
      { heading: 'ID', kind: 'code', of: ({ row }) => cellAt(row, keyPlace) },
      { heading: 'Column', kind: 'text', of: ({ column }) => column },
      {
        heading: 'Value read',
        kind: 'text',
        of: ({ row, column }) => cellAt(row, headings.indexOf(column ?? '\0')),
      },
      { heading: 'Value stored', kind: 'text', of: ({ stored }) => stored ?? null },
      { heading: 'Cause', kind: 'text', of: ({ message }) => message.replace(/ Found ".*\.$/s, '') },
      { heading: 'Severity', kind: 'code', of: ({ isFatal }) => (isFatal ? 'Fatal' : 'Warning') },
    ],
    counts: Object.entries(COUNTS).map(([name, label]) => ({ label, count: tally[name as keyof Tally] })),
  });
}
