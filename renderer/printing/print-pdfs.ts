import type { Size } from '@shared/letters/label-stock';
import { sidesOf } from '@shared/letters/sides';
import type { Platform, PrintOutcome } from '@shared/platform';
import { pageImages } from './page-images';
import { type Offset, type Side, withPrintSheets } from './print-sheets';

export type Printing = {
  platform: Pick<Platform, 'print'>;
  printer: string | null;
  duplex: boolean;
  offset: Offset;
  /** In points, for a roll of labels. Everything else is on US Letter. */
  paper?: Size;
  /** Stops the run before its next job. A job that the printer already has is not recalled. */
  signal?: AbortSignal;
};

export type PrintRun = Printing & {
  pdfs: Uint8Array[];
  /** How many PDFs have been made ready for the printer. */
  onProgress?(done: number, total: number): void;
};

/** The first `sent` PDFs were handed to the printer. That includes a last job whose outcome is unknown. */
export type PrintResult = { outcome: PrintOutcome; sent: number };

/** A job closes with whatever takes it to this many sides, which bounds memory and the cost of a jam. */
export const SIDES_PER_JOB = 50;

export async function sidesToPrint(pdf: Uint8Array, { paper, duplex }: Printing): Promise<Side[]> {
  const { images, keywords } = await pageImages(pdf, paper);
  return sidesOf(images, keywords, duplex);
}

/** Sends one job. */
export function printSides(sides: Side[], printing: Printing): Promise<PrintOutcome> {
  const { platform, printer, duplex, offset, paper, signal } = printing;
  const print = async (): Promise<PrintOutcome> =>
    signal?.aborted ? { status: 'cancelled' } : platform.print({ printer, duplex, ...(paper && { paper }) });
  return withPrintSheets(sides, { offset, paper }, print);
}

/**
 * For what needs no record of each job, unlike letters. It prints the PDFs in order, stops at the first job that is
 * not sent, and never rejects.
 */
export async function printPdfs(run: PrintRun): Promise<PrintResult> {
  const { pdfs, onProgress, signal } = run;
  let sent = 0;
  let sides: Side[] = [];
  try {
    onProgress?.(0, pdfs.length);
    for (const [index, pdf] of pdfs.entries()) {
      if (signal?.aborted) return { outcome: { status: 'cancelled' }, sent };
      sides.push(...(await sidesToPrint(pdf, run)));
      const done = index + 1;
      onProgress?.(done, pdfs.length);
      if (sides.length < SIDES_PER_JOB && done < pdfs.length) continue;

      const outcome = await printSides(sides, run);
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
