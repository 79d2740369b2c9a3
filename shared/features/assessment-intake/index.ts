import { assessmentsFile } from './assessments-file';
import { intakeReport, responsesReport } from './reports';
import { submissionKind } from './submission';

export { assessmentsFile };

export const assessmentIntakeFeature = {
  module: 'long-term-care' as const,
  kinds: [submissionKind],
  commands: [],
  imports: [assessmentsFile],
  reports: [responsesReport, intakeReport],
};
