import { renderAlignmentPage, renderLabelOutlines } from '@shared/letters/alignment-page';
import { mergePdfs } from '@shared/letters/batch';
import { renderHandout } from '@shared/letters/handout';
import { findUnfitLabels, renderLabels } from '@shared/letters/labels';
import { renderPdf } from '@shared/letters/render-pdf';
import { countPaper, stampPdf } from '@shared/letters/stored-pdf';
import { reportFile } from '@shared/reports/report-file';
import { offerJobs } from '../platform/background';

const JOBS = {
  renderPdf,
  mergePdfs,
  stampPdf,
  countPaper,
  renderLabels,
  findUnfitLabels,
  renderLabelOutlines,
  renderAlignmentPage,
  renderHandout,
  reportFile,
};
export type PdfJobs = typeof JOBS;

offerJobs(JOBS);
