import type { Content } from 'pdfmake/interfaces';
import { INK, line, scaled, styleOf, TEXT_WIDTH, TYPE } from './theme';

const BOX = { side: 11, indent: 22 };
/** Between lines for handwriting. */
const WRITING_ROOM = 28;
const SIGNATURE_GAP = 16;

export function boxToTick(text: Content[], scale: number): Content {
  const [side, indent] = [BOX.side * scale, BOX.indent * scale];
  return {
    columns: [
      {
        width: indent,
        canvas: [
          { type: 'rect', x: 0.5, y: 2 * scale, w: side, h: side, lineWidth: 1, lineColor: INK.black },
        ],
      },
      { width: TEXT_WIDTH - indent, text },
    ],
  };
}

export function linesToWriteOn(label: Content[], count: number, scale: number): Content {
  const heights = Array.from({ length: count }, (_, index) => (index + 1) * WRITING_ROOM * Math.sqrt(scale));
  return { stack: [{ text: label }, { canvas: heights.map((y) => line(0, y, TEXT_WIDTH, y, 0.6)) }] };
}

export function signatureLines(labels: string[], scale: number): Content {
  const width = (TEXT_WIDTH - SIGNATURE_GAP * (labels.length - 1)) / labels.length;
  return {
    columns: labels.map((text) => ({
      width,
      stack: [
        { canvas: [line(0, 0, width, 0, 0.6)] },
        { text, ...styleOf(scaled(TYPE.label, scale)), marginTop: 2 },
      ],
    })),
    columnGap: SIGNATURE_GAP,
  };
}
