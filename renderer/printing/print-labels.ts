import { labelsPerSheet } from '@shared/letters/label-stock';
import type { LabelRun } from '@shared/letters/labels';
import type { PdfMaker } from './pdf-maker';
import { type PrintResult, type PrintRun, printPdfs, SIDES_PER_JOB } from './print-pdfs';

type Job = Omit<PrintRun, 'pdfs' | 'duplex'> & { run: LabelRun; pdfMaker: Pick<PdfMaker, 'labels'> };

/** AM-31, PRN-2: one-sided, in jobs of whole sheets. The labels must all fit, and `sent` counts them. */
export async function printLabels({ run, pdfMaker, onProgress, ...job }: Job): Promise<PrintResult> {
  const { labels, stock } = run;
  let sent = 0;
  while (sent < labels.length) {
    onProgress?.(sent, labels.length);
    const first = sent === 0 ? run.first : 0;
    const part = labels.slice(sent, sent + SIDES_PER_JOB * labelsPerSheet(stock) - first);
    const { bytes } = await pdfMaker.labels({ labels: part, stock, first });
    const result = await printPdfs({ ...job, pdfs: [bytes], duplex: false });
    if (result.sent > 0) sent += part.length;
    if (result.outcome.status !== 'sent') return { outcome: result.outcome, sent };
  }
  return { outcome: { status: 'sent' }, sent };
}
