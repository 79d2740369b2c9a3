import { fold, listInWords } from '../kernel/text';
import { type Column, columnsOf, type TableFormat } from './columns';
import { type Grid, isBlank } from './grid';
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

/** More is better: the columns that a row names and, between equals, the cells in which it has words. */
export const fitOf = ({ matched, headings }: Header): number =>
  matched * (MOST_COLUMNS + 1) +
  Math.min(MOST_COLUMNS, headings.filter((cell) => /\p{L}/u.test(cell)).length);

const headerOf = (at: number, headings: string[], keys: Header['keys']): Header => ({
  at,
  headings,
  keys,
  matched: new Set(keys.filter(Boolean)).size,
});

/** With the columns as a person has matched them. */
export function rematched<Row>(
  { at, headings }: Header,
  keys: Header['keys'],
  format: TableFormat<Row>,
): Header {
  const known = headings
    .map((_, place) => keys[place])
    .map((key) => (key && Object.hasOwn(format.columns, key) ? key : undefined));
  return headerOf(at, headings, known);
}

/** Of the first rows, the earliest that fits best. What stands above it is a title. */
export function findHeader<Row>(grid: Grid, format: TableFormat<Row>): Header {
  const keyByName = new Map(
    columnsOf(format).flatMap(([key, { heading, aliases = [] }]) =>
      [heading, ...aliases].map((name) => [plain(name), key]),
    ),
  );
  let best: Header = { at: 0, headings: [], keys: [], matched: 0 };
  for (const [at, headings] of grid.slice(0, MOST_TITLE_ROWS).entries()) {
    const keys = headings.slice(0, MOST_COLUMNS).map((heading) => keyByName.get(plain(heading)));
    const header = headerOf(at, headings, keys);
    if (fitOf(header) > fitOf(best)) best = header;
  }
  return best;
}

/** Files that were joined, or printed in pages, repeat their headings. */
export const isRowOfTable = (cells: readonly string[], index: number, { at, headings }: Header): boolean =>
  index > at && !isBlank(cells) && !headings.every((heading, place) => heading === cells[place]);

export function missingColumns<Row>({ keys }: Header, format: TableFormat<Row>): Column<unknown>[] {
  return columnsOf(format)
    .filter(([key, { whenEmpty }]) => !whenEmpty && !keys.includes(key))
    .map(([, column]) => column);
}

/** The column that a file of rows to correct has before its own. */
export const WHAT_IS_WRONG = 'What is wrong';

export const otherHeadings = ({ headings, keys }: Pick<Header, 'headings' | 'keys'>): string[] =>
  headings.filter((heading, index) => heading !== '' && heading !== WHAT_IS_WRONG && !keys[index]);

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
