import { renderAlignmentPage } from '@shared/letters/alignment-page';
import { mergePdfs } from '@shared/letters/batch';
import { renderPdf } from '@shared/letters/render-pdf';
import { reportFile } from '@shared/reports/report-file';
import type { PdfJob, PdfReply, PdfRequest, PdfResult } from './pdf-messages';

function run(job: PdfJob): Promise<PdfResult> {
  switch (job.kind) {
    case 'render':
      return renderPdf(job.document, job.layout);
    case 'merge':
      return mergePdfs(job.pdfs, { duplex: job.duplex });
    case 'alignment-page':
      return renderAlignmentPage(job.layout);
    case 'report':
      return reportFile(job.report, job.format);
  }
}

self.addEventListener('message', async ({ data: { id, job } }: MessageEvent<PdfRequest>) => {
  const reply = await run(job).then(
    (result): PdfReply => ({ id, result }),
    (error: unknown): PdfReply => ({ id, error: error instanceof Error ? error.message : String(error) }),
  );
  self.postMessage(reply);
});
