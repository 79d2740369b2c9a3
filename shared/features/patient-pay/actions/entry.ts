import {
  addMonths,
  type Day,
  dayInWords,
  firstDayOf,
  formatMonth,
  type Month,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import { onward, wholeMonth } from '@shared/kernel/period';
import { type Finding, type Offer, refuse } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { firstMonthOfIncrease } from '../schedule/increase-date';
import { balanceOf, correctionKind, settlementKind } from '../schedule/ledger';
import { edit, findGoverning, monthsOf, type Schedule } from '../schedule/schedule';
import {
  activeSegments,
  beforeCredit,
  type Priced,
  pieceOf,
  pricedOf,
  type Segment,
  segmentKind,
  totalOf,
} from '../schedule/segment';
import { priced } from '../schedule/shares';
import { findCharge, Told } from '../schedule/told';

/** How far ahead a credit is spread. What is left after that becomes a task. */
const MONTHS_OF_CREDIT = 120;

/** What an action tells the worker about its result, beyond the amounts. */
export type Effects = { notes: Finding[] };

function nextNumber(draft: Draft): number {
  const entries = [
    ...draft.all(segmentKind).map(({ added, voided }) => (voided ?? added).entry),
    ...[...draft.all(correctionKind), ...draft.all(settlementKind)].map(({ entry }) => entry),
  ];
  return Math.max(0, ...entries) + 1;
}

/**
 * One action on a member's patient pay. The action rearranges `schedule` freely, and `save` is the only way
 * from there to segments, so no action can get round the rules that protect the member.
 */
export class Entry {
  readonly number: number;
  readonly thisMonth: Month;
  readonly nextMonth: Month;
  /** POL-42 */
  firstMonthOfIncrease: Month;
  schedule: Schedule;
  /** PP-15: the past months that this action has a ground to lower. */
  readonly mayLower = new Set<Month>();
  private readonly active: readonly Segment[];
  private readonly notes: Finding[] = [];

  constructor(
    readonly draft: Draft,
    readonly context: Context,
  ) {
    this.number = nextNumber(draft);
    this.thisMonth = monthOf(context.today);
    this.nextMonth = monthAfter(context.today);
    this.firstMonthOfIncrease = firstMonthOfIncrease(context.today, context.standards);
    this.active = activeSegments(draft);
    this.schedule = this.active.map(pieceOf);
  }

  get stamp(): { entry: number; day: Day; workerId: string } {
    return { entry: this.number, day: this.context.today, workerId: this.context.worker.id };
  }

  /** Read afresh, since an action may move the level of care that it depends on. */
  get told(): Told {
    return new Told(this.draft);
  }

  note(rule: string, message: string): void {
    if (!this.notes.some((note) => note.message === message)) this.notes.push({ rule, message });
  }

  /** Keeps back any rise that the member has not had notice of: in the months that this action changed, or in all. */
  holdIncreases(scope: 'changed' | 'all' = 'changed'): void {
    // Before the credit is spread, so that a rise cannot use it up; and after, in case less of it is left.
    this.hold(scope, 'beforeCredit');
    this.spreadCredit();
    this.hold(scope, 'total');
  }

  /** PP-14 and PP-15 compare totals by month. Then PP-5: what differs is voided, and added anew. */
  save(offerForIncrease?: (firstDay: Day) => Offer | undefined): Effects {
    const { draft, context, told } = this;
    if (!this.isCreditSpread) this.spreadCredit();
    const after = priced(this.schedule, context.standards);
    for (const month of this.changedMonths(after)) {
      const [was, now] = [told.findCharge(month), findCharge(after, month)];
      if (!was || !now) continue;
      const notified = `The member was notified of ${formatMoney(was.total)} for ${formatMonth(month)}.`;
      if (month < this.firstMonthOfIncrease && told.isRaised(month, now, context.today)) {
        const firstDay = firstDayOf(this.firstMonthOfIncrease);
        const offer = offerForIncrease?.(firstDay);
        const message = `${notified} An increase can start on ${dayInWords(firstDay)} at the earliest.`;
        refuse({ rule: 'PP-14', field: 'begin', message, ...(offer && { offer }) });
      }
      const wasLower = (findCharge(this.active, month)?.total ?? was.total) <= now.total;
      if (month < this.thisMonth && now.total < was.total && !wasLower && !this.mayLower.has(month)) {
        const message = `${notified} A past month is not lowered. Use "Income changed" or "Expenses changed", which repays the member through the coming months.`;
        refuse({ rule: 'PP-15', field: 'begin', message });
      }
    }
    for (const segment of this.active) {
      if (!after.some((piece) => isEqual(piece, pricedOf(segment)))) {
        draft.put(segmentKind, { ...segment, voided: this.stamp });
      }
    }
    for (const piece of after) {
      if (!this.active.some((segment) => isEqual(piece, pricedOf(segment)))) {
        draft.put(segmentKind, { ...piece, id: context.newId(), added: this.stamp, voided: null });
      }
    }
    const owed = balanceOf(draft, after);
    if (owed > 0)
      this.note('POL-41', `The member is owed ${formatMoney(owed)} that no coming month can repay.`);
    return { notes: this.notes };
  }

  private isCreditSpread = false;

  /** POL-41: takes what the member is owed off the coming months, earliest first. */
  private spreadCredit(): void {
    this.isCreditSpread = true;
    this.schedule = edit(this.schedule, onward(firstDayOf(this.nextMonth)), () => ({ credit: 0 }));
    let owed = balanceOf(this.draft, this.schedule);
    for (let ahead = 0; owed > 0 && ahead < MONTHS_OF_CREDIT; ahead++) {
      const month = addMonths(this.nextMonth, ahead);
      const piece = findGoverning(this.schedule, month);
      // An overridden amount is the worker's own, so nothing comes off it.
      const credit = piece?.terms.override === null ? Math.min(owed, beforeCredit(piece)) : 0;
      if (credit > 0) this.schedule = edit(this.schedule, wholeMonth(month), () => ({ credit }));
      owed -= credit;
    }
  }

  private hold(scope: 'changed' | 'all', measure: 'beforeCredit' | 'total'): void {
    const { told } = this;
    const now = priced(this.schedule, this.context.standards);
    const months = scope === 'all' ? this.monthsAtStake(now) : this.changedMonths(now);
    for (const month of months.filter((each) => each < this.firstMonthOfIncrease)) {
      const ceiling = told.findCharge(month)?.[measure];
      if (ceiling === undefined || !told.isRaised(month, findCharge(now, month), this.context.today))
        continue;
      this.schedule = edit(this.schedule, wholeMonth(month), (piece) => {
        const excess = Math.max(0, (measure === 'total' ? totalOf(piece) : beforeCredit(piece)) - ceiling);
        const uncollected = Math.min(excess, piece.underpayment);
        return { underpayment: piece.underpayment - uncollected, held: piece.held + excess - uncollected };
      });
    }
  }

  private monthsAtStake(after: readonly Priced[]): Month[] {
    return monthsOf([...this.active, ...after, ...this.told.segments, wholeMonth(this.firstMonthOfIncrease)]);
  }

  private changedMonths(after: readonly Priced[]): Month[] {
    return this.monthsAtStake(after).filter(
      (month) => !isEqual(findCharge(this.active, month), findCharge(after, month)),
    );
  }
}
