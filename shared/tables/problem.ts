const LONGEST_QUOTE = 60;

/** `row` is the number that a spreadsheet shows. A problem of the whole file has no row. */
export type Problem = { row: number | null; column: string | null; message: string };

/** Ends the reading of a file. It never leaves `readTable`, which turns it into a problem. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly row: number | null = null,
  ) {
    super(message);
  }
}

/** A value from a file, short enough for a message. */
export function quoted(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** `Row 7, column "New benefit": An amount cannot be negative. Found "-5".` */
export function problemInWords({ row, column, message }: Problem): string {
  if (row === null) return message;
  return `Row ${row}${column === null ? '' : `, column ${quoted(column)}`}: ${message}`;
}
