import { decideMonth } from './decide-month';
import { decideShortStay } from './decide-stay';
import { spenddownKind } from './decision';
import { spenddownNotice } from './notice';
import { takeBackSpenddown } from './take-back';
import { spenddownTasks } from './tasks';

export { findFactsFor, visitsIn } from './carry-forward';
export { careCoverageOf } from './coverage';
export * from './decision';
export * from './facts';
export { decidableMonths, openMonths, openShortStays, overdueMonths, shortStaysOf } from './months';
export type { Decided } from './record';
export * from './runs';
export * from './tally';
export { careTotal, unmetBefore } from './unpaid-care';
export { decideMonth, decideShortStay, spenddownNotice, takeBackSpenddown };

export const spenddownFeature = {
  module: 'long-term-care' as const,
  kinds: [spenddownKind],
  commands: [decideMonth, decideShortStay, takeBackSpenddown],
  tasks: spenddownTasks,
  letters: [spenddownNotice],
};
