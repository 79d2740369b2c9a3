import type { Day } from '../kernel/calendar';
import { type Matching, openTable, WHAT_IS_WRONG, type WrittenTable } from '../tables';
import type { Columns } from './columns';
import type { Excerpt, Fault } from './error-report';
import type { FileKind } from './kind';
import { formatOf } from './read-import';

/** Only for a file that has been read without a problem of the whole. */
export async function excerptOf(
  bytes: Uint8Array,
  { columns }: FileKind,
  today: Day,
  rows: readonly number[],
): Promise<Excerpt> {
  const { grid, header } = await openTable(bytes, formatOf(columns(today)));
  return { headings: header.headings, cells: new Map(rows.map((row) => [row, grid[row - 1] ?? []])) };
}

/** The rejected rows as text, each with its causes, under headings that need no matching when it is loaded again. */
export function rowsToCorrect(
  faults: readonly Fault[],
  { headings, cells }: Excerpt,
  matching: Matching,
  columns: Columns,
): WrittenTable {
  const causes = new Map<number, string[]>();
  for (const { row, column, message, isFatal } of faults) {
    if (row && isFatal)
      causes.set(row, [...(causes.get(row) ?? []), column ? `${column}: ${message}` : message]);
  }
  const width = [...causes.keys()].reduce(
    (most, row) => Math.max(most, cells.get(row)?.length ?? 0),
    headings.length,
  );
  const places = Array.from({ length: width }, (_, place) => place).filter(
    (place) => headings[place] !== WHAT_IS_WRONG,
  );
  const headingAt = (place: number): string => {
    const [own, matched] = [headings[place], columns[matching[place] ?? '']];
    // Its own heading might be taken for a column that the person chose not to use.
    return matched?.heading ?? (own ? `Not used: ${own.replace(/^Not used: /, '')}` : '');
  };
  return {
    columns: [WHAT_IS_WRONG, ...places.map(headingAt)].map((heading) => ({ heading, kind: 'text' })),
    rows: [...causes].map(([row, all]) => [
      all.join(' '),
      ...places.map((place) => cells.get(row)?.[place] ?? ''),
    ]),
  };
}
