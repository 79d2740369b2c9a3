import { sum } from '../kernel/money';
import { widthOf } from '../letters/measure';
import { PAGE, type TypeStyle } from '../letters/theme';
import type { ReportColumn } from './report';

/** `widths` include the padding. */
export type PdfLayout = { type: TypeStyle; widths: number[] };

export const MARGIN = 36;
export const PADDING = 4;

const SIZES = [9.5, 8.5, 7.5, 6.5];
/** Text is not wrapped narrower than this many ems. */
const NARROWEST_TEXT = 10;
/** Measuring is slow, and the widest cell is among those with the most characters. */
const MOST_MEASURED = 40;

/** In ems: what a column needs to keep each cell on a line, and the least that it can do with. */
function needsOf({ heading, kind }: ReportColumn, texts: string[]): { whole: number; least: number } {
  const widest = (some: string[]): number =>
    Math.max(0, ...some.map((text) => widthOf(text, { size: 1, leading: 1, bold: true })));
  const cells = widest(
    [...new Set(texts)].sort((one, other) => other.length - one.length).slice(0, MOST_MEASURED),
  );
  return {
    whole: Math.max(cells, widest([heading])),
    least: Math.max(kind === 'text' ? Math.min(cells, NARROWEST_TEXT) : cells, widest(heading.split(' '))),
  };
}

/** Gives spare room first to the columns that lack the least, so that only the longest text wraps. */
function share(room: number, least: number[], whole: number[]): number[] {
  const lacking = whole.map((width, index) => width - (least[index] ?? 0));
  let spare = room - sum(least);
  if (spare < 0) return least.map((width) => (width * room) / sum(least));
  if (spare >= sum(lacking)) return whole.map((width) => (width * room) / sum(whole));
  let sharers = lacking.length;
  for (const lack of lacking.toSorted((one, other) => one - other)) {
    if (lack > spare / sharers) break;
    spare -= lack;
    sharers -= 1;
  }
  return least.map((width, index) => width + Math.min(lacking[index] ?? 0, spare / sharers));
}

export type Texts = { columns: readonly ReportColumn[]; rows: readonly string[][] };

function widthsOf({ columns, rows }: Texts): (size: number, need: 'whole' | 'least') => number[] {
  const needs = columns.map((column, index) =>
    needsOf(
      column,
      rows.map((row) => row[index] ?? ''),
    ),
  );
  return (size, need) => needs.map((each) => Math.ceil(each[need] * size) + 2 * PADDING + 1);
}

/** A report stands upright if nothing in this table need wrap. */
export const needsLandscape = (table: Texts): boolean =>
  sum(widthsOf(table)(SIZES[0] ?? 0, 'whole')) > PAGE.width - 2 * MARGIN;

/** In the largest type that fits. The largest of all must fit without wrapping, which nearly doubles the pages. */
export function layOut(table: Texts, isLandscape: boolean): PdfLayout {
  const widthsAt = widthsOf(table);
  const room = (isLandscape ? PAGE.height : PAGE.width) - 2 * MARGIN;
  const fits = (size: number, place: number): boolean =>
    sum(widthsAt(size, place === 0 ? 'whole' : 'least')) <= room;
  const size = SIZES.find(fits) ?? SIZES.at(-1) ?? 0;
  return {
    type: { size, leading: size * 1.25 },
    widths: share(room, widthsAt(size, 'least'), widthsAt(size, 'whole')),
  };
}
