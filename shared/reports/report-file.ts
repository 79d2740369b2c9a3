import { type WrittenTable, writeCsv, writeWorkbook } from '../tables';
import { aboutReport, findTotals, type Report } from './report';
import { reportPdf } from './report-pdf';

export type ReportFormat = 'pdf' | 'csv' | 'xlsx';

const tableOf = ({ columns, rows }: Report): WrittenTable => ({
  columns: columns.map(({ heading, kind }) => ({ heading, kind: kind === 'code' ? 'text' : kind })),
  rows: rows.map(({ cells }) => cells),
});

/** CSV is for other programs, so it has no title and no totals. */
export async function reportFile(report: Report, format: ReportFormat): Promise<Uint8Array> {
  switch (format) {
    case 'pdf':
      return reportPdf(report);
    case 'csv':
      return writeCsv(tableOf(report));
    case 'xlsx':
      return writeWorkbook(tableOf(report), {
        name: report.code,
        titles: [report.name, report.subtitle, aboutReport(report)],
        totals: findTotals(report),
      });
  }
}
