import type { JobPlace, Letter } from '@shared/features/letters';
import type { PrintOutcome } from '@shared/platform';
import type { Session } from '../../components/session';
import {
  offsetOf,
  printSides,
  readPrintSettings,
  SIDES_PER_JOB,
  type Side,
  sidesToPrint,
} from '../../printing';

export type How = JobPlace['how'];

/** A file of more letters is slow to make and to open, and too much to lose to one jam. */
export const LETTERS_PER_FILE = 250;

/** The printer or a file. `Load` is one letter, with all of its copies, as the outlet takes it. */
export type Outlet<Load> = {
  how: How;
  step: string;
  /** A job closes with the letter that takes it to this size. */
  capacity: number;
  sizeOf(load: Load): number;
  load(pdfs: Uint8Array[]): Promise<Load>;
  /** `first` counts from 1 over the whole batch, and is absent if this job is all of it. */
  send(letters: { letter: Letter; load: Load }[], first?: number): Promise<PrintOutcome>;
};

type Tools = Pick<Session, 'pdfMaker' | 'platform'>;

export function toPrinter({ platform }: Tools, signal: AbortSignal): Outlet<Side[]> {
  const settings = readPrintSettings();
  const run = { ...settings, offset: offsetOf(settings), platform, signal };
  return {
    how: 'printed',
    step: 'Sending to the printer',
    capacity: SIDES_PER_JOB,
    sizeOf: (sides) => sides.length,
    async load(pdfs) {
      const sides: Side[] = [];
      for (const pdf of pdfs) sides.push(...(await sidesToPrint(pdf, run)));
      return sides;
    },
    send: (letters) =>
      printSides(
        letters.flatMap(({ load }) => load),
        run,
      ),
  };
}

export function toFile({ pdfMaker, platform }: Tools, signal: AbortSignal): Outlet<Uint8Array[]> {
  const settings = readPrintSettings();
  return {
    how: 'saved',
    step: 'Saving as PDF',
    capacity: LETTERS_PER_FILE,
    sizeOf: () => 1,
    load: async (pdfs) => pdfs,
    async send(letters, first) {
      const pdfs = letters.flatMap(({ load }) => load);
      const bytes = pdfs.length === 1 && pdfs[0] ? pdfs[0] : await pdfMaker.merge(pdfs, settings);
      if (signal.aborted) return { status: 'cancelled' };
      const { form, date } = letters[0]?.letter ?? {};
      const range = first ? `, ${first} to ${first + letters.length - 1}` : '';
      // Browsers and systems remember file names, so the name never says whose letter it is.
      const name = `${letters.length === 1 ? form : 'Letters'} ${date}${range}.pdf`;
      const outcome = await platform.saveFile({ name, bytes });
      return outcome.status === 'saved' ? { status: 'sent' } : outcome;
    },
  };
}
