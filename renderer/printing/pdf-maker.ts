import type { LetterDocument } from '@shared/letters/document';
import type { PageLayout } from '@shared/letters/page-layout';
import type { RenderedPdf } from '@shared/letters/render-pdf';
import type { Report } from '@shared/reports';
import type { ReportFormat } from '@shared/reports/report-file';
import type { PdfJob, PdfReply, PdfRequest, PdfResult, PdfResults } from './pdf-messages';

export type PdfMaker = {
  render(document: LetterDocument, layout?: PageLayout): Promise<RenderedPdf>;
  merge(pdfs: Uint8Array[], options: { duplex: boolean }): Promise<Uint8Array>;
  alignmentPage(layout?: PageLayout): Promise<RenderedPdf>;
  /** Also as CSV or Excel, since a long report would hold up the window in any format. */
  reportFile(report: Report, format: ReportFormat): Promise<Uint8Array>;
  /** Ends the worker and rejects its unfinished jobs. A later job starts a new one. */
  stop(): void;
};

type Waiting = { resolve(result: PdfResult): void; reject(error: Error): void };

/** Makes PDFs off the main thread. The worker starts at once, so that the first letter does not wait for it. */
export function createPdfMaker(): PdfMaker {
  const waiting = new Map<number, Waiting>();
  let lastId = 0;
  let worker: Worker | undefined = start();

  function start(): Worker {
    const started = new Worker(new URL('./pdf-worker.ts', import.meta.url), { type: 'module' });
    const fail = (): void => {
      if (worker === started) end('The PDF could not be made. Try again, or restart Countyline.');
    };
    started.addEventListener('error', fail);
    started.addEventListener('messageerror', fail);
    started.addEventListener('message', ({ data: reply }: MessageEvent<PdfReply>) => {
      const job = waiting.get(reply.id);
      waiting.delete(reply.id);
      if ('error' in reply) job?.reject(new Error(reply.error));
      else job?.resolve(reply.result);
    });
    return started;
  }

  function end(reason: string): void {
    worker?.terminate();
    worker = undefined;
    for (const job of waiting.values()) job.reject(new Error(reason));
    waiting.clear();
  }

  function ask<Job extends PdfJob>(job: Job): Promise<PdfResults[Job['kind']]> {
    return new Promise((resolve, reject) => {
      const id = ++lastId;
      worker ??= start();
      worker.postMessage({ id, job } satisfies PdfRequest);
      waiting.set(id, { resolve: (result) => resolve(result as PdfResults[Job['kind']]), reject });
    });
  }

  return {
    render: (document, layout) => ask({ kind: 'render', document, layout }),
    merge: (pdfs, { duplex }) => ask({ kind: 'merge', pdfs, duplex }),
    alignmentPage: (layout) => ask({ kind: 'alignment-page', layout }),
    reportFile: (report, format) => ask({ kind: 'report', report, format }),
    stop: () => end('Making the PDF was stopped.'),
  };
}
