import { billingAuthorization, outdatedAuthorizations } from './authorization-letter';
import { careCard } from './card';
import { careKind } from './care';
import { admit, approveCare, correctCare, voidCare } from './commands';
import {
  correctHospitalStay,
  endHospitalStay,
  hospitalStayKind,
  recordHospitalStay,
  voidHospitalStay,
} from './hospital-stay';
import { importedCareKind } from './imported';
import { pendingCareInquiry } from './inquiry';
import { reinstateEligibility, reviewReinstatement } from './reinstate';
import { reinstatementKind } from './reinstatement';
import { careTasks } from './tasks';

export { longHospitalStays } from './absences';
export { findForm } from './authorization-forms';
export * from './care';
export { isNeedyCategory, NEEDY } from './closed-period';
export * from './codes';
export * from './commands';
export { findKeepingCutOff } from './cut-off';
export * from './hospital-stay';
export { CareRow, importCare } from './import-care';
export * from './inquiry';
export { canBeApproved, pendReason, unbillableDays } from './pend';
export { beginCare, checkProvider, checkTerms, endCare, excludes } from './put-care';
export * from './reinstate';
export * from './reinstatement';
export * from './stays';
export { billingAuthorization, careCard, outdatedAuthorizations };

export const levelOfCareFeature = {
  module: 'long-term-care' as const,
  kinds: [importedCareKind, careKind, hospitalStayKind, reinstatementKind],
  commands: [
    admit,
    correctCare,
    approveCare,
    voidCare,
    reinstateEligibility,
    reviewReinstatement,
    recordHospitalStay,
    endHospitalStay,
    correctHospitalStay,
    voidHospitalStay,
  ],
  digests: [careCard],
  inquiries: [pendingCareInquiry],
  tasks: careTasks,
  letters: [billingAuthorization],
};
