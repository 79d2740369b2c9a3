import { addDays, type Day, firstDayOf, type Month, monthAfter, monthOf } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { byBegin, contains, type Period, uncovered, wholeMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { wholeIssues } from '../../letters';
import { staysOf } from '../../level-of-care';
import { findGoverning, monthTotal } from './schedule';
import { beforeCredit, type Priced, type Segment, segmentKind } from './segment';

export const NOTICE = 'notice-of-obligation';

/** What a month comes to, with and without the credit that is being repaid in it. */
export type Charge = { total: Cents; beforeCredit: Cents };

export function findCharge(schedule: readonly Priced[], month: Month): Charge | undefined {
  const governing = findGoverning(schedule, month);
  return governing && { total: monthTotal(schedule, month) ?? 0, beforeCredit: beforeCredit(governing) };
}

function holdsWholeMonth(gap: Period): boolean {
  return [monthOf(gap.begin), monthAfter(gap.begin)].some((month) => contains(gap, wholeMonth(month)));
}

/** PP-16: the segments as they stood at the member's last notice. */
export class Told {
  readonly segments: readonly Segment[];
  /** The last entry that the member has heard of. */
  readonly entry: number;
  private readonly earlier: readonly Segment[];
  private readonly stays: readonly Period[];

  constructor(records: RecordReader) {
    const letters = wholeIssues(records, NOTICE);
    const last = letters.at(-1);
    const read = (ids: string[] = []): Segment[] =>
      ids.map((id) => records.get(segmentKind, id)).sort(byBegin);
    this.segments = read(last?.covers);
    this.earlier = read(letters.findLast(({ issueId }) => issueId !== last?.issueId)?.covers);
    this.entry = Math.max(0, ...this.segments.map(({ added }) => added.entry));
    this.stays = staysOf(records);
  }

  /** Nothing, once a whole month out of care has made the next determination a first one again. */
  findCharge(month: Month): Charge | undefined {
    const governing = findGoverning(this.segments, month);
    if (!governing) return undefined;
    const since = { begin: governing.begin, end: addDays(firstDayOf(month), -1) };
    return uncovered(since, this.stays).some(holdsWholeMonth) ? undefined : findCharge(this.segments, month);
  }

  /** POL-42: going back to the amount of the notice before is no increase, while the lower one has yet to begin. */
  isRaised(month: Month, charge: Charge | undefined, today: Day): boolean {
    const told = this.findCharge(month);
    if (!told || !charge || (charge.total <= told.total && charge.beforeCredit <= told.beforeCredit))
      return false;
    const hasBegun = (findGoverning(this.segments, month)?.begin ?? today) <= today;
    const before = findCharge(this.earlier, month);
    return hasBegun || before?.total !== charge.total || before.beforeCredit !== charge.beforeCredit;
  }

  /** Whether the member knows all that this segment says, though perhaps not that another follows it. */
  knows(segment: Segment): boolean {
    return this.segments.some(
      (told) =>
        contains(told, segment) &&
        told.terms.entry === segment.terms.entry &&
        told.providerId === segment.providerId &&
        told.amount === segment.amount &&
        (segment.ending === null || (told.end === segment.end && told.ending === segment.ending)),
    );
  }
}
