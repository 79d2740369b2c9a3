import { type Day, formatDay } from '../kernel/calendar';
import { formatMoney, sum } from '../kernel/money';
import { plural } from '../kernel/text';
import type { CellKind, CellValue } from '../tables';

export type ReportColumn = {
  heading: string;
  /** A `code` is text that is never broken across lines, such as a formatted ID. */
  kind: CellKind | 'code';
  isTotalled?: boolean;
};

/** With a `memberId`, which is the record's id, the row opens that member. */
export type ReportRow = { memberId?: string; cells: CellValue[] };

/** Plain data, so that it can go to a worker thread, or come from headquarters. */
export type Report = {
  /** The number that the old system gave it, such as RS-O-070A. */
  code: string;
  name: string;
  /** Whose report it is, and what it covers. */
  subtitle: string;
  /** The day on which it was made. */
  date: Day;
  columns: ReportColumn[];
  rows: ReportRow[];
};

export type ReportOrder = { column: number; isDescending: boolean };

type Layout<Item> = Omit<Report, 'columns' | 'rows'> & {
  columns: (ReportColumn & { of(item: Item): CellValue })[];
  memberIdOf?(item: Item): string | undefined;
};

export const NO_ROWS = 'There is nothing to report.';

/** One row for each item. */
export function reportOf<Item>(
  items: readonly Item[],
  { columns, memberIdOf, ...head }: Layout<Item>,
): Report {
  return {
    ...head,
    columns: columns.map(({ of, ...column }) => column),
    rows: items.map((item) => ({ memberId: memberIdOf?.(item), cells: columns.map(({ of }) => of(item)) })),
  };
}

export const isFigure = ({ kind }: ReportColumn): boolean => kind === 'amount' || kind === 'count';

/** The last line of a report that has totals. */
export function findTotals({ columns, rows }: Report): CellValue[] | undefined {
  if (rows.length === 0 || !columns.some(({ isTotalled }) => isTotalled)) return undefined;
  return columns.map(({ isTotalled }, index) => {
    if (isTotalled)
      return sum(rows.map(({ cells }) => cells[index]).filter((cell) => typeof cell === 'number'));
    return index === 0 ? 'Total' : null;
  });
}

/** As the screen and the PDF show it. A word in a column of dates or figures, such as "Ongoing", stays as it is. */
export function cellText(value: CellValue | undefined, { kind }: ReportColumn): string {
  if (typeof value === 'number')
    return kind === 'amount' ? formatMoney(value) : value.toLocaleString('en-US');
  return kind === 'day' && value && /^\d{4}-\d\d-\d\d$/.test(value) ? formatDay(value) : (value ?? '');
}

export const aboutReport = ({ code, date, rows }: Report): string =>
  `${code} · ${formatDay(date)} · ${plural(rows.length, 'row')}`;

const alphabet = new Intl.Collator('en-US', { numeric: true });

/** Empty cells come last in either direction, and equal ones keep their order. */
export function inOrder(report: Report, { column, isDescending }: ReportOrder): Report {
  const isEmpty = (value: CellValue): boolean => value === null || value === '';
  const rows = report.rows.toSorted((one, other) => {
    const [first, second] = [one.cells[column] ?? null, other.cells[column] ?? null];
    if (isEmpty(first) || isEmpty(second)) return Number(isEmpty(first)) - Number(isEmpty(second));
    const rising =
      typeof first === 'number' && typeof second === 'number'
        ? first - second
        : alphabet.compare(String(first), String(second));
    return isDescending ? -rising : rising;
  });
  return { ...report, rows };
}

/** A longer PDF would run to hundreds of pages, and pdfmake holds them all in memory. */
const MOST_PDF_ROWS = 10_000;

export function findWhyNoPdf({ rows }: Report): string | undefined {
  if (rows.length <= MOST_PDF_ROWS) return undefined;
  return `A report of more than ${plural(MOST_PDF_ROWS, 'row')} is too long for paper or PDF. Save it for Excel.`;
}
