import type { Month } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { activeSegments, excessOf, findCountedMonth, type LumpSum, lumpSumsOf } from '../patient-pay';

export type LumpSumAccount = {
  lumpSum: LumpSum;
  /** What earlier budgets have not counted. */
  countable: Cents;
  /** Null where the money was gone, or its month has no calculated patient pay. */
  countedIn: Month | null;
  leftOver: Cents;
  /** What a worker has yet to do about it. */
  toDo: 'refer' | 'reviewResources' | null;
};

const countableOf = ({ amount, alreadyCounted }: LumpSum): Cents => amount - alreadyCounted;

/** POL-46, oldest first. Where sums share a month, the earlier ones are used up first. */
export function lumpSumLedger(records: RecordReader): LumpSumAccount[] {
  const schedule = activeSegments(records);
  return lumpSumsOf(records).map((lumpSum, place, all) => {
    const { month, isFollowedUp } = lumpSum;
    const countable = countableOf(lumpSum);
    const countedIn = findCountedMonth(lumpSum, schedule);
    const later = sum(all.slice(place + 1).map((each) => (each.month === month ? countableOf(each) : 0)));
    const leftOver = Math.max(0, Math.min(countable, excessOf(lumpSum, schedule) - later));
    const needed = !countedIn ? 'refer' : leftOver > 0 ? 'reviewResources' : null;
    return { lumpSum, countable, countedIn, leftOver, toDo: isFollowedUp ? null : needed };
  });
}
