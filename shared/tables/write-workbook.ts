import { strToU8, zipSync } from 'fflate';
import { daysBetween, isDay } from '../kernel/calendar';
import { plainMoney } from '../kernel/money';
import { columnLetters } from './grid';
import { MAIN, styleOf, workbookParts } from './workbook-parts';
import type { CellKind, CellValue, WrittenTable } from './written-table';

/** Rows in bold, above the headings and below the table. */
export type SheetFrame = { name: string; titles?: readonly string[]; totals?: readonly CellValue[] };

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const DAY_ZERO = '1899-12-30';
/** Excel takes 1900 for a leap year, so earlier days are written as text. */
const FIRST_SOUND_DAY = '1900-03-01';
const LONGEST_NAME = 31;
const WIDTH = { least: 12, most: 60, padding: 2 };

/** Excel reads _x000A_ as an escape, so a text's own underscore is escaped there. */
const escaped = (text: string): string =>
  text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function findNumber(value: string | number, kind: CellKind): string | number | undefined {
  if (typeof value === 'number') return kind === 'amount' ? plainMoney(value) : value;
  return kind === 'day' && isDay(value) && value >= FIRST_SOUND_DAY
    ? daysBetween(DAY_ZERO, value)
    : undefined;
}

function cellXml(place: string, value: CellValue, kind: CellKind, isBold: boolean): string {
  if (value === null || value === '') return '';
  const number = findNumber(value, kind);
  if (number !== undefined) return `<c r="${place}" s="${styleOf(kind, isBold)}"><v>${number}</v></c>`;
  const text = `<is><t xml:space="preserve">${escaped(String(value))}</t></is>`;
  return `<c r="${place}" s="${styleOf('text', isBold)}" t="inlineStr">${text}</c>`;
}

/** The whole column has the format, so that an ID typed into a template stays text too. */
function columnsXml({ columns, rows }: WrittenTable): string {
  const each = columns.map(({ heading, kind }, index) => {
    const longest = rows.reduce(
      (most, row) => Math.max(most, String(row[index] ?? '').length),
      heading.length,
    );
    const width = Math.min(WIDTH.most, Math.max(WIDTH.least, longest + WIDTH.padding));
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${styleOf(kind, false)}" customWidth="1"/>`;
  });
  return `<cols>${each.join('')}</cols>`;
}

function sheetXml(table: WrittenTable, { titles = [], totals }: SheetFrame): string {
  const top = [...titles.map((title) => [title]), table.columns.map(({ heading }) => heading)];
  const rows = [...top, ...table.rows, ...(totals ? [totals] : [])].map((values, at) => {
    const isBold = at < top.length || values === totals;
    const cells = table.columns.map(({ kind }, index) =>
      cellXml(`${columnLetters(index)}${at + 1}`, values[index] ?? null, kind, isBold),
    );
    return `<row r="${at + 1}">${cells.join('')}</row>`;
  });
  const pane = `<pane ySplit="${top.length}" topLeftCell="A${top.length + 1}" activePane="bottomLeft" state="frozen"/>`;
  const views = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  return `<worksheet ${MAIN}>${views}${columnsXml(table)}<sheetData>${rows.join('')}</sheetData></worksheet>`;
}

/** Written here because write-excel-file zips a long sheet in a worker that the content policy forbids. */
export function writeWorkbook(table: WrittenTable, frame: SheetFrame): Uint8Array<ArrayBuffer> {
  const name = escaped(frame.name.replace(/[\\/?*:[\]']/g, '').slice(0, LONGEST_NAME));
  const parts = Object.entries(workbookParts(name, sheetXml(table, frame)));
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(DECLARATION + xml)])));
}
