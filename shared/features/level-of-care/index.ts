import { billingAuthorization, outdatedAuthorizations } from './authorization-letter';
import { careCard } from './card';
import { careKind } from './care';
import { admit, approveCare, correctCare, voidCare } from './commands';
import { pendingCareInquiry } from './inquiry';
import { careTasks } from './tasks';

export { findForm } from './authorization-forms';
export * from './care';
export { isNeedyCategory, NEEDY } from './closed-period';
export * from './codes';
export * from './commands';
export * from './inquiry';
export { canBeApproved, pendReason, unbillableDays } from './pend';
export { beginCare, endCare, excludes } from './put-care';
export * from './stays';
export { billingAuthorization, careCard, outdatedAuthorizations };

export const levelOfCareFeature = {
  kinds: [careKind],
  commands: [admit, correctCare, approveCare, voidCare],
  digests: [careCard],
  inquiries: [pendingCareInquiry],
  tasks: careTasks,
  letters: [billingAuthorization],
};
