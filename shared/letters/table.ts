import type { ContentTable, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import type { Block } from './document';
import { widthOf, wrap } from './measure';
import { INK, scaled, styleOf, TEXT_WIDTH, TYPE, type TypeStyle } from './theme';

type Table = Extract<Block, { type: 'table' }>;
type Row = Table['rows'][number];

const PADDING = 6;
/** A row's padding and its rule. */
const ROW_SPACE = 4;
const DETAIL_INDENT = 14;
const ROOMY_FIGURE_COLUMN = 76;
const NARROWEST_TABLE = 280;
/** A longer one is broken rather than let it take the other columns' room. */
const LONGEST_WORD = 0.4 * TEXT_WIDTH;

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function typeOf({ style }: Row, scale: number): TypeStyle {
  if (style === 'detail') return scaled(TYPE.tableDetail, scale);
  return { ...scaled(TYPE.table, scale), bold: style === 'subtotal' || style === 'total' };
}

function indentOf(row: Row, column: number): number {
  return row.style === 'detail' && column === 0 ? DETAIL_INDENT : 0;
}

/** Each column's width, with its padding, if its texts are broken into lines by `broken`. */
function widthsOf({ columns, rows }: Table, scale: number, broken: (text: string) => string): number[] {
  return columns.map(({ heading }, index) => {
    const cells = rows.map(
      (row) => widthOf(broken(row.cells[index] ?? ''), typeOf(row, scale)) + indentOf(row, index),
    );
    const widest = Math.max(widthOf(broken(heading), scaled(TYPE.tableHeading, scale)), ...cells);
    return Math.ceil(widest) + 1 + 2 * PADDING;
  });
}

/** The least that keeps every word whole, and every figure with its sign. */
function leastWidths(table: Table, scale: number): number[] {
  const widths = widthsOf(table, scale, (text) => text.replace(/(?<![−+]) /g, '\n'));
  return widths.map((width) => Math.min(width, LONGEST_WORD));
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

/** The room beyond each column's least width goes to those that would wrap most. */
function shareRoom(needed: number[], least: number[]): number[] {
  const wanted = needed.map((width, index) => width - (least[index] ?? 0));
  const room = TEXT_WIDTH - sum(least);
  return least.map((width, index) => width + (room * (wanted[index] ?? 0)) / sum(wanted));
}

/**
 * Widths with their padding. They are numbers because pdfmake lets one long word push a flexible column
 * off the page. A table with little in it stays narrow, so the eye has no gap to cross.
 */
function columnWidths(table: Table, scale: number): number[] {
  const { columns } = table;
  const needed = widthsOf(table, scale, (text) => text);
  if (sum(needed) > TEXT_WIDTH) {
    const [squeezed, least] = [squeeze(needed), leastWidths(table, scale)];
    const breaksWords = squeezed.some((width, index) => width < (least[index] ?? 0));
    return (breaksWords || scale > 1) && sum(least) <= TEXT_WIDTH ? shareRoom(needed, least) : squeezed;
  }

  const isFigure = (index: number): boolean => columns[index]?.align === 'figure';
  const figureWidth = Math.max(ROOMY_FIGURE_COLUMN * scale, ...needed.filter((_, index) => isFigure(index)));
  const even = needed.map((width, index) => (isFigure(index) ? figureWidth : width));
  const widths = sum(even) <= TEXT_WIDTH ? even : needed;
  if (table.isWide) {
    const widest = widths.indexOf(Math.max(...widths));
    return widths.map((width, index) => (index === widest ? width + TEXT_WIDTH - sum(widths) : width));
  }
  const target =
    sum(widths) > 0.8 * TEXT_WIDTH ? TEXT_WIDTH : Math.max(NARROWEST_TABLE * scale, sum(widths) + 24);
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

/** `height` is close enough to tell whether a page can hold it. */
type SetTable = { content: ContentTable; height: number };

function rowHeight(row: Row, widths: number[], scale: number): number {
  const type = typeOf(row, scale);
  const lines = row.cells.map((cell, index) => wrap(cell, type, (widths[index] ?? 0) - indentOf(row, index)));
  return Math.max(1, ...lines.map(({ length }) => length)) * type.leading + ROW_SPACE;
}

function setTable(table: Table, scale: number): SetTable {
  const { columns, rows } = table;
  const widths = columnWidths(table, scale).map((width) => width - 2 * PADDING);
  const headingType = scaled(TYPE.tableHeading, scale);
  const alignments = columns.map(({ align }) => (align === 'figure' ? 'right' : 'left'));
  const lineCounts = columns.map(
    ({ heading }, index) => wrap(heading, headingType, widths[index] ?? 0).length || 1,
  );
  const headings = columns.map(
    ({ heading }, index): TableCell => ({
      text: heading,
      ...styleOf(headingType),
      alignment: alignments[index],
      // Short headings sit on the rule, level with the last line of the tallest.
      marginTop: (Math.max(...lineCounts) - (lineCounts[index] ?? 1)) * headingType.leading,
    }),
  );
  const body = rows.map((row) =>
    alignments.map(
      (alignment, index): TableCell => ({
        text: row.cells[index] ?? '',
        ...styleOf(typeOf(row, scale)),
        alignment,
        marginLeft: indentOf(row, index),
      }),
    ),
  );
  const content = {
    table: {
      widths,
      headerRows: 1,
      keepWithHeaderRows: Math.min(1, rows.length),
      dontBreakRows: true,
      body: [headings, ...body],
    },
    layout: rules(rows),
  };
  const heights = rows.map((row) => rowHeight(row, widths, scale));
  return { content, height: Math.max(...lineCounts) * headingType.leading + sum(heights) };
}

/** A day such as "1 mar 2026" stays on one line. */
function withWholeDays(table: Table): Table {
  const tied = (text: string): string =>
    text.replace(/\b(\d\d?) ([a-z]{3}) (\d{4})\b/g, '$1\u00a0$2\u00a0$3');
  return {
    ...table,
    columns: table.columns.map((column) => ({ ...column, heading: tied(column.heading) })),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(tied) })),
  };
}

/** One table or, where large print leaves no room for all of its columns, several that each repeat the first. */
export function setTables(given: Table, scale: number): SetTable[] {
  const table = withWholeDays(given);
  const { columns, rows } = table;
  if (rows.some((row) => row.cells.length > columns.length)) {
    throw new Error('A row of a letter’s table has more cells than the table has columns.');
  }
  if (scale === 1 || columns.length <= 2 || sum(leastWidths(table, scale)) <= TEXT_WIDTH) {
    return [setTable(table, scale)];
  }
  const middle = Math.ceil((columns.length + 1) / 2);
  const halves = [(index: number) => index < middle, (index: number) => index === 0 || index >= middle];
  return halves.flatMap((isKept) => {
    const kept = <Item>(items: Item[]): Item[] => items.filter((_, index) => isKept(index));
    const half = rows.map((row) => ({ ...row, cells: kept(row.cells) }));
    return setTables({ ...table, columns: kept(columns), rows: half }, scale);
  });
}
