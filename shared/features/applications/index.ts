import { applicationKind } from './application';
import { recordProofs } from './checklist';
import { approveApplication, denyApplication } from './decide';
import { queueDelayNotice, reviewApplication } from './delay';
import { applyForFood, takeApplication, updateApplication } from './intake';
import { recordInterview } from './interview';
import { recordMedicalReview } from './medical-review';
import { pendingCards } from './pending-digest';
import { extendPresumptive } from './presumptive';
import { advanceRedetermination, completeRedetermination } from './redetermination';
import { pendingReport, redeterminationReport } from './reports';
import { applicationTasks } from './tasks';
import { verificationKind } from './verification';
import { reopenApplication, voidApplication, withdrawApplication } from './withdraw';

export * from './application';
export * from './approval';
export * from './checklist';
export * from './cycle';
export * from './decide';
export * from './delay';
export * from './denial';
export * from './intake';
export * from './interview';
export * from './medical-review';
export * from './months';
export * from './notice-facts';
export * from './open-groups';
export * from './pack-rules';
export * from './pending-digest';
export { extendable, extendPresumptive } from './presumptive';
export * from './redetermination';
export * from './register';
export { groupsToRuleOut } from './results';
export { hasPartners, PARTNER_SOURCES, SENDERS } from './senders';
export * from './standing';
export { findForFood } from './tasks';
export * from './verification';
export * from './withdraw';
export { dropUntold } from './words';

export const applicationsFeature = {
  module: 'cases' as const,
  kinds: [applicationKind, verificationKind],
  commands: [
    takeApplication,
    updateApplication,
    recordInterview,
    recordProofs,
    recordMedicalReview,
    reviewApplication,
    queueDelayNotice,
    approveApplication,
    denyApplication,
    withdrawApplication,
    voidApplication,
    reopenApplication,
    applyForFood,
    extendPresumptive,
    completeRedetermination,
    advanceRedetermination,
  ],
  digests: [pendingCards],
  tasks: applicationTasks,
  reports: [pendingReport, redeterminationReport],
};
