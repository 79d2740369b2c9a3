import { listInWords } from '../kernel/text';
import type { TableFormat } from './columns';
import { findDayFirst } from './day-order';
import { decodeText, headOf } from './decode-text';
import { type Grid, isBlank } from './grid';
import {
  findHeader,
  fitOf,
  type Header,
  headerProblems,
  isRowOfTable,
  missingColumns,
  otherHeadings,
  rematched,
} from './header';
import { MOST_BYTES, MOST_COLUMNS, MOST_MEGABYTES, MOST_ROWS, tooMany } from './limits';
import { type Problem, quoted, Unreadable } from './problem';
import { readCsv } from './read-csv';
import { type ReadRow, readRows } from './read-rows';
import { readWorkbook } from './read-workbook';

export type TableReading<Row> = {
  /** The rows that have no problem. */
  rows: ReadRow<Row>[];
  problems: Problem[];
  /** What was assumed or left out, for the person to check. */
  notes: string[];
  /** The same for single cells, of rows that were read. */
  doubts: Problem[];
  /** Null for a file that could not be opened. */
  layout: Layout | null;
  /** The problems are with the file as a whole or its headings, so that no row was judged. */
  isRefused?: true;
};

/** For each heading of a file, the key of the column that it means. */
export type Matching = Header['keys'];

/** `examples` has a value from under each heading. */
export type Layout = { headings: string[]; matching: Matching; examples: string[]; rowCount: number };

/** Every cell of a file as text, and where its headings are. */
export type OpenTable = Found & { header: Header };

const EXAMPLE_ROWS = 20;

type Found = { grid: Grid; notes: string[] };

const ZIP = '504b0304';
/** The container of Excel 97 to 2003, and of any workbook that has a password. */
const OLD_OFFICE = 'd0cf11e0';
const SAVE_AGAIN = 'Open it in Excel, and save it as an Excel Workbook (.xlsx) or as CSV.';

export const isWorkbook = (bytes: Uint8Array): boolean => [ZIP, OLD_OFFICE].includes(headOf(bytes));

async function fromWorkbook<Row>(bytes: Uint8Array, format: TableFormat<Row>): Promise<Found> {
  const sheets = (await readWorkbook(bytes))
    .filter(({ grid }) => !grid.every(isBlank))
    .map((sheet) => ({ ...sheet, header: findHeader(sheet.grid, format) }))
    .sort((one, other) => other.header.matched - one.header.matched);
  const fitting = sheets.filter(({ header }) => missingColumns(header, format).length === 0);
  if (fitting.length > 1) {
    const names = listInWords(fitting.map(({ name }) => quoted(name)));
    throw new Unreadable(
      `The sheets ${names} have the same columns. Put the rows on one, and remove the rest.`,
    );
  }
  const chosen = fitting[0] ?? sheets[0];
  const notes = sheets.length > 1 ? [`Only the sheet ${quoted(chosen?.name)} was read.`] : [];
  return { grid: chosen?.grid ?? [], notes };
}

function fromText<Row>(bytes: Uint8Array, format: TableFormat<Row>): Found {
  const decoded = decodeText(bytes, { mayBeWindows: true });
  if (!decoded.ok) throw new Unreadable(decoded.message);
  const { text, isWindows } = decoded.value;
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text))
    throw new Unreadable(`This is a web page or XML, whatever its name. ${SAVE_AGAIN}`);
  return {
    grid: readCsv(text, (opening) => fitOf(findHeader(opening, format))),
    notes: isWindows
      ? ['The file is not UTF-8, and was read as Windows-1252. Check any accented letters.']
      : [],
  };
}

export async function openTable<Row>(
  bytes: Uint8Array,
  format: TableFormat<Row>,
  matching?: Matching,
): Promise<OpenTable> {
  if (bytes.length > MOST_BYTES)
    throw new Unreadable(`The file is larger than ${MOST_MEGABYTES} MB. Split it.`);
  if (headOf(bytes) === OLD_OFFICE)
    throw new Unreadable(`This is an old Excel file (.xls), or it has a password. ${SAVE_AGAIN}`);
  const { grid, notes } = isWorkbook(bytes) ? await fromWorkbook(bytes, format) : fromText(bytes, format);
  if (grid.every(isBlank)) throw new Unreadable('The file is empty.');

  const header = findHeader(grid, format);
  if (header.headings.findLastIndex(Boolean) >= MOST_COLUMNS)
    throw new Unreadable(tooMany(MOST_COLUMNS, 'columns'));
  if (grid.length - header.at - 1 > MOST_ROWS) throw new Unreadable(tooMany(MOST_ROWS, 'rows'));
  return { grid, notes, header: matching ? rematched(header, matching, format) : header };
}

function layoutOf({ grid, header }: OpenTable): Layout {
  const body = grid.filter((cells, index) => isRowOfTable(cells, index, header));
  const first = body.slice(0, EXAMPLE_ROWS);
  const examples = header.headings.map((_, place) => first.find((cells) => cells[place])?.[place] ?? '');
  return { headings: header.headings, matching: header.keys, examples, rowCount: body.length };
}

export function findNoteOnUnused({ headings, matching }: Layout): string | undefined {
  const unused = otherHeadings({ headings, keys: matching }).map(quoted);
  return unused.length > 0 ? `Not used: ${listInWords(unused)}.` : undefined;
}

function read<Row>(table: OpenTable, format: TableFormat<Row>): TableReading<Row> {
  const { grid, header, notes } = table;
  const layout = layoutOf(table);
  const faults = [...headerProblems(header, format), ...findDayFirst(grid, header, format)];
  if (faults.length > 0) return { rows: [], problems: faults, notes, doubts: [], layout, isRefused: true };
  if (layout.rowCount === 0) throw new Unreadable('The file has headings and no rows.');
  const unused = findNoteOnUnused(layout);
  if (unused) notes.push(unused);
  return { ...readRows(grid, header, format), notes, layout };
}

/**
 * Reads CSV or Excel, told apart by content. Whatever is wrong with the file comes back as a problem. Without
 * `matching`, the columns are matched by their headings.
 */
export async function readTable<Row>(
  bytes: Uint8Array,
  format: TableFormat<Row>,
  matching?: Matching,
): Promise<TableReading<Row>> {
  try {
    return read(await openTable(bytes, format, matching), format);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const problems = [{ row: error.row, column: null, message: error.message }];
    return { rows: [], problems, notes: [], doubts: [], layout: null, isRefused: true };
  }
}
