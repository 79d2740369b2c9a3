import { cancelEligibility } from './cancellation';
import { memberCard } from './card';
import { addMember, undoDeath, updateMember, viewMember } from './commands';
import { addComment, commentKind } from './comments';
import { addEligibility, correctEligibility, eligibilityKind, voidEligibility } from './eligibility';
import { memberKind } from './member';
import { transferKind } from './transfers';

export * from './addressees';
export * from './aid-categories';
export * from './cancel-reasons';
export * from './cancellation';
export * from './card';
export * from './commands';
export * from './comments';
export * from './eligibility';
export * from './language';
export * from './likeness';
export * from './member';
export * from './member-command';
export * from './reporting';
export * from './transfers';

export const membersFeature = {
  kinds: [memberKind, eligibilityKind, commentKind, transferKind],
  commands: [
    addMember,
    updateMember,
    viewMember,
    undoDeath,
    addEligibility,
    correctEligibility,
    voidEligibility,
    cancelEligibility,
    addComment,
  ],
  digests: [memberCard],
};
