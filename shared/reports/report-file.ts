import { type CellValue, type WrittenTable, writeCsv, writeWorkbook } from '../tables';
import { findTotals } from './groups';
import { aboutReport, CONFIDENTIAL, END_MARK, type Report, type TitledTable, tablesOf } from './report';
import { reportPdf } from './report-pdf';

export type ReportFormat = 'pdf' | 'csv' | 'xlsx';

/** A group becomes the first column, and so does a section where there are any. */
function flattened(table: TitledTable, section: string | undefined, hasTotals: boolean): WrittenTable {
  const { columns, rows, groupedBy } = table;
  // Some reports show what they are grouped by in a column too.
  const group = groupedBy && (columns.some(({ heading }) => heading === groupedBy) ? 'Group' : groupedBy);
  const lineOf = (cells: CellValue[], name: CellValue): CellValue[] => [
    ...(section ? [section] : []),
    ...(group ? [name] : []),
    ...cells,
  ];
  const totals = hasTotals ? findTotals(table) : undefined;
  return {
    columns: [
      ...[section && 'Section', group].flatMap((heading) =>
        heading ? { heading, kind: 'text' as const } : [],
      ),
      ...columns.map(({ heading, kind }) => ({ heading, kind: kind === 'code' ? 'text' : kind })),
    ],
    rows: [
      ...rows.map((row) => lineOf(row.cells, row.group ?? null)),
      ...(totals ? [lineOf(totals, null)] : []),
    ],
  };
}

/** A file holds one table, so that it can be sorted and filtered. Sections share the columns that they have in common. */
function oneTable(report: Report, hasTotals: boolean): WrittenTable {
  const all = tablesOf(report);
  const tables = all.map((table) =>
    flattened(table, all.length > 1 ? (table.title ?? report.name) : undefined, hasTotals),
  );
  const keyOf = ({ heading, kind }: WrittenTable['columns'][number]): string => `${kind} ${heading}`;
  const columns = [
    ...new Map(tables.flatMap((each) => each.columns).map((each) => [keyOf(each), each])).values(),
  ];
  const rows = tables.flatMap((table) => {
    const places = columns.map((column) => table.columns.map(keyOf).indexOf(keyOf(column)));
    return table.rows.map((cells) => places.map((place) => cells[place] ?? null));
  });
  return { columns, rows };
}

const countsTable = ({ counts = [] }: Report): WrittenTable => ({
  columns: [
    { heading: 'Counted', kind: 'text' },
    { heading: 'Count', kind: 'count' },
  ],
  rows: counts.map(({ label, count }) => [label, count]),
});

function workbookOf(report: Report, isOnlyCounts: boolean): Uint8Array {
  const { name, code, subtitle, coverage, warning, counts = [], notes = [], isAnonymous } = report;
  const table = isOnlyCounts ? countsTable(report) : oneTable(report, true);
  const closing = isOnlyCounts ? [] : counts.map(({ label, count }) => [`${label}: ${count}`]);
  const about = [subtitle, aboutReport(report), ...(isAnonymous ? [] : [CONFIDENTIAL])].join(' · ');
  return writeWorkbook(
    { ...table, rows: [...table.rows, [], ...closing] },
    {
      name: code,
      titles: [name, about, coverage, warning, ...notes].flatMap((line) => line ?? []),
      totals: [END_MARK],
    },
  );
}

/** CSV is for other programs, so it has no title and no totals. */
export async function reportFile(report: Report, format: ReportFormat): Promise<Uint8Array> {
  const isOnlyCounts = tablesOf(report).length === 0;
  switch (format) {
    case 'pdf':
      return reportPdf(report);
    case 'csv':
      return writeCsv(isOnlyCounts ? countsTable(report) : oneTable(report, false));
    case 'xlsx':
      return workbookOf(report, isOnlyCounts);
  }
}
