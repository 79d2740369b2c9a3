import { strFromU8, strToU8, type Unzipped, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import type { Grid } from './grid';
import { MOST_CELLS, MOST_COLUMNS, MOST_ROWS, MOST_TITLE_ROWS, tooMany } from './limits';
import { Unreadable } from './problem';
import { unpack } from './unpack';

export type Sheet = { name: string; grid: Grid };

/** What stands in for a formula whose result was not saved. */
export const NO_RESULT = '#FORMULA!';

const DAMAGED = 'This workbook is damaged or cut short. Open it in Excel and save it again.';
/** The digits that Excel shows. Beyond them lies the noise of binary fractions. */
const PRECISION = 15;
/** Of a row or a cell: its column letters, its row number, and a slash if it is empty. */
const PLACE = /<(?:\w+:)?(?:row|c)\s(?:[^<>]{0,200}?\s)?r\s*=\s*["']([^"'\d<>]*)([^"'<>]*)["'][^<>]*?(\/?)>/g;
const ERROR_TYPE = /(<(?:\w+:)?c\s[^<>]{0,200}?\bt=["'])e(?=["'])/g;
const UNCALCULATED =
  /<((?:\w+:)?)c (r="\w+")(?![^<>]*t="str")[^<>]*><\1f\b[^<>]*>(?:[^<]*<\/\1f>)?(?:<\1v ?\/>|<\1v><\/\1v>)?<\/\1c>/g;

const columnNumber = (letters: string): number =>
  [...letters.slice(0, 4)].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** The library fills in every cell up to the farthest one, so one far cell could use up the memory. */
function cellsSpanned(xml: string): number {
  let [lastRow, rows, columns] = [0, 0, 0];
  for (const [, letters, number, slash] of xml.matchAll(PLACE)) {
    lastRow = Math.max(lastRow, Number(number) || 0);
    if (!letters || slash) continue;
    rows = Math.max(rows, Number(number) || 0);
    columns = Math.max(columns, columnNumber(letters));
    if (rows > MOST_TITLE_ROWS + MOST_ROWS) throw new Unreadable(tooMany(MOST_ROWS, 'rows'));
    if (columns > MOST_COLUMNS) throw new Unreadable(tooMany(MOST_COLUMNS, 'columns'));
  }
  return Math.max(lastRow, rows * columns);
}

/** The library reads #N/A and a formula without a result as empty, which would pass for no income. */
const withErrorsAsText = (xml: string): string =>
  xml.replace(ERROR_TYPE, '$1str').replace(UNCALCULATED, `<$1c $2 t="str"><$1v>${NO_RESULT}</$1v></$1c>`);

/** Packed again without compression: the library inflates in a worker that the content policy forbids. */
function prepared(parts: Unzipped): ArrayBuffer {
  if (!parts['xl/workbook.xml'])
    throw new Unreadable('This is not an Excel workbook. Save it as an Excel Workbook (.xlsx) or as CSV.');
  let cells = 0;
  const entries = Object.entries(parts).map(([name, bytes]) => {
    const xml = strFromU8(bytes);
    if (!xml.includes('sheetData')) return [name, bytes];
    cells += cellsSpanned(xml);
    if (cells > MOST_CELLS) throw new Unreadable(tooMany(MOST_CELLS, 'cells'));
    return [name, strToU8(withErrorsAsText(xml))];
  });
  return zipSync(Object.fromEntries(entries), { level: 0 }).buffer as ArrayBuffer;
}

function textOf(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(PRECISION)));
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#NUM!' : value.toISOString().slice(0, 10);
  return String(value ?? '');
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const sheets = await readXlsxFile(prepared(unpack(bytes)));
    return sheets.map(({ sheet, data }) => ({ name: sheet, grid: data.map((cells) => cells.map(textOf)) }));
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable(DAMAGED);
  }
}
