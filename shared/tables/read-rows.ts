import type { Parsed } from '../kernel/parsed';
import { type CellParser, type Column, columnsOf, type TableFormat } from './columns';
import { columnLetters, type Grid } from './grid';
import { type Header, isRowOfTable } from './header';
import { LONGEST_CELL, MOST_PROBLEMS } from './limits';
import { type Problem, quoted } from './problem';
import { NO_RESULT } from './read-workbook';

/** `row` is the number that a spreadsheet shows. */
export type ReadRow<Row> = { row: number; value: Row };

const SPREADSHEET_ERROR = /^#(N\/A|(NULL|DIV\/0|VALUE|REF|NUM|SPILL|CALC)!|NAME\?|##+)$/;

function readCell({ parse, whenEmpty }: Column<unknown>, text: string): ReturnType<CellParser<unknown>> {
  const refused = (message: string): Parsed<never> => ({ ok: false, message });
  if (text === '') return whenEmpty ? { ok: true, value: whenEmpty.value } : refused('This cell is empty.');
  if (text.length > LONGEST_CELL)
    return refused(`Keep this to ${LONGEST_CELL.toLocaleString('en-US')} characters.`);
  if (text === NO_RESULT)
    return refused('This formula has no result. Open the workbook in Excel and save it again.');
  if (SPREADSHEET_ERROR.test(text))
    return refused(`This is a spreadsheet's error, ${text}, and not a value.`);
  const parsed = parse(text);
  return parsed.ok ? parsed : refused(`${parsed.message} Found ${quoted(text)}.`);
}

/** An unquoted comma, as in 1,500.00, moves the cells after it, and each may still look right. */
function findShift(cells: readonly string[], { headings }: Header): string | undefined {
  const advice = 'If a value has a comma in it, put the value in quotation marks.';
  const width = headings.findLastIndex(Boolean) + 1;
  const stray = cells.findIndex((cell, index) => index >= width && cell !== '');
  if (stray >= 0)
    return `Column ${columnLetters(stray)} has ${quoted(cells[stray])} and no heading. ${advice}`;
  const isSplitAmount = (cell: string, index: number): boolean =>
    /^\$?\d{1,3},\d{3}(\.\d+)?$/.test(`${cell},${cells[index + 1]}`);
  if (cells.length > headings.length && cells.some(isSplitAmount))
    return `This row has more cells than there are headings. ${advice}`;
  return undefined;
}

export function readRows<Row>(
  grid: Grid,
  header: Header,
  format: TableFormat<Row>,
): { rows: ReadRow<Row>[]; problems: Problem[]; doubts: Problem[]; isRefused?: true } {
  const { headings, keys } = header;
  const placed = columnsOf(format).map(([key, column]) => ({ key, column, place: keys.indexOf(key) }));
  const rows: ReadRow<Row>[] = [];
  const problems: Problem[] = [];
  const doubts: Problem[] = [];

  for (const [index, cells] of grid.entries()) {
    if (problems.length > MOST_PROBLEMS) break;
    if (!isRowOfTable(cells, index, header)) continue;
    const row = index + 1;
    const shift = findShift(cells, header);
    if (shift) {
      problems.push({ row, column: null, message: shift });
      continue;
    }
    const before = problems.length;
    const value: Record<string, unknown> = {};
    for (const { key, column, place } of placed) {
      const parsed = readCell(column, cells[place] ?? '');
      const heading = headings[place] ?? column.heading;
      if (!parsed.ok) problems.push({ row, column: heading, message: parsed.message });
      else if (parsed.value !== undefined) value[key] = parsed.value;
      if (parsed.doubt) doubts.push({ row, column: heading, message: parsed.doubt });
    }
    if (problems.length === before) rows.push({ row, value: value as Row });
  }

  if (problems.length <= MOST_PROBLEMS) return { rows, problems, doubts };
  const message = `Reading stopped after ${MOST_PROBLEMS.toLocaleString('en-US')} problems. Correct them first.`;
  return {
    rows: [],
    problems: [{ row: null, column: null, message }, ...problems.slice(0, MOST_PROBLEMS)],
    doubts: [],
    isRefused: true,
  };
}
