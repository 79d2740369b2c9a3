import type { CanvasLine } from 'pdfmake/interfaces';
import type { PageLayout } from './page-layout';
import { line, PAGE } from './theme';

export type Box = { left: number; right: number; top: number; bottom: number };

/** AM-34: a Z-fold whose top panel, 3⅞ in tall, faces the window of a #10 envelope. */
export const FOLDS = [279, 558] as const;

/** AM-35: as the sheet slides, the window can show any of this. Only the address goes there. */
export const KEEP_CLEAR: Box = { left: 0, right: 396, top: 144, bottom: 264 };

const CLEARANCE = 9;

/** The part of the sheet that shows through the window however the letter slides. */
export function alwaysVisible({ windowFromBottom }: PageLayout): Box {
  const rise = windowFromBottom === 'five-eighths' ? 9 : 0;
  return { left: 63, right: 315, top: 180 - rise, bottom: 243 - rise };
}

export function addressBox(layout: PageLayout): Box {
  const { left, right, top, bottom } = alwaysVisible(layout);
  return {
    left: left + CLEARANCE,
    right: right - CLEARANCE,
    top: top + CLEARANCE,
    bottom: bottom - CLEARANCE,
  };
}

/** Lines this far above the box still show while the letter rests on the bottom of the envelope. */
export const ADDRESS_OVERFLOW = 18;

/** They start a quarter inch in, where a laser printer can reach. */
export function foldMarks(): CanvasLine[] {
  return FOLDS.flatMap((y) => [line(18, y, 30, y, 0.5), line(PAGE.width - 30, y, PAGE.width - 18, y, 0.5)]);
}
