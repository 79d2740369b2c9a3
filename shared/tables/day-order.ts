import { parseDay } from '../kernel/parse-day';
import { columnsOf, type TableFormat } from './columns';
import type { Grid } from './grid';
import type { Header } from './header';
import { type Problem, quoted } from './problem';

const MONTHS = 12;
const TWO_NUMBERS = /^(\d\d?)[-/. ](\d\d?)[-/. ](\d{4}|\d\d)(?!\d)|^(\d\d)(\d\d)(?:19|20)\d\d$/;

/**
 * A file that has 25/03/2012, and no date like 03/25/2012, puts the day first. Its 03/04/2012 would then be misread,
 * so none of its rows is used.
 */
export function findDayFirst<Row>(
  grid: Grid,
  { at, headings, keys }: Header,
  format: TableFormat<Row>,
): Problem[] {
  const places = columnsOf(format).flatMap(([key, { kind }]) =>
    kind === 'day' && keys.includes(key) ? keys.indexOf(key) : [],
  );
  let found: Problem | undefined;
  for (let index = at + 1; index < grid.length; index++) {
    for (const place of places) {
      const text = grid[index]?.[place] ?? '';
      const match = TWO_NUMBERS.exec(text);
      const [first, second] = [Number(match?.[1] ?? match?.[4]), Number(match?.[2] ?? match?.[5])];
      // The old system's open end is written so whatever the other dates are.
      if (first <= MONTHS && second > MONTHS && !text.endsWith('9999')) return [];
      if (!found && first > MONTHS && first <= 31 && second <= MONTHS && !parseDay(text, '2000-01-01').ok) {
        const message = `${quoted(text)} has the day before the month, so no date in this file can be trusted. Write every date month first, or like 2012-03-25.`;
        found = { row: index + 1, column: headings[place] ?? null, message };
      }
    }
  }
  return found ? [found] : [];
}
