import type { Month } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import type { Standards } from '@shared/kernel/standards';
import type { Household } from './budget';
import type { Rate } from './facts';

/** What sets one month of a case apart from the others that have the same budget. */
export type Circumstances = {
  /** The month of admission is the first. */
  monthOfStay: number;
  /** Null in a month that is not entered part of the way through (POL-31). */
  daysOfCare: number | null;
  /** POL-25 */
  isBeforeBuyIn: boolean;
  /** POL-46. The rate serves where the budget has none. */
  lumpSum: { amount: Cents; rate: Rate | null } | null;
};

/** For a budget with no case behind it: everything in it counts. */
export const ANY_MONTH: Circumstances = {
  monthOfStay: 1,
  daysOfCare: null,
  isBeforeBuyIn: true,
  lumpSum: null,
};

export type Basis = {
  /** Whose standards are used. */
  month: Month;
  household: Household;
  standards: Standards;
  mayBeProvisional: boolean;
  circumstances?: Circumstances;
};
