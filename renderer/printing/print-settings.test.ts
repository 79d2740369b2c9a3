import { DEFAULT_ROLL } from '@shared/letters/label-stock';
import { DEFAULT_PAGE_LAYOUT } from '@shared/letters/page-layout';
import { beforeEach, expect, test, vi } from 'vitest';
import { offsetOf, readPrintSettings, writePrintSettings } from './print-settings';

const DEFAULTS = {
  printer: null,
  duplex: false,
  layout: DEFAULT_PAGE_LAYOUT,
  rollPrinter: null,
  roll: DEFAULT_ROLL,
  offsets: {},
};
let stored: string | null;

beforeEach(() => {
  stored = null;
  vi.stubGlobal('localStorage', {
    getItem: () => stored,
    setItem: (_: string, text: string) => {
      stored = text;
    },
  });
});

test('AM-30: each printer keeps its own offset', () => {
  writePrintSettings({ ...DEFAULTS, printer: 'Hall', offsets: { Hall: { x: 2, y: -9 } } });
  const settings = readPrintSettings();
  expect(offsetOf(settings)).toEqual({ x: 2, y: -9 });
  expect(offsetOf({ ...settings, printer: 'Mail room' })).toEqual({ x: 0, y: 0 });
});

test.each([null, '{', '[]', 'null'])('settings stored as %s give the defaults', (text) => {
  stored = text;
  expect(readPrintSettings()).toEqual(DEFAULTS);
});

test('one damaged setting does not cost the others', () => {
  stored = JSON.stringify({ printer: 'Hall', duplex: true, layout: 7, offsets: { Hall: { x: 500, y: 0 } } });
  expect(readPrintSettings()).toEqual({ ...DEFAULTS, printer: 'Hall', duplex: true });
});
