import { DEFAULT_ROLL, RollSize } from '@shared/letters/label-stock';
import { DEFAULT_PAGE_LAYOUT, PageLayout } from '@shared/letters/page-layout';
import { useState } from 'react';
import { z } from 'zod';

const KEY = 'countyline.printing';
/** Half an inch, in points. A printer further out than this needs repair. */
export const LARGEST_OFFSET = 36;

const Points = z.number().min(-LARGEST_OFFSET).max(LARGEST_OFFSET);

/** These belong to the workstation and its printers, and hold nothing personal, so they neither sync nor need sealing. */
const PrintSettings = z.object({
  /** Null to ask each time. */
  printer: z.string().nullable().catch(null),
  duplex: z.boolean().catch(false),
  layout: PageLayout.catch(DEFAULT_PAGE_LAYOUT),
  rollPrinter: z.string().nullable().catch(null),
  roll: RollSize.catch(DEFAULT_ROLL),
  /** AM-30: by printer name. */
  offsets: z.record(z.string(), z.object({ x: Points, y: Points })).catch({}),
});
export type PrintSettings = z.infer<typeof PrintSettings>;

export function readPrintSettings(): PrintSettings {
  try {
    return PrintSettings.parse(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return PrintSettings.parse({});
  }
}

export const writePrintSettings = (settings: PrintSettings): void =>
  localStorage.setItem(KEY, JSON.stringify(settings));

export function usePrintSettings(): [PrintSettings, change: (changes: Partial<PrintSettings>) => void] {
  const [settings, setSettings] = useState(readPrintSettings);
  function change(changes: Partial<PrintSettings>): void {
    setSettings({ ...settings, ...changes });
    writePrintSettings({ ...settings, ...changes });
  }
  return [settings, change];
}

export const offsetOf = ({ offsets, printer }: PrintSettings): { x: number; y: number } =>
  offsets[printer ?? ''] ?? { x: 0, y: 0 };
