import Papa from 'papaparse';
import type { Grid } from './grid';
import { MOST_CELLS, MOST_ROWS, MOST_TITLE_ROWS, tooMany } from './limits';
import { Unreadable } from './problem';

const SEPARATORS = [',', ';', '\t', '|'];
/** Enough to hold the title and the headings. */
const OPENING_LENGTH = 100_000;

/** Undoes the two ways of making a spreadsheet keep text: `="007"`, and an apostrophe before a formula. */
const unguarded = (cell: string): string =>
  cell
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .replace(/^'(?='*[=+\-@])/, '');

function split(text: string, delimiter: string, preview: number): { grid: Grid; badQuoteAt?: number } {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n', preview, fastMode: false });
  return { grid: data.map((cells) => cells.map(unguarded)), badQuoteAt: errors[0]?.row };
}

/** A spreadsheet may save a million rows of bare separators below the table. */
function withoutEmptyEnd(text: string, separator: string): string {
  let end = text.length;
  while (end > 0 && `\n ${separator}`.includes(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf('\n', end);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}

function hasMoreThan(most: number, character: string, text: string): boolean {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1))
    count++;
  return count > most;
}

/** The separator is the one under which the opening rows get the best `score`. */
export function readCsv(written: string, score: (opening: Grid) => number): Grid {
  if (written.includes('\0'))
    throw new Unreadable('This is neither CSV text nor an Excel workbook. Save it as one of them.');
  const text = written.replace(/\r\r?\n|\r/g, '\n');
  const scores = SEPARATORS.map((each) =>
    score(split(text.slice(0, OPENING_LENGTH), each, MOST_TITLE_ROWS).grid),
  );
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
  const table = withoutEmptyEnd(text, separator);
  if (hasMoreThan(MOST_CELLS, separator, table)) throw new Unreadable(tooMany(MOST_CELLS, 'cells'));

  // One row past the limit is enough for the caller to tell.
  const { grid, badQuoteAt } = split(table, separator, MOST_TITLE_ROWS + MOST_ROWS + 1);
  if (badQuoteAt !== undefined)
    throw new Unreadable('A quotation mark is not closed, or has text right after it.', badQuoteAt + 1);
  return grid;
}
