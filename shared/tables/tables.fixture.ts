import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile, { type SheetData } from 'write-excel-file/universal';
import { amountCell } from './cells';
import type { TableFormat } from './columns';
import { memberNumberCell } from './id-cells';
import { problemInWords } from './problem';
import { readTable } from './read-table';

type Benefit = { memberNumber: string; ssa: number };

export const BENEFITS: TableFormat<Benefit> = {
  columns: {
    memberNumber: { heading: 'Member ID', aliases: ['ID', 'Medicaid ID'], parse: memberNumberCell },
    ssa: { heading: 'New monthly benefit', aliases: ['New SSA', 'SSA', 'Amount'], parse: amountCell },
  },
  otherColumns: 'ignore',
};

export const [ANN, BOB] = ['250163451111', '003000001014'];
export const CLEAN = `Member ID,New monthly benefit\n${ANN},1542.00\n${BOB},987.50\n`;
export const ROWS: Benefit[] = [
  { memberNumber: ANN, ssa: 154_200 },
  { memberNumber: BOB, ssa: 98_750 },
];

/** The rows of a file of benefits or, if it has any, its problems. */
export async function outcomeOf(file: string | Uint8Array): Promise<Benefit[] | string[]> {
  const { rows, problems } = await readTable(typeof file === 'string' ? strToU8(file) : file, BENEFITS);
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
