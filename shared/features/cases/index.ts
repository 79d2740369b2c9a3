import { actionKind } from './action';
import { postponeAction } from './adverse';
import { carriedCard, caseCard } from './card';
import { caseKind, personKind } from './case';
import { coverageKind } from './coverage';
import { carriedKind, carryCoverage, releaseCoverage } from './eligibility';
import {
  addPerson,
  choosePayee,
  correctPerson,
  flagDomesticViolence,
  openCase,
  refreshPerson,
  voidPerson,
} from './household';
import { caseTasks } from './tasks';

export * from './action';
export * from './adverse';
export * from './card';
export * from './case';
export * from './coverage';
export { carriedFrom, carriedKind, carryCoverage, releaseCoverage, Span } from './eligibility';
export { type CoverageEvent, coversOfEvent, makesEvents } from './events';
export * from './household';
export { HOUSEHOLDS, untoldAdverse } from './tasks';
export * from './told';
export * from './upkeep';

export const casesFeature = {
  module: 'cases' as const,
  kinds: [caseKind, personKind, coverageKind, carriedKind, actionKind],
  commands: [
    openCase,
    addPerson,
    correctPerson,
    voidPerson,
    refreshPerson,
    choosePayee,
    flagDomesticViolence,
    carryCoverage,
    releaseCoverage,
    postponeAction,
  ],
  digests: [caseCard, carriedCard],
  tasks: caseTasks,
};
