import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { makePdf } from '../letters/pdf-engine';
import { styleOf, TYPE } from '../letters/theme';
import { MARGIN, needsLandscape } from './pdf-layout';
import { note, pdfTable, printable, printedTable, STAND_IN } from './pdf-table';
import { aboutReport, CONFIDENTIAL, END_MARK, findWhyNoPdf, type Report, tablesOf } from './report';

const ABOUT_STAND_IN = `${STAND_IN} stands for a character that cannot be printed. The screen and the Excel file show it.`;
const FOOT = 56;

function countsOf({ counts = [] }: Report): Content {
  if (counts.length === 0) return [];
  const body = counts.map(({ label, count }) => [
    printable(label),
    { text: count.toLocaleString('en-US'), alignment: 'right' as const, bold: true },
  ]);
  return {
    table: { body },
    layout: 'noBorders',
    ...styleOf(TYPE.tableDetail),
    marginTop: 12,
    unbreakable: true,
  };
}

/** LOC-38: each page says what it is a page of, since pages come apart. */
function definitionOf(report: Report): TDocumentDefinitions {
  const { coverage, warning, notes = [], isAnonymous } = report;
  const [name, subtitle] = [printable(report.name), printable(report.subtitle)];
  const tables = tablesOf(report).map(printedTable);
  const hasStandIn = tables.some(({ rows }) =>
    rows.some((row) => row.some((text) => text.includes(STAND_IN))),
  );
  const isLandscape = tables.some(needsLandscape);
  const mark = { text: isAnonymous ? '' : CONFIDENTIAL, bold: true };
  return {
    pageOrientation: isLandscape ? 'landscape' : 'portrait',
    pageMargins: [MARGIN, MARGIN, MARGIN, FOOT],
    language: 'en',
    info: { title: name, creationDate: new Date(`${report.date}T12:00:00Z`) },
    content: [
      {
        columns: [
          { text: name, ...styleOf(TYPE.headline) },
          { ...styleOf(TYPE.table), ...mark, width: 90, alignment: 'right' },
        ],
      },
      { text: subtitle, ...styleOf(TYPE.table) },
      coverage ? { text: printable(coverage), ...styleOf(TYPE.note) } : [],
      warning ? { text: printable(warning), ...styleOf(TYPE.value), marginTop: 8 } : [],
      ...tables.map((table) => pdfTable(table, isLandscape)),
      countsOf(report),
      ...[...notes.map(printable), ...(hasStandIn ? [ABOUT_STAND_IN] : [])].map(note),
    ],
    footer: (page, pages) => ({
      ...styleOf(TYPE.label),
      margin: [MARGIN, 8, MARGIN, 0],
      columns: [
        [name, `${subtitle} · ${printable(aboutReport(report))}`],
        // In the foot, the end mark never takes a page of its own.
        {
          stack: [{ ...mark }, `Page ${page} of ${pages}${page === pages ? ` · ${END_MARK}` : ''}`],
          width: 130,
          alignment: 'right',
        },
      ],
    }),
  };
}

export async function reportPdf(report: Report): Promise<Uint8Array> {
  const whyNot = findWhyNoPdf(report);
  if (whyNot) throw new Error(whyNot);
  return makePdf(() => definitionOf(report));
}
