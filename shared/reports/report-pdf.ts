import type { Content, TableCell, TDocumentDefinitions } from 'pdfmake/interfaces';
import { tidyLine } from '../kernel/text';
import { missingFromFont } from '../letters/glyphs';
import { makePdf } from '../letters/pdf-engine';
import { INK, styleOf, TYPE } from '../letters/theme';
import { layOut, MARGIN, PADDING, type PdfLayout } from './pdf-layout';
import { aboutReport, cellText, findTotals, findWhyNoPdf, isFigure, NO_ROWS, type Report } from './report';

const STAND_IN = '(?)';
const ABOUT_STAND_IN = `${STAND_IN} stands for a character that cannot be printed. The screen and the Excel file show it.`;
const FOOT = 50;

/** Unlike a letter, a report is not refused for one name in another script. */
function printable(text: string): string {
  const line = tidyLine(text);
  return missingFromFont(line).reduce((soFar, character) => soFar.replaceAll(character, STAND_IN), line);
}

/** The first row holds the headings and, with `hasTotals`, the last holds the totals. */
function table(
  { columns }: Report,
  rows: string[][],
  hasTotals: boolean,
  { type, widths }: PdfLayout,
): Content {
  const alignments = columns.map((column) => (isFigure(column) ? 'right' : 'left'));
  const isTotals = (row: number): boolean => hasTotals && row === rows.length - 1;
  const isStrong = (rule: number): boolean => rule === 1 || isTotals(rule) || rule === rows.length;
  const body = rows.map((texts, row) =>
    texts.map(
      (text, index): TableCell => ({ text, alignment: alignments[index], bold: row === 0 || isTotals(row) }),
    ),
  );
  return {
    ...styleOf(type),
    marginTop: 10,
    table: { widths: widths.map((width) => width - 2 * PADDING), headerRows: 1, dontBreakRows: true, body },
    layout: {
      hLineWidth: (rule) => (rule === 0 ? 0 : isStrong(rule) ? 0.8 : 0.3),
      hLineColor: (rule) => (isStrong(rule) ? INK.black : INK.hairline),
      vLineWidth: () => 0,
      fillColor: (row) => (isTotals(row) ? INK.tint : null),
      paddingLeft: () => PADDING,
      paddingRight: () => PADDING,
      paddingTop: () => 1.5,
      paddingBottom: () => 2.5,
    },
  };
}

function definitionOf(report: Report): TDocumentDefinitions {
  const { columns } = report;
  const [name, subtitle] = [printable(report.name), printable(report.subtitle)];
  const totals = findTotals(report);
  const rows = [...report.rows.map(({ cells }) => cells), ...(totals ? [totals] : [])].map((cells) =>
    columns.map((column, index) => printable(cellText(cells[index], column))),
  );
  const layout = layOut(columns, rows);
  const headings = columns.map(({ heading }) => printable(heading));
  const note = (text: string): Content => ({ text, ...styleOf(TYPE.note), marginTop: 8 });
  return {
    pageOrientation: layout.isLandscape ? 'landscape' : 'portrait',
    pageMargins: [MARGIN, MARGIN, MARGIN, FOOT],
    language: 'en',
    info: { title: name, creationDate: new Date(`${report.date}T12:00:00Z`) },
    content: [
      { text: name, ...styleOf(TYPE.headline) },
      { text: subtitle, ...styleOf(TYPE.table) },
      rows.length > 0 ? table(report, [headings, ...rows], totals !== undefined, layout) : note(NO_ROWS),
      rows.some((row) => row.some((text) => text.includes(STAND_IN))) ? note(ABOUT_STAND_IN) : [],
    ],
    footer: (page, pages) => ({
      ...styleOf(TYPE.label),
      margin: [MARGIN, 10, MARGIN, 0],
      columns: [
        `${name} · ${aboutReport(report)}`,
        { text: `Page ${page} of ${pages}`, width: 90, alignment: 'right' },
      ],
    }),
  };
}

export async function reportPdf(report: Report): Promise<Uint8Array> {
  const whyNot = findWhyNoPdf(report);
  if (whyNot) throw new Error(whyNot);
  return makePdf(() => definitionOf(report));
}
