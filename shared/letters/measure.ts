import type { Content } from 'pdfmake/interfaces';
import { getFont } from './fonts';
import { NATURAL_LEADING, styleOf, type TypeStyle } from './theme';

/** Lines that are already broken, for the parts of a page that have a fixed place. */
export type SetText = { lines: string[]; type: TypeStyle };

/** The width of the widest line. */
export function widthOf(text: string, { size, bold }: TypeStyle): number {
  const font = getFont(bold ? 'bold' : 'normal');
  return Math.max(...text.split('\n').map((line) => font.widthOfString(line, size)));
}

/** Breaks at spaces, and inside a word only where the word is wider than a line. */
export function wrap(text: string, type: TypeStyle, width: number): string[] {
  const fits = (line: string): boolean => widthOf(line.trimEnd(), type) <= width;
  return text.split('\n').flatMap((paragraph) => {
    if (fits(paragraph)) return paragraph.trim() ? [paragraph.trim()] : [];
    const lines: string[] = [];
    let line = '';
    for (const piece of paragraph.split(/(?<= )/).flatMap((word) => (fits(word) ? [word] : [...word]))) {
      if (!fits(line + piece)) {
        lines.push(line.trim());
        line = '';
      }
      line += piece;
    }
    return [...lines, line.trim()].filter(Boolean);
  });
}

export function heightOf({ lines, type }: SetText): number {
  return lines.length * type.leading;
}

const SMALLEST_SIZE = 4;

/** The largest setting, from `largest` down, whose lines are no taller than `height`. */
export function shrinkToFit(
  what: string,
  largest: TypeStyle,
  height: number,
  linesAt: (type: TypeStyle) => string[],
): SetText {
  for (let size = largest.size; size >= SMALLEST_SIZE; size -= 0.5) {
    const type = { ...largest, size, leading: (largest.leading * size) / largest.size };
    const text = { lines: linesAt(type), type };
    if (heightOf(text) <= height) return text;
  }
  throw new Error(`The ${what} is too long for its place on the page. Shorten it.`);
}

/** Draws the lines outside the flow of the page, with the foot of the last one at `bottom`. */
export function placeAbove({ lines, type }: SetText, left: number, bottom: number): Content[] {
  return lines.map((line, index) => ({
    text: line,
    ...styleOf(type),
    noWrap: true,
    absolutePosition: {
      x: left,
      // pdfmake hangs a line from its top; this keeps descenders above `bottom` at any leading.
      y: bottom - (lines.length - 1 - index) * type.leading - type.size * NATURAL_LEADING,
    },
  }));
}
