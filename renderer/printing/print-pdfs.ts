import type { Size } from '@shared/letters/label-stock';
import { sidesOf } from '@shared/letters/sides';
import type { Platform, PrintOutcome } from '@shared/platform';
import { pageImages } from './page-images';
import { type Offset, type Side, withPrintSheets } from './print-sheets';

export type PrintRun = {
  /** One for each addressee's copy. */
  pdfs: Uint8Array[];
  platform: Pick<Platform, 'print'>;
  printer: string | null;
  duplex: boolean;
  offset: Offset;
  /** In points, for a roll of labels. Everything else is on US Letter. */
  paper?: Size;
  /** How many copies have been made ready for the printer. */
  onProgress?(done: number, total: number): void;
  /** Stops the run before its next job. A job that the printer already has is not recalled. */
  signal?: AbortSignal;
};

/** The first `sent` copies were handed to the printer. That includes a last job whose outcome is unknown. */
export type PrintResult = { outcome: PrintOutcome; sent: number };

/** A job closes with the copy that takes it to this many sides, which bounds memory and the cost of a jam. */
export const SIDES_PER_JOB = 50;

/** Prints the copies in order, and stops at the first job that is not sent. It never rejects. */
export async function printPdfs(run: PrintRun): Promise<PrintResult> {
  const { pdfs, platform, printer, duplex, offset, paper, onProgress, signal } = run;
  const print = async (): Promise<PrintOutcome> =>
    signal?.aborted ? { status: 'cancelled' } : platform.print({ printer, duplex, ...(paper && { paper }) });
  let sent = 0;
  let sides: Side[] = [];
  try {
    onProgress?.(0, pdfs.length);
    for (const [index, pdf] of pdfs.entries()) {
      if (signal?.aborted) return { outcome: { status: 'cancelled' }, sent };
      const { images, keywords } = await pageImages(pdf, paper);
      sides.push(...sidesOf(images, keywords, duplex));
      const done = index + 1;
      onProgress?.(done, pdfs.length);
      if (sides.length < SIDES_PER_JOB && done < pdfs.length) continue;

      const outcome = await withPrintSheets(sides, { offset, paper }, print);
      if (outcome.status === 'sent' || outcome.status === 'unknown') sent = done;
      if (outcome.status !== 'sent') return { outcome, sent };
      sides = [];
    }
    return { outcome: { status: 'sent' }, sent };
  } catch (error) {
    return {
      outcome: { status: 'failed', reason: error instanceof Error ? error.message : String(error) },
      sent,
    };
  }
}
