import { authorizationsIssued } from './authorizations-issued';
import { payByProvider } from './by-provider';
import { deceased } from './deceased';
import { earlyIntervention, earlyInterventionChanges } from './early-intervention';
import { noticesIssued } from './notices-issued';
import { recordReportOutput, reportOutputKind } from './output';
import { payChanges } from './pay-changes';
import {
  careWithoutEligibility,
  careWithoutPay,
  careWithPay,
  pendingCare,
  ssiGroupWithoutCare,
} from './pay-gaps';
import { population } from './population';
import { comingCancellations, rosterByLevel, rosterByProvider } from './rosters';
import { publishSsiGroup, ssiGroupKind } from './ssi-group';

export * from './assemble';
export { workerOf } from './columns';
export * from './inquiry';
export * from './output';
export * from './ssi-group';
export * from './yield';
export { ssiGroupWithoutCare };

export const reportsFeature = {
  module: 'long-term-care' as const,
  kinds: [reportOutputKind, ssiGroupKind],
  commands: [recordReportOutput, publishSsiGroup],
  // Within each family, in the order of the directory.
  reports: [
    payByProvider,
    careWithPay,
    careWithoutPay,
    payChanges,
    rosterByLevel,
    pendingCare,
    careWithoutEligibility,
    comingCancellations,
    ssiGroupWithoutCare,
    deceased,
    earlyIntervention,
    earlyInterventionChanges,
    noticesIssued,
    authorizationsIssued,
    rosterByProvider,
    population,
  ],
};
