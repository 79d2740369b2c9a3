import type { Day } from '@shared/kernel/calendar';
import { unlessMerged } from '../members';
import { type Application, applicationsOf, isUndecided } from './application';
import { findDelayNoticeDay } from './delay';
import { missingProofs } from './verification';

export type PendingCard = Pick<Application, 'id' | 'program' | 'applied' | 'limits' | 'reviews'> & {
  missing: number;
  delayNoticeDay: Day | null;
};

/** The drafts and the pending applications, for the list on the page of Cases. */
export const pendingCards = unlessMerged<PendingCard[]>({
  name: 'applications',
  compute(records) {
    const cards = applicationsOf(records)
      .filter(isUndecided)
      .map((application) => {
        const { id, program, applied, limits, reviews } = application;
        const missing = missingProofs(id, records).length;
        const delayNoticeDay = findDelayNoticeDay(application, records) ?? null;
        return { id, program, applied, limits, reviews: reviews.slice(-1), missing, delayNoticeDay };
      });
    return cards.length > 0 ? cards : undefined;
  },
});
