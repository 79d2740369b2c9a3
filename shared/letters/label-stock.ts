import { z } from 'zod';
import type { Box } from './envelope';
import { PAGE } from './theme';

export const INCH = 72;

/** In inches. The smallest holds three lines of 8 pt. */
export const ROLL_LIMITS = { width: { min: 2, max: 8.5 }, height: { min: 0.75, max: 6 } } as const;

const inches = (side: keyof typeof ROLL_LIMITS): z.ZodNumber => {
  const { min, max } = ROLL_LIMITS[side];
  const message = `Enter a ${side} from ${min} to ${max} inches.`;
  return z.number(message).min(min, message).max(max, message);
};

/** One label of a roll, in inches. */
export const RollSize = z.strictObject({ width: inches('width'), height: inches('height') });
export type RollSize = z.infer<typeof RollSize>;

export const DEFAULT_ROLL: RollSize = { width: 3.5, height: 1.125 };

export const LABEL_TYPES = {
  '5160': 'Avery 5160, 3 across',
  '5161': 'Avery 5161, 2 across',
  roll: 'Roll, 1 across',
} as const;
export type LabelType = keyof typeof LABEL_TYPES;
export const LabelType = z.enum(Object.keys(LABEL_TYPES) as LabelType[], 'Choose a type of label.');

export type Size = { width: number; height: number };

/** In points. Rows touch, and columns are `pitch` apart. */
export type LabelStock = {
  page: Size;
  label: Size;
  columns: number;
  rows: number;
  left: number;
  top: number;
  pitch: number;
};

const SHEET = { page: { width: PAGE.width, height: PAGE.height }, rows: 10, top: 36 };

/** AM-31 */
export function stockOf(type: LabelType, roll: RollSize = DEFAULT_ROLL): LabelStock {
  switch (type) {
    case '5160':
      return { ...SHEET, label: { width: 189, height: 72 }, columns: 3, left: 13.5, pitch: 198 };
    case '5161':
      return { ...SHEET, label: { width: 288, height: 72 }, columns: 2, left: 11.25, pitch: 301.5 };
    case 'roll': {
      const label = { width: roll.width * INCH, height: roll.height * INCH };
      return { page: label, label, columns: 1, rows: 1, left: 0, top: 0, pitch: label.width };
    }
  }
}

export const labelsPerSheet = ({ columns, rows }: LabelStock): number => columns * rows;

/** AM-31: across, then down. Places count from 0, and run on from one sheet to the next. */
export function labelBox(stock: LabelStock, place: number): Box {
  const { label, columns } = stock;
  const left = stock.left + stock.pitch * (place % columns);
  const top = stock.top + label.height * Math.floor((place % labelsPerSheet(stock)) / columns);
  return { left, top, right: left + label.width, bottom: top + label.height };
}
