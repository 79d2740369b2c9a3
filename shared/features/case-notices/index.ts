import { markWrittenByHand, unmarkWrittenByHand } from './by-hand';
import { heldAdverse, holdNotice, liftHold, noticeHoldKind } from './hold';
import { caseNotice } from './letter';
import { editNotice, noticeReviewKind } from './review';
import { noticeTasks } from './tasks';

export * from './by-hand';
export * from './hold';
export { findPending, pendingNotices } from './pending';
export * from './review';
export { maySend } from './sender';
export { caseNotice };

export const caseNoticesFeature = {
  module: 'cases' as const,
  kinds: [noticeHoldKind, noticeReviewKind],
  commands: [holdNotice, liftHold, editNotice, markWrittenByHand, unmarkWrittenByHand],
  digests: [heldAdverse],
  tasks: noticeTasks,
  letters: [caseNotice],
};
