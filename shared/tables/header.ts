import { fold, listInWords } from '../kernel/text';
import { type Column, columnsOf, type TableFormat } from './columns';
import type { Grid } from './grid';
import { MOST_COLUMNS, MOST_TITLE_ROWS } from './limits';
import { type Problem, quoted } from './problem';

const LONGEST_HEADING = 200;

export type Header = {
  /** Its index in the grid. */
  at: number;
  headings: string[];
  /** For each heading, the key of the column that it means. */
  keys: (string | undefined)[];
  /** How many different columns it names. */
  matched: number;
};

const plain = (heading: string): string =>
  fold(heading.slice(0, LONGEST_HEADING)).replace(/[^\p{L}\p{N}]/gu, '');

/** Of the first rows, the earliest that names the most columns. What stands above it is a title. */
export function findHeader<Row>(grid: Grid, format: TableFormat<Row>): Header {
  const keyByName = new Map(
    columnsOf(format).flatMap(([key, { heading, aliases = [] }]) =>
      [heading, ...aliases].map((name) => [plain(name), key]),
    ),
  );
  let best: Header = { at: 0, headings: [], keys: [], matched: 0 };
  for (const [at, headings] of grid.slice(0, MOST_TITLE_ROWS).entries()) {
    const keys = headings.slice(0, MOST_COLUMNS).map((heading) => keyByName.get(plain(heading)));
    const matched = new Set(keys.filter(Boolean)).size;
    if (matched > best.matched) best = { at, headings, keys, matched };
  }
  return best;
}

export function missingColumns<Row>({ keys }: Header, format: TableFormat<Row>): Column<unknown>[] {
  return columnsOf(format)
    .filter(([key, { whenEmpty }]) => !whenEmpty && !keys.includes(key))
    .map(([, column]) => column);
}

export const otherHeadings = ({ headings, keys }: Header): string[] =>
  headings.filter((heading, index) => heading !== '' && !keys[index]);

export function headerProblems<Row>(header: Header, format: TableFormat<Row>): Problem[] {
  const { at, headings, keys } = header;
  const missing = missingColumns(header, format).map(({ heading }) => quoted(heading));
  if (header.matched === 0) {
    const message = `No row of headings was found. Put ${listInWords(missing)} above their columns.`;
    return [{ row: null, column: null, message }];
  }
  const problem = (column: string | null, message: string): Problem => ({ row: at + 1, column, message });
  const repeated = keys.flatMap((key, index) => {
    const first = keys.indexOf(key);
    if (!key || first === index) return [];
    return problem(
      headings[index] ?? '',
      `This means the same as ${quoted(headings[first])}. Keep one of them.`,
    );
  });
  const unknown = format.otherColumns === 'refuse' ? otherHeadings(header) : [];
  return [
    ...missing.map((heading) => problem(null, `The column ${heading} is missing.`)),
    ...repeated,
    ...unknown.map((heading) =>
      problem(heading, 'There is no such column. Correct its heading, or remove it.'),
    ),
  ];
}
