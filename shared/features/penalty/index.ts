import { penaltyNotice } from './notice/notice';
import { penaltyEventKind, penaltyKind, referralKind } from './penalty';
import { referPenalty } from './referral';
import { sharesCard } from './spouses';
import { penaltyTasks } from './tasks';

export * from './amend';
export * from './impose';
export * from './length';
export { type Decided, decidedBy, newsOf as penaltyNewsOf, PENALTY_NOTICE } from './notice/news';
export * from './penalty';
export * from './referral';
export * from './spouses';
export * from './standing';
export { coveredCare } from './start';
export * from './steps';
export { findPartUnserved } from './tasks';
export * from './transfer';
export * from './valuation';
export * from './warning';
export { penaltyNotice };

/** The commands that move barred days move patient pay too, so they are among those of patient pay. */
export const penaltyFeature = {
  module: 'long-term-care' as const,
  kinds: [penaltyKind, penaltyEventKind, referralKind],
  commands: [referPenalty],
  digests: [sharesCard],
  tasks: penaltyTasks,
  letters: [penaltyNotice],
};
