import { agingReport, mismatchReport } from './reports';
import { assistedLivingTasks } from './tasks';

/** What needs both assessments and levels of care. It stands apart, since levels of care read assessments. */
export const screeningChecksFeature = {
  module: 'long-term-care' as const,
  kinds: [],
  commands: [],
  tasks: assistedLivingTasks,
  reports: [mismatchReport, agingReport],
};
