import {
  addDays,
  type Day,
  firstDayOf,
  latest,
  type Month,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { byBegin, contains, type Period, uncovered, wholeMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import { type Letter, reviewLetters } from '../../letters';
import { staysOf } from '../../level-of-care';
import { payableStays } from './coverage';
import { noticeGrounds, segmentsOf } from './covers';
import { findGoverning, monthTotal } from './schedule';
import {
  activeSegments,
  beforeCredit,
  isAsImported,
  type Priced,
  type Segment,
  segmentKind,
} from './segment';

/** What a month comes to, with and without the bills, appeal and credit that come off it. */
type Charge = { total: Cents; beforeCredit: Cents };

export function findCharge(schedule: readonly Priced[], month: Month): Charge | undefined {
  const governing = findGoverning(schedule, month);
  return governing && { total: monthTotal(schedule, month) ?? 0, beforeCredit: beforeCredit(governing) };
}

/** The first whole month out of care after a discharge that the member has yet to hear of. */
function findMonthAway(told: readonly Segment[], records: RecordReader): Month | undefined {
  const gaps = activeSegments(records).flatMap(({ end, ending }) => {
    const isNews = ending === 'discharge' && !told.some((each) => each.end === end && each.ending === ending);
    return end && isNews ? uncovered({ begin: addDays(end, 1), end: null }, staysOf(records)) : [];
  });
  return gaps
    .flatMap((gap) =>
      [monthOf(gap.begin), monthAfter(gap.begin)].filter((month) => contains(gap, wholeMonth(month))),
    )
    .at(0);
}

/** Each import counts as a notice, of what it added to the notice before it. Oldest first. */
function withImports(notices: Segment[][], records: RecordReader): Segment[][] {
  const segments = records.all(segmentKind);
  const imported = segments.filter(isAsImported);
  const all = [...notices];
  for (const entry of [...new Set(imported.map(({ added }) => added.entry))].sort((a, b) => a - b)) {
    const next = all.findIndex((notice) => notice.some(({ added }) => added.entry >= entry));
    const place = next < 0 ? all.length : next;
    const kept = (all[place - 1] ?? []).filter(({ voided }) => voided?.entry !== entry);
    all.splice(place, 0, [...kept, ...segments.filter(({ added }) => added.entry === entry)].sort(byBegin));
  }
  return all;
}

/** PP-16: the segments as they stood at the member's last notice. A superseded notice does not count. */
export class Told {
  readonly segments: readonly Segment[];
  /** The last entry that the member has heard of. */
  readonly entry: number;
  /** The segments of every notice, newest notice first. */
  readonly notices: readonly (readonly Segment[])[];
  /** The superseded notices that the member has yet to be told to set aside. */
  readonly toCorrect: readonly Letter[];
  private readonly monthAway: Month | undefined;
  private readonly payable: readonly Period[];

  constructor(records: RecordReader) {
    const { told, toCorrect } = reviewLetters(records, noticeGrounds);
    const issues = new Map(told.map((letter) => [letter.issueId, letter]));
    this.notices = withImports(
      [...issues.values()].map((letter) => segmentsOf(letter, records).sort(byBegin)),
      records,
    ).reverse();
    this.toCorrect = toCorrect;
    this.segments = this.notices[0] ?? [];
    this.entry = Math.max(0, ...this.notices.flat().map(({ added }) => added.entry));
    this.monthAway = findMonthAway(this.segments, records);
    this.payable = payableStays(records);
  }

  /** Nothing, once a whole month out of care has made the next determination a first one again. */
  findCharge(month: Month): Charge | undefined {
    return this.monthAway && this.monthAway < month ? undefined : findCharge(this.segments, month);
  }

  /**
   * PP-14: the most that a month can cost without notice. A month that the last notice left out keeps its older
   * amount if care never in fact stopped, so that ending patient pay is no way round the 10 days.
   */
  findCeiling(month: Month): Charge | undefined {
    return findCharge(this.bindingNotice(month), month);
  }

  /** The segment behind that ceiling. */
  findPromised(month: Month): Segment | undefined {
    return findGoverning(this.bindingNotice(month), month);
  }

  private bindingNotice(month: Month): readonly Segment[] {
    const notice = this.notices.find((segments) => findGoverning(segments, month));
    if (!notice || notice === this.segments) return this.findCharge(month) ? this.segments : [];
    const begin = findGoverning(notice, month)?.begin ?? firstDayOf(month);
    const breaks = uncovered({ begin, end: latest(begin, firstDayOf(month)) }, this.payable);
    return breaks.length === 0 ? notice : [];
  }

  /** POL-42: going back to the amount of the notice before is no increase, while the lower one has yet to begin. */
  isRaised(month: Month, charge: Charge | undefined, today: Day): boolean {
    const most = this.findCeiling(month);
    if (!most || !charge) return false;
    if (charge.total <= most.total && charge.beforeCredit <= most.beforeCredit) return false;
    const hasBegun = (findGoverning(this.segments, month)?.begin ?? today) <= today;
    return hasBegun || !isEqual(charge, findCharge(this.notices[1] ?? [], month));
  }

  /** Whether the member knows all that this segment says, though perhaps not that another follows it. */
  knows(segment: Segment): boolean {
    return this.segments.some(
      (told) =>
        contains(told, segment) &&
        told.terms.entry === segment.terms.entry &&
        told.providerId === segment.providerId &&
        told.amount === segment.amount &&
        beforeCredit(told) === beforeCredit(segment) &&
        isEqual(told.bills, segment.bills) &&
        (segment.ending === null || (told.end === segment.end && told.ending === segment.ending)),
    );
  }
}
