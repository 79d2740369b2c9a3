import type { CanvasLine, Style } from 'pdfmake/interfaces';

/** Lengths are points from the top left of a US Letter sheet. */
export const PAGE = { width: 612, height: 792, left: 72, right: 540, top: 54, bottom: 726 } as const;
export const TEXT_WIDTH = PAGE.right - PAGE.left;

/** Text is always solid black: a laser printer makes grey letters out of dots. */
export const INK = { black: '#000000', hairline: '#9a9a9a', tint: '#f1f1f1' } as const;

/** The font's own line height, in ems. pdfmake counts leading in multiples of it. */
export const NATURAL_LEADING = 1.326;

export type TypeStyle = { size: number; leading: number; bold?: boolean };

export const TYPE = {
  title: { size: 19, leading: 23, bold: true },
  headline: { size: 15, leading: 19, bold: true },
  heading: { size: 13, leading: 17, bold: true },
  body: { size: 11.5, leading: 15.5 },
  table: { size: 11, leading: 14.5 },
  tableDetail: { size: 10, leading: 13 },
  tableHeading: { size: 10, leading: 12.5, bold: true },
  label: { size: 9, leading: 11 },
  value: { size: 11, leading: 13, bold: true },
  note: { size: 9.5, leading: 12.5 },
} as const satisfies Record<string, TypeStyle>;

const LARGE_PRINT_SIZE = 18;

/** How many times larger than `TYPE` a letter is set. */
export const scaleOf = ({ isLargePrint }: { isLargePrint?: boolean }): number =>
  isLargePrint ? LARGE_PRINT_SIZE / TYPE.body.size : 1;

export const scaled = (type: TypeStyle, scale: number): TypeStyle => ({
  ...type,
  size: type.size * scale,
  leading: type.leading * scale,
});

export function styleOf({ size, leading, bold = false }: TypeStyle): Style {
  return { fontSize: size, lineHeight: leading / size / NATURAL_LEADING, bold };
}

export function line(x1: number, y1: number, x2: number, y2: number, lineWidth: number): CanvasLine {
  return { type: 'line', x1, y1, x2, y2, lineWidth, lineColor: INK.black };
}
