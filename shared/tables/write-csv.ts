import Papa from 'papaparse';
import { plainMoney } from '../kernel/money';
import type { CellKind, CellValue, WrittenTable } from './written-table';

/** A spreadsheet would run text that starts like a formula. The reader takes the apostrophe off again. */
const guarded = (text: string): string => (/^'*\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text);

function cellOf(value: CellValue, kind: CellKind): string {
  if (typeof value === 'number') return kind === 'amount' ? plainMoney(value) : String(value);
  return guarded(value ?? '');
}

/** UTF-8 with a byte-order mark, without which Excel garbles accents. */
export function writeCsv({ columns, rows }: WrittenTable): Uint8Array<ArrayBuffer> {
  const lines = [
    columns.map(({ heading }) => guarded(heading)),
    ...rows.map((row) => columns.map(({ kind }, index) => cellOf(row[index] ?? null, kind))),
  ];
  // Where the list separator is not a comma, unquoted text would split there, and could start a formula.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return new TextEncoder().encode(`\uFEFF${Papa.unparse(lines, { quotes })}\r\n`);
}
