import { dualEnrollmentLetter } from './dual-letter';
import { enrollmentKind } from './enrollment';
import { correctEnrollment, enrollInPlan, voidEnrollment } from './enrollment-commands';
import {
  addPriorAuthorization,
  correctPriorAuthorization,
  priorAuthorizationKind,
  voidPriorAuthorization,
} from './prior-authorization';
import { managedCareTasks } from './tasks';

export * from './dual-letter';
export * from './enrollment';
export * from './enrollment-commands';
export * from './overlap';
export * from './prior-authorization';

export const managedCareFeature = {
  module: 'long-term-care' as const,
  kinds: [enrollmentKind, priorAuthorizationKind],
  commands: [
    enrollInPlan,
    correctEnrollment,
    voidEnrollment,
    addPriorAuthorization,
    correctPriorAuthorization,
    voidPriorAuthorization,
  ],
  tasks: managedCareTasks,
  letters: [dualEnrollmentLetter],
};
