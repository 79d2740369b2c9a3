import { answerKind, publishAnswer } from './answers';
import { assessmentKind } from './assessment';
import { changesReport, deletionsReport } from './audit-reports';
import { auditTotalsReport, outcomesReport } from './audit-totals';
import {
  addAssessment,
  correctAssessment,
  deleteAssessment,
  restoreAssessment,
  setAssessmentActive,
} from './commands';
import { correctionLetter } from './correction-letter';
import { inactiveReport } from './inactive-report';
import { assessmentTasks } from './tasks';

export * from './answers';
export * from './assessment';
export * from './commands';
export { correctionLetter, pendedAssessments } from './correction-letter';
export { answersFor, findTwin, Header, headerOf, KeyedAnswers, objectionsTo } from './entry';
export { faultsOf } from './faults';
export * from './items';
export * from './printout';
export { RECEIVE_COMMAND } from './trail';

export const assessmentsFeature = {
  module: 'long-term-care' as const,
  kinds: [assessmentKind, answerKind],
  commands: [
    addAssessment,
    correctAssessment,
    setAssessmentActive,
    deleteAssessment,
    restoreAssessment,
    publishAnswer,
  ],
  tasks: assessmentTasks,
  letters: [correctionLetter],
  reports: [inactiveReport, outcomesReport, deletionsReport, changesReport, auditTotalsReport],
};
