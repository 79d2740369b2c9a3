export * from './cells';
export type { CellParser, Column, TableFormat } from './columns';
export * from './date-cells';
export { decodeText } from './decode-text';
export { WHAT_IS_WRONG } from './header';
export * from './id-cells';
export { LONGEST_CELL, MEGABYTE, MOST_BYTES, MOST_ROWS } from './limits';
export { type Problem, problemInWords, quoted } from './problem';
export type { ReadRow } from './read-rows';
export {
  findNoteOnUnused,
  isWorkbook,
  type Layout,
  type Matching,
  openTable,
  readTable,
  type TableReading,
} from './read-table';
export { writeCsv } from './write-csv';
export { writeWorkbook } from './write-workbook';
export type { CellKind, CellValue, WrittenTable } from './written-table';
