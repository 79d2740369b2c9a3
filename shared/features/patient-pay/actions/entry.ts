import {
  addDays,
  addMonths,
  type Day,
  dayInWords,
  firstDayOf,
  formatMonth,
  type Month,
  monthAfter,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import { includes, type Period, touchesMonth, wholeMonth } from '@shared/kernel/period';
import { type Finding, type Offer, refuse, refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { billKind } from '../bills/bill';
import { withBillsLaid } from '../bills/lay-bills';
import { withAppealsHeld } from '../schedule/continuation';
import { payableStays } from '../schedule/coverage';
import { firstMonthAfterEntry } from '../schedule/increase-date';
import {
  balanceOf,
  type Correction,
  correctedMonths,
  correctionKind,
  settlementKind,
} from '../schedule/ledger';
import { lumpSumKind } from '../schedule/lump-sum';
import { edit, findGoverning, monthsOf, type Schedule } from '../schedule/schedule';
import {
  activeSegments,
  beforeCredit,
  ownCharge,
  type Priced,
  pieceOf,
  pricedOf,
  type Segment,
  segmentKind,
  totalOf,
} from '../schedule/segment';
import { priced } from '../schedule/shares';
import { findCharge, Told } from '../schedule/told';
import { withCreditSpread } from './credit';
import { postponeLumpSums } from './lump-sum-month';

/** What an action tells the worker about its result, beyond the amounts. */
export type Effects = { notes: Finding[] };

type Scope = 'changed' | 'all';
type OfferForIncrease = (firstDay: Day) => Offer | undefined;

function nextNumber(draft: Draft): number {
  const entries = [
    ...draft.all(segmentKind).map(({ added, voided }) => (voided ?? added).entry),
    ...[
      ...draft.all(correctionKind),
      ...draft.all(settlementKind),
      ...draft.all(billKind),
      ...draft.all(lumpSumKind),
    ].map(({ entry }) => entry),
  ];
  return Math.max(0, ...entries) + 1;
}

/**
 * One action on a member's patient pay. The action rearranges `schedule` freely, and `save` is the only way
 * from there to segments, so no action can get round the rules that protect the member. An action that moves
 * the level of care does that first.
 */
export class Entry {
  readonly number: number;
  readonly thisMonth: Month;
  readonly nextMonth: Month;
  readonly told: Told;
  /** The segments as the action found them. */
  readonly active: readonly Segment[];
  schedule: Schedule;
  /** PP-15: the past months that this action has a ground to lower. */
  readonly mayLower = new Set<Month>();
  private readonly notes: Finding[] = [];

  constructor(
    readonly draft: Draft,
    readonly context: Context,
    /** POL-42 */
    readonly firstMonthOfIncrease: Month = firstMonthAfterEntry(context.today, context.standards),
  ) {
    this.number = nextNumber(draft);
    this.thisMonth = monthOf(context.today);
    this.nextMonth = monthAfter(context.today);
    this.told = new Told(draft);
    this.active = activeSegments(draft);
    this.schedule = this.active.map(pieceOf);
  }

  get stamp(): { entry: number; day: Day; workerId: string } {
    return { entry: this.number, day: this.context.today, workerId: this.context.worker.id };
  }

  pastMonthsOf(period: Period): Month[] {
    const past = monthsFrom(monthOf(period.begin), addMonths(this.thisMonth, -1));
    return past.filter((month) => touchesMonth(period, month));
  }

  note(rule: string, message: string): void {
    if (!this.notes.some((note) => note.message === message)) this.notes.push({ rule, message });
  }

  correct(correction: Pick<Correction, 'month' | 'right' | 'budget' | 'isReferred'>): Correction {
    const id = this.context.newId();
    return this.draft.put(correctionKind, { ...correction, id, entry: this.number, isVoid: false });
  }

  /** Keeps back any rise that the member has not had notice of: in the months that this action changed, or in all. */
  holdIncreases(scope: Scope = 'changed'): void {
    const held = new Set<Month>();
    const unheld = (): Month[] => this.monthsToHold(scope).filter((month) => !held.has(month));
    postponeLumpSums(this);
    this.layDeductions();
    // Holding a month back frees credit, which changes later months, which may then need holding too.
    do {
      for (const month of unheld()) {
        this.hold(month);
        held.add(month);
      }
      // What is held changes what the bills take, which can leave a month above its notice again.
      this.layDeductions();
      for (const month of this.monthsToHold(scope)) this.hold(month);
      this.settleCredit();
    } while (unheld().length > 0);
  }

  save(offerForIncrease?: OfferForIncrease): Effects {
    const { draft, context } = this;
    this.settleCredit();
    this.forgetUndoneEndings();
    const after = priced(this.schedule, context.standards);
    for (const month of this.changedMonths(after)) {
      this.checkNotRaised(month, after, offerForIncrease);
      this.checkNotLowered(month, after);
    }
    this.write(after);
    const owed = balanceOf(draft, after);
    if (owed > 0) {
      this.note('POL-41', `The member is owed ${formatMoney(owed)} that no coming month can repay.`);
    }
    return { notes: this.notes };
  }

  /** For history, which was charged under an earlier system and is held to none of the rules. */
  saveAsImported(): void {
    this.write(priced(this.schedule, this.context.standards));
  }

  /** PP-5: what differs from the active segments is voided, and added anew. */
  private write(after: readonly Priced[]): void {
    const { draft, context, active, stamp } = this;
    for (const segment of active) {
      if (!after.some((piece) => isEqual(piece, pricedOf(segment)))) {
        draft.put(segmentKind, { ...segment, voided: stamp });
      }
    }
    for (const piece of after) {
      if (!active.some((segment) => isEqual(piece, pricedOf(segment)))) {
        draft.put(segmentKind, { ...piece, id: context.newId(), added: stamp, voided: null });
      }
    }
  }

  /** PP-14 */
  private checkNotRaised(month: Month, after: readonly Priced[], offerForIncrease?: OfferForIncrease): void {
    if (!this.risesTooSoon(month, after)) return;
    const notified = formatMoney(this.told.findCeiling(month)?.total ?? 0);
    const firstDay = firstDayOf(this.firstMonthOfIncrease);
    const offer = offerForIncrease?.(firstDay);
    refuse({
      rule: 'PP-14',
      field: 'begin',
      message: `The member was notified of ${notified} for ${formatMonth(month)}. An increase can start on ${dayInWords(firstDay)} at the earliest.`,
      ...(offer && { offer }),
    });
  }

  /** PP-15. A credit repays other months, so it is left out of the comparison. */
  private checkNotLowered(month: Month, after: readonly Priced[]): void {
    const [told, now] = [this.told.findCharge(month), findCharge(after, month)];
    if (!told || !now || month >= this.thisMonth || this.mayLower.has(month)) return;
    const least = Math.min(told.beforeCredit, (findCharge(this.active, month) ?? told).beforeCredit);
    refuseIf(now.beforeCredit < least, {
      rule: 'PP-15',
      field: 'begin',
      message: `The member was notified of ${formatMoney(told.total)} for ${formatMonth(month)}. A past month is not lowered. Use "Income changed" or "Expenses changed", which repays the member through the coming months.`,
    });
  }

  private risesTooSoon(month: Month, after: readonly Priced[]): boolean {
    return (
      month < this.firstMonthOfIncrease &&
      this.told.isRaised(month, findCharge(after, month), this.context.today)
    );
  }

  private monthsToHold(scope: Scope): Month[] {
    const now = priced(this.schedule, this.context.standards);
    const months = scope === 'all' ? this.monthsAtStake(now) : this.changedMonths(now);
    return months.filter((month) => this.risesTooSoon(month, now));
  }

  /** Brings a month back to what the member was told. */
  private hold(month: Month): void {
    const { total = 0, beforeCredit: most = 0 } = this.told.findCeiling(month) ?? {};
    const promisedCredit = this.told.findPromised(month)?.credit ?? 0;
    this.schedule = edit(this.schedule, wholeMonth(month), (piece) => {
      const excess = Math.max(0, beforeCredit(piece) - most);
      const uncollected = Math.min(excess, piece.underpayment);
      const kept = {
        ...piece,
        underpayment: piece.underpayment - uncollected,
        held: piece.held + excess - uncollected,
      };
      const over = Math.max(0, totalOf(kept) - total);
      const credit = Math.min(over, Math.max(0, promisedCredit - piece.credit));
      // Any rest comes from a promised bill that the new budget has no room for.
      if (over > credit) this.mayLower.add(month);
      return { ...kept, held: kept.held + over - credit, credit: piece.credit + credit };
    });
  }

  private layDeductions(): void {
    this.schedule = withBillsLaid(this);
    this.schedule = withAppealsHeld(this);
  }

  private settleCredit(): void {
    this.layDeductions();
    this.followRewrittenMonths();
    this.schedule = withCreditSpread(this);
  }

  /** A corrected month that is now itself lowered must not turn into a debt, nor lose a retroactive allowance. */
  private followRewrittenMonths(): void {
    for (const { month, entry, right, charged, isReferred } of correctedMonths(this.draft, this.schedule)) {
      const [was, now] = [findGoverning(this.active, month), findGoverning(this.schedule, month)];
      const fall = was && now ? ownCharge(was) - ownCharge(now) : undefined;
      if (entry === this.number || fall === 0) continue;
      const isAllowance = now?.terms.reason === 'RAL' && now.terms.entry === this.number;
      const revised = isAllowance ? Math.max(0, right - (fall ?? 0)) : Math.min(right, charged);
      if (revised !== right)
        this.correct({ month, right: revised, budget: null, isReferred: isReferred && isAllowance });
    }
  }

  /** A discharge, death or loss of coverage is no longer news once care is on file for the day after. */
  private forgetUndoneEndings(): void {
    const payable = payableStays(this.draft);
    this.schedule = this.schedule.map((piece) => {
      const goesOn = payable.some((stay) => piece.end && includes(stay, addDays(piece.end, 1)));
      return goesOn ? { ...piece, ending: null } : piece;
    });
  }

  private monthsAtStake(after: readonly Priced[]): Month[] {
    return monthsOf([...this.active, ...after, wholeMonth(this.firstMonthOfIncrease)]);
  }

  private changedMonths(after: readonly Priced[]): Month[] {
    return this.monthsAtStake(after).filter(
      (month) => !isEqual(findCharge(this.active, month), findCharge(after, month)),
    );
  }
}
