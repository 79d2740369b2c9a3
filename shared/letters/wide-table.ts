import type { Block } from './document';

export type TableRow = Extract<Block, { type: 'table' }>['rows'][number];

/** For tables that should line up. The columns from `firstFigure` on are right-aligned. */
export const wideTable = (headings: string[], firstFigure: number, rows: TableRow[]): Block => ({
  type: 'table',
  isWide: true,
  columns: headings.map((heading, place) => ({ heading, align: place < firstFigure ? 'text' : 'figure' })),
  rows,
});
