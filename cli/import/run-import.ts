import {
  type Columns,
  cellOf,
  columnsIn,
  type FileKind,
  type ImportColumn,
  readImport,
  templateOf,
} from '@shared/imports';
import { localDay } from '@shared/kernel/calendar';
import { groupedMoney, plainMoney } from '@shared/kernel/money';
import { valueAt } from '@shared/kernel/paths';
import { plural } from '@shared/kernel/text';
import { problemInWords, type ReadRow, type TableReading, writeCsv } from '@shared/tables';
import { InputRefused } from '../input/input-refused';
import { readFile } from '../input/read-file';
import { aligned, printJson, printMessages, printResults } from '../terminal';

const LONGEST_SHOWN = 60;

export function printTemplate(kind: FileKind): void {
  const csv = writeCsv(templateOf(kind, localDay(new Date())));
  printResults(new TextDecoder().decode(csv).trimEnd().split('\r\n'));
}

/** "Member ID" is memberId. */
const jsonName = ({ heading }: ImportColumn): string =>
  heading.toLowerCase().replace(/[^a-z\d]+(.)/g, (_, letter: string) => letter.toUpperCase());

function jsonOf({ row, value }: ReadRow<unknown>, columns: Columns): object {
  const fields = Object.entries(columns).map(([key, column]) => {
    const cell = column.of ? column.of(value) : (valueAt(value, key.split('.')) ?? null);
    return [jsonName(column), column.kind === 'amount' && typeof cell === 'number' ? plainMoney(cell) : cell];
  });
  return { row, ...Object.fromEntries(fields) };
}

/** Of the columns that the file has. */
function tableOf({ rows, layout }: TableReading<unknown>, columns: Columns): string[] {
  const shown = columnsIn(layout, columns);
  const lines = rows.map(({ row, value }) => [
    String(row),
    ...shown.map(([key, column]) => {
      const cell = cellOf(value, key, column);
      return column.kind === 'amount' && typeof cell === 'number'
        ? groupedMoney(cell)
        : String(cell ?? '').slice(0, LONGEST_SHOWN);
    }),
  ]);
  const firstFigure = shown.findLastIndex(([, { kind }]) => kind !== 'amount') + 2;
  return aligned([['Row', ...shown.map(([, { heading }]) => heading)], ...lines], firstFigure);
}

/** The sound rows are printed even where others have problems. */
export async function checkFile(kind: FileKind, name: string, asJson: boolean): Promise<void> {
  const today = localDay(new Date());
  const columns = kind.columns(today);
  const reading = await readImport((await readFile(name)).bytes, kind, today);
  const { rows, problems, doubts, notes } = reading;
  if (asJson) printJson({ rows: rows.map((row) => jsonOf(row, columns)), problems, warnings: doubts, notes });
  else if (rows.length > 0) printResults(tableOf(reading, columns));

  const messages = [
    ...notes,
    ...doubts.map((doubt) => `Warning: ${problemInWords(doubt)}`),
    ...problems.map(problemInWords),
  ];
  printMessages(messages.map((message) => `${name}: ${message}`));
  if (problems.length > 0)
    throw new InputRefused(name, [
      `${plural(problems.length, 'problem')}, and ${plural(rows.length, 'sound row')}.`,
    ]);
}
