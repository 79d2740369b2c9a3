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

/** With a `memberId`, which is the record's id, the row opens that member. Any other opens its `path`, in an office. */
export type ReportRow = {
  memberId?: string;
  path?: string;
  officeName?: string;
  group?: string;
  cells: CellValue[];
};

/** Rows in a row with the same `group` stand under that heading, and are counted and totalled together. */
export type ReportTable = {
  columns: ReportColumn[];
  rows: ReportRow[];
  /** What `group` is, as the heading of its column in a file. */
  groupedBy?: string;
};

/** A report's own table, any further ones, and its closing counts. */
export type ReportBody = ReportTable & {
  sections?: (ReportTable & { title: string })[];
  counts?: { label: string; count: number }[];
};

/** Plain data, so that it can go to a worker thread, or come from headquarters. */
export type Report = ReportBody & {
  /** The number that the old system gave it, such as RS-O-070A. */
  code: string;
  name: string;
  /** Whose report it is, and what it covers. */
  subtitle: string;
  /** The day on which it was made. */
  date: Day;
  /** The time on the wall then, such as "9:41 AM". */
  time?: string;
  /** How far its records reach, and how fresh they are. */
  coverage?: string;
  /** Why it may lack rows. It stands above them. */
  warning?: string;
  notes?: string[];
  /** Any other report is marked confidential. */
  isAnonymous?: boolean;
  showsSsn?: boolean;
};

/** Any table of a report. Its own has no title. */
export type TitledTable = ReportTable & { title?: string };

export type ColumnOf<Item> = ReportColumn & { of(item: Item): CellValue };

type Layout<Item> = {
  columns: readonly ColumnOf<Item>[];
  memberIdOf?(item: Item): string | undefined;
  pathOf?(item: Item): string | undefined;
  group?: { heading: string; of(item: Item): string };
};

export const NO_ROWS = 'There is nothing to report.';
export const END_MARK = 'End of report';
export const CONFIDENTIAL = 'Confidential';

function officeNameOf(item: unknown): Pick<ReportRow, 'officeName'> {
  const isPicked = typeof item === 'object' && item !== null && 'officeName' in item;
  return isPicked ? { officeName: String(item.officeName) } : {};
}

/** One row for each item. A statewide report names the office of each item that has an `officeName`. */
export function tableOf<Item>(
  items: readonly Item[],
  { columns, memberIdOf, pathOf, group }: Layout<NoInfer<Item>>,
): ReportTable {
  return {
    columns: columns.map(({ of, ...column }) => column),
    groupedBy: group?.heading,
    rows: items.map((item) => ({
      memberId: memberIdOf?.(item),
      path: pathOf?.(item),
      ...officeNameOf(item),
      group: group?.of(item),
      cells: columns.map(({ of }) => of(item)),
    })),
  };
}

export function reportOf<Item>(
  items: readonly Item[],
  { columns, memberIdOf, pathOf, group, ...head }: Layout<Item> & Omit<Report, keyof ReportTable>,
): Report {
  return { ...head, ...tableOf(items, { columns, memberIdOf, pathOf, group }) };
}

export const isFigure = ({ kind }: ReportColumn): boolean => kind === 'amount' || kind === 'count';

/** A report that is only counts has no columns, and so no table of its own. */
export function tablesOf({ columns, rows, groupedBy, sections = [] }: ReportBody): TitledTable[] {
  return [...(columns.length > 0 ? [{ columns, rows, groupedBy }] : []), ...sections];
}

export const countRows = (report: ReportBody): number => sum(tablesOf(report).map(({ rows }) => rows.length));

/** As the screen and the PDF show it. A word in a column of dates or figures, such as "Ongoing", stays as it is. */
export function cellText(value: CellValue | undefined, { kind }: ReportColumn): string {
  if (typeof value === 'number')
    return kind === 'amount' ? formatMoney(value) : value.toLocaleString('en-US');
  return kind === 'day' && value && /^\d{4}-\d\d-\d\d$/.test(value) ? formatDay(value) : (value ?? '');
}

export const aboutReport = ({ code, date, time }: Report): string =>
  `${code} · Run ${formatDay(date)}${time ? ` ${time}` : ''}`;

/** A longer PDF would run to hundreds of pages, and pdfmake holds them all in memory. */
const MOST_PDF_ROWS = 10_000;

export function findWhyNoPdf(report: Report): string | undefined {
  if (countRows(report) <= MOST_PDF_ROWS) return undefined;
  return `A report of more than ${plural(MOST_PDF_ROWS, 'row')} is too long for paper or PDF. Save it for Excel.`;
}
