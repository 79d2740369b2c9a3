import { localDay } from '@shared/kernel/calendar';
import { printJson, printMessages, printResults, visible } from '../terminal';

export type JsonOption = { json?: boolean };

/** By this computer's clock, to the minute. */
export function timeOf(instant: string): string {
  const date = new Date(instant);
  return `${localDay(date)} ${date.toTimeString().slice(0, 5)}`;
}

/** `columns` gives each heading its cell. */
export function printListing<Row>(
  { json }: JsonOption,
  rows: readonly Row[],
  columns: Record<string, (row: Row) => string | number>,
): void {
  if (json) printJson(rows);
  else if (rows.length === 0) printMessages(['There are none.']);
  else {
    const cells = rows.map((row) => Object.values(columns).map((cell) => visible(String(cell(row)))));
    const lines = [Object.keys(columns), ...cells];
    const widths = Object.keys(columns).map((_, at) =>
      Math.max(...lines.map((line) => line[at]?.length ?? 0)),
    );
    const padded = (cell: string, at: number): string => cell.padEnd(widths[at] ?? 0);
    printResults(lines.map((line) => line.map(padded).join('  ').trimEnd()));
  }
}
