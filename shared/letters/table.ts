import type { ContentTable, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import type { Block } from './document';
import { widthOf } from './measure';
import { INK, styleOf, TEXT_WIDTH, TYPE, type TypeStyle } from './theme';

type Table = Extract<Block, { type: 'table' }>;
type Row = Table['rows'][number];

const PADDING = 6;
const DETAIL_INDENT = 14;
const ROOMY_FIGURE_COLUMN = 76;
const NARROWEST_TABLE = 280;

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function typeOf({ style }: Row): TypeStyle {
  if (style === 'detail') return TYPE.tableDetail;
  return { ...TYPE.table, bold: style === 'subtotal' || style === 'total' };
}

function indentOf(row: Row, column: number): number {
  return row.style === 'detail' && column === 0 ? DETAIL_INDENT : 0;
}

/** Takes the excess from the widest columns, which hold the text that wraps best. */
function squeeze(widths: number[]): number[] {
  let room = TEXT_WIDTH;
  let sharers = widths.length;
  for (const width of widths.toSorted((a, b) => a - b)) {
    if (width > room / sharers) break;
    room -= width;
    sharers -= 1;
  }
  return widths.map((width) => Math.min(width, room / sharers));
}

/**
 * Widths with their padding. They are numbers because pdfmake lets one long word push a flexible column
 * off the page. A table with little in it stays narrow, so the eye has no gap to cross.
 */
function columnWidths({ columns, rows }: Table): number[] {
  const needed = columns.map(({ heading }, index) => {
    const cells = rows.map((row) => widthOf(row.cells[index] ?? '', typeOf(row)) + indentOf(row, index));
    return Math.ceil(Math.max(widthOf(heading, TYPE.tableHeading), ...cells)) + 1 + 2 * PADDING;
  });
  if (sum(needed) > TEXT_WIDTH) return squeeze(needed);

  const isFigure = (index: number): boolean => columns[index]?.align === 'figure';
  const figureWidth = Math.max(ROOMY_FIGURE_COLUMN, ...needed.filter((_, index) => isFigure(index)));
  const even = needed.map((width, index) => (isFigure(index) ? figureWidth : width));
  const widths = sum(even) <= TEXT_WIDTH ? even : needed;
  const target = sum(widths) > 0.8 * TEXT_WIDTH ? TEXT_WIDTH : Math.max(NARROWEST_TABLE, sum(widths) + 24);
  return widths.map((width) => width + (target - sum(widths)) / widths.length);
}

function rules(rows: Row[]): CustomTableLayout {
  // Rule n lies above row n, where the headings are row 0.
  const weight = (rule: number): number => {
    const [above, below] = [rows[rule - 2]?.style, rows[rule - 1]?.style];
    // Details share a band with the row that they explain, so they are not read as further amounts.
    if (rule === 0 || (rule > 1 && below === 'detail')) return 0;
    if (rule === 1 || above === 'total' || below === 'total') return 1;
    return below === 'subtotal' ? 0.6 : 0.4;
  };
  return {
    hLineWidth: weight,
    hLineColor: (rule) => (weight(rule) > 0.4 ? INK.black : INK.hairline),
    vLineWidth: () => 0,
    fillColor: (row) => (rows[row - 1]?.style === 'total' ? INK.tint : null),
    paddingLeft: () => PADDING,
    paddingRight: () => PADDING,
    paddingTop: (row) => (rows[row - 1]?.style === 'detail' ? 0 : 1.5),
    paddingBottom: (row) => (row === 0 ? 3.5 : 2),
  };
}

export function tableContent(table: Table): ContentTable {
  const { columns, rows } = table;
  if (rows.some((row) => row.cells.length > columns.length)) {
    throw new Error('A row of a letter’s table has more cells than the table has columns.');
  }
  const alignments = columns.map(({ align }) => (align === 'figure' ? 'right' : 'left'));
  const lineCounts = columns.map(({ heading }) => heading.split('\n').length);
  const headings = columns.map(
    ({ heading }, index): TableCell => ({
      text: heading,
      ...styleOf(TYPE.tableHeading),
      alignment: alignments[index],
      // Short headings sit on the rule, level with the last line of the tallest.
      marginTop: (Math.max(...lineCounts) - (lineCounts[index] ?? 1)) * TYPE.tableHeading.leading,
    }),
  );
  const body = rows.map((row) =>
    alignments.map(
      (alignment, index): TableCell => ({
        text: row.cells[index] ?? '',
        ...styleOf(typeOf(row)),
        alignment,
        marginLeft: indentOf(row, index),
      }),
    ),
  );
  return {
    table: {
      widths: columnWidths(table).map((width) => width - 2 * PADDING),
      headerRows: 1,
      keepWithHeaderRows: Math.min(1, rows.length),
      dontBreakRows: true,
      body: [headings, ...body],
    },
    layout: rules(rows),
  };
}
