import { FILE_KINDS } from '@shared/features';
import { type Excerpt, excerptOf, type FileKind, readImport } from '@shared/imports';
import type { Day } from '@shared/kernel/calendar';
import {
  type Matching,
  type ReadRow,
  type TableReading,
  type WrittenTable,
  writeCsv,
  writeWorkbook,
} from '@shared/tables';
import { offerJobs } from '../../platform/background';

/** Taking more at once would hold up the window. */
const ROWS_PER_MESSAGE = 2000;

let unsent: ReadRow<unknown>[] = [];

function kindNamed(name: string): FileKind {
  const kind = FILE_KINDS.find((each) => each.name === name);
  if (!kind) throw new Error('There is no such kind of file');
  return kind;
}

const JOBS = {
  /** Without its rows, which `moreRows` gives. */
  async read(
    bytes: Uint8Array,
    kind: string,
    today: Day,
    matching?: Matching,
  ): Promise<TableReading<unknown>> {
    const reading = await readImport(bytes, kindNamed(kind), today, matching);
    unsent = reading.rows;
    return { ...reading, rows: [] };
  },
  moreRows: (): ReadRow<unknown>[] => unsent.splice(0, ROWS_PER_MESSAGE),
  excerpt: (bytes: Uint8Array, kind: string, today: Day, rows: number[]): Promise<Excerpt> =>
    excerptOf(bytes, kindNamed(kind), today, rows),
  write: (table: WrittenTable, format: 'xlsx' | 'csv', name: string): Uint8Array =>
    format === 'csv' ? writeCsv(table) : writeWorkbook(table, { name }),
};
export type FileJobs = typeof JOBS;

offerJobs(JOBS);
