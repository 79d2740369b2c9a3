import type { LetterDocument } from '@shared/letters/document';
import type { Handout } from '@shared/letters/handout';
import type { LabelStock } from '@shared/letters/label-stock';
import type { Label, LabelRun, RenderedLabels, UnfitLabel } from '@shared/letters/labels';
import type { PageLayout } from '@shared/letters/page-layout';
import type { RenderedPdf } from '@shared/letters/render-pdf';
import type { Paper } from '@shared/letters/stored-pdf';
import type { Report } from '@shared/reports';
import type { ReportFormat } from '@shared/reports/report-file';
import { type Background, inBackground, inPool } from '../platform/background';
import type { PdfJobs } from './pdf-worker';

export type PdfMaker = {
  render(document: LetterDocument, layout?: PageLayout): Promise<RenderedPdf>;
  merge(pdfs: Uint8Array[], options: { duplex: boolean }): Promise<Uint8Array>;
  stamp(pdf: Uint8Array, word: string): Promise<Uint8Array>;
  countPaper(pdf: Uint8Array, duplex: boolean): Promise<Paper>;
  labels(run: LabelRun): Promise<RenderedLabels>;
  unfitLabels(labels: Label[], stock: LabelStock): Promise<UnfitLabel[]>;
  labelOutlines(stock: LabelStock): Promise<RenderedPdf>;
  alignmentPage(layout?: PageLayout): Promise<RenderedPdf>;
  handout(handout: Handout): Promise<Uint8Array>;
  /** Also as CSV or Excel, since a long report would hold up the window in any format. */
  reportFile(report: Report, format: ReportFormat): Promise<Uint8Array>;
  /** Ends the workers and rejects their unfinished jobs. A later job starts a new one. */
  stop(): void;
};

/** Each holds its own copy of the library and the fonts. */
const MOST_WORKERS = 4;

const startWorker = (): Background<PdfJobs> =>
  inBackground(() => new Worker(new URL('./pdf-worker.ts', import.meta.url), { type: 'module' }), {
    failed: 'The PDF could not be made. Try again, or restart Countyline.',
    stopped: 'Making the PDF was stopped.',
  });

/** Makes PDFs off the main thread. */
export function createPdfMaker(): PdfMaker {
  const { ask, stop } = inPool(startWorker, Math.min(MOST_WORKERS, navigator.hardwareConcurrency));
  return {
    render: (document, layout) => ask('renderPdf', document, layout),
    merge: (pdfs, options) => ask('mergePdfs', pdfs, options),
    stamp: (pdf, word) => ask('stampPdf', pdf, word),
    countPaper: (pdf, duplex) => ask('countPaper', pdf, duplex),
    labels: (run) => ask('renderLabels', run),
    unfitLabels: (labels, stock) => ask('findUnfitLabels', labels, stock),
    labelOutlines: (stock) => ask('renderLabelOutlines', stock),
    alignmentPage: (layout) => ask('renderAlignmentPage', layout),
    handout: (handout) => ask('renderHandout', handout),
    reportFile: (report, format) => ask('reportFile', report, format),
    stop,
  };
}
