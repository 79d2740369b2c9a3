import type { PrintOptions, PrintOutcome } from '@shared/platform';
import type { WebContents, WebContentsPrintOptions } from 'electron';

const minute = 60_000;

export type PrintQueue = {
  print(options: PrintOptions): Promise<PrintOutcome>;
  isBusy(): boolean;
  /** Settles once every job given so far has an outcome. */
  drained(): Promise<unknown>;
};

type Printable = Pick<WebContents, 'print'>;

export function createPrintQueue(page: Printable): PrintQueue {
  let last: Promise<unknown> = Promise.resolve();
  let jobs = 0;
  return {
    print(options) {
      jobs += 1;
      const outcome = last
        .then(() => printOnce(page, options))
        .catch((error: Error): PrintOutcome => ({ status: 'failed', reason: error.message }))
        .finally(() => {
          jobs -= 1;
        });
      last = outcome;
      return outcome;
    },
    isBusy: () => jobs > 0,
    drained: () => last,
  };
}

/** Electron may never call back. A person at the system's dialog is given longer than a printer. */
function printOnce(page: Printable, options: PrintOptions): Promise<PrintOutcome> {
  let timer: NodeJS.Timeout;
  return new Promise<PrintOutcome>((resolve) => {
    timer = setTimeout(() => resolve({ status: 'unknown' }), (options.printer === null ? 10 : 2) * minute);
    page.print(toElectronOptions(options), (success, reason) => resolve(toOutcome(success, reason)));
  }).finally(() => clearTimeout(timer));
}

const microns = (points: number): number => Math.round((points * 25_400) / 72);

function toElectronOptions({ printer, duplex, paper }: PrintOptions): WebContentsPrintOptions {
  return {
    ...(printer === null ? { silent: false } : { silent: true, deviceName: printer }),
    // Without a size, Electron prints on A4.
    pageSize: paper ? { width: microns(paper.width), height: microns(paper.height) } : 'Letter',
    margins: { marginType: 'none' },
    printBackground: true,
    duplexMode: duplex ? 'longEdge' : 'simplex',
  };
}

function toOutcome(success: boolean, reason: string): PrintOutcome {
  if (success) return { status: 'sent' };
  // The wording differs between Electron's versions.
  return /cancel/i.test(reason) ? { status: 'cancelled' } : { status: 'failed', reason };
}
