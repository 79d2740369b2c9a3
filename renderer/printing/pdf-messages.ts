import type { LetterDocument } from '@shared/letters/document';
import type { PageLayout } from '@shared/letters/page-layout';
import type { RenderedPdf } from '@shared/letters/render-pdf';
import type { Report } from '@shared/reports';
import type { ReportFormat } from '@shared/reports/report-file';

export type PdfJob =
  | { kind: 'render'; document: LetterDocument; layout: PageLayout | undefined }
  | { kind: 'merge'; pdfs: Uint8Array[]; duplex: boolean }
  | { kind: 'alignment-page'; layout: PageLayout | undefined }
  | { kind: 'report'; report: Report; format: ReportFormat };

export type PdfResults = {
  render: RenderedPdf;
  merge: Uint8Array;
  'alignment-page': RenderedPdf;
  report: Uint8Array;
};
export type PdfResult = PdfResults[PdfJob['kind']];

export type PdfRequest = { id: number; job: PdfJob };
export type PdfReply = { id: number; result: PdfResult } | { id: number; error: string };
