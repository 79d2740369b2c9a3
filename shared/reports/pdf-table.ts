import type { Content, TableCell } from 'pdfmake/interfaces';
import { tidyLine } from '../kernel/text';
import { missingFromFont } from '../letters/glyphs';
import { INK, styleOf, TYPE } from '../letters/theme';
import type { CellValue } from '../tables';
import { countInWords, findTotals, groupsOf } from './groups';
import { layOut, PADDING, type PdfLayout, type Texts } from './pdf-layout';
import { cellText, isFigure, NO_ROWS, type ReportColumn, type TitledTable } from './report';

export const STAND_IN = '(?)';

/** Unlike a letter, a report is not refused for one name in another script. */
export function printable(text: string): string {
  const line = tidyLine(text);
  return missingFromFont(line).reduce((soFar, character) => soFar.replaceAll(character, STAND_IN), line);
}

/** One group. `sums` are its subtotals and, after the last group, the totals. */
type Block = { name?: string; rows: string[][]; sums: string[][] };

export type PrintedTable = Texts & { title?: string; count: string; blocks: Block[] };

export function printedTable(table: TitledTable): PrintedTable {
  const { columns, title } = table;
  const textsOf = (cells: CellValue[]): string[] =>
    columns.map((column, index) => printable(cellText(cells[index], column)));
  const blocks = groupsOf(table).map(({ name, rows, subtotals }, place, all) => ({
    name: name && printable(`${name} · ${countInWords(rows)}`),
    rows: rows.map(({ cells }) => textsOf(cells)),
    sums: [subtotals, place === all.length - 1 && findTotals(table)].flatMap((cells) =>
      cells ? [textsOf(cells)] : [],
    ),
  }));
  const rows = blocks.flatMap((block) => [...block.rows, ...block.sums]);
  return { columns, rows, title: title && printable(title), count: countInWords(table.rows), blocks };
}

/** The captions and headings come again on each page, and never stand alone at the foot of one. */
function blockOf(
  columns: readonly ReportColumn[],
  captions: TableCell[][],
  { rows, sums }: Block,
  { type, widths }: PdfLayout,
): Content {
  const alignments = columns.map((column) => (isFigure(column) ? 'right' : 'left'));
  const lineOf = (texts: string[], bold: boolean): TableCell[] =>
    texts.map((text, index) => ({ text, alignment: alignments[index], bold }));
  const headings = columns.map(({ heading }) => printable(heading));
  const body = [
    ...captions,
    lineOf(headings, true),
    ...rows.map((texts) => lineOf(texts, false)),
    ...sums.map((texts) => lineOf(texts, true)),
  ];
  const headerRows = captions.length + 1;
  const isSum = (row: number): boolean => row >= body.length - sums.length;
  const isStrong = (rule: number): boolean => rule === headerRows || isSum(rule);
  return {
    ...styleOf(type),
    marginTop: 10,
    table: {
      widths: widths.map((width) => width - 2 * PADDING),
      headerRows,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
      body,
    },
    layout: {
      hLineWidth: (rule) => (rule < headerRows ? 0 : isStrong(rule) ? 0.8 : 0.3),
      hLineColor: (rule) => (isStrong(rule) ? INK.black : INK.hairline),
      vLineWidth: () => 0,
      fillColor: (row) => (isSum(row) ? INK.tint : null),
      paddingLeft: () => PADDING,
      paddingRight: () => PADDING,
      paddingTop: () => 1.5,
      paddingBottom: () => 2.5,
    },
  };
}

export const note = (text: string): Content => ({ text, ...styleOf(TYPE.note), marginTop: 8 });

export function pdfTable(table: PrintedTable, isLandscape: boolean): Content {
  const { columns, title, count, blocks } = table;
  if (blocks.length === 0) {
    const heading = title ? [{ text: title, ...styleOf(TYPE.heading), marginTop: 16 }] : [];
    return { stack: [...heading, note(title ? 'None.' : NO_ROWS)], unbreakable: true };
  }
  const layout = layOut(table, isLandscape);
  const across = (cell: object): TableCell[] => [
    { text: '', ...cell, colSpan: columns.length },
    ...columns.slice(1).map(() => ''),
  ];
  return [
    ...blocks.map((block, place) => {
      const captions = [
        ...(title && place === 0 ? [across({ text: title, ...styleOf(TYPE.heading), marginTop: 6 })] : []),
        ...(block.name ? [across({ text: block.name, ...styleOf(TYPE.value) })] : []),
      ];
      return blockOf(columns, captions, block, layout);
    }),
    note(`In all: ${count}.`),
  ];
}
