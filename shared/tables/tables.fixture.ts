import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile, { type SheetData } from 'write-excel-file/universal';
import { COLA_FILE, type ColaRow } from './cola-file';
import { problemInWords } from './problem';
import { readTable } from './read-table';

export const [ANN, BOB] = ['250163451111', '003000001014'];
export const CLEAN = `Member ID,New monthly benefit\n${ANN},1542.00\n${BOB},987.50\n`;
export const ROWS: ColaRow[] = [
  { memberNumber: ANN, ssa: 154_200 },
  { memberNumber: BOB, ssa: 98_750 },
];

/** The rows of a cost-of-living file or, if it has any, its problems. */
export async function outcomeOf(file: string | Uint8Array): Promise<ColaRow[] | string[]> {
  const { rows, problems } = await readTable(typeof file === 'string' ? strToU8(file) : file, COLA_FILE);
  return problems.length > 0 ? problems.map(problemInWords) : rows.map(({ value }) => value);
}

/** From a writer that is not ours. */
export async function workbookOf(...sheets: SheetData[]): Promise<Uint8Array> {
  const named = sheets.map((data, index) => ({
    data,
    sheet: `Sheet ${index + 1}`,
    dateFormat: 'mm/dd/yyyy',
  }));
  return new Uint8Array(await (await writeXlsxFile(named).toBlob()).arrayBuffer());
}

export function withSheetXml(workbook: Uint8Array, edit: (xml: string) => string): Uint8Array {
  const parts = unzipSync(workbook);
  const path = 'xl/worksheets/sheet1.xml';
  return zipSync(
    { ...parts, [path]: strToU8(edit(strFromU8(parts[path] ?? new Uint8Array()))) },
    { level: 1 },
  );
}
