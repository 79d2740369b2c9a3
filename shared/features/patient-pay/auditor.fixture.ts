import assert from 'node:assert/strict';
import {
  addDays,
  addMonths,
  type Day,
  firstDayOf,
  type Month,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import type { Outcome } from '@shared/kernel/command';
import { sum } from '@shared/kernel/money';
import { overlaps, touchesMonth, uncovered, wholeMonth } from '@shared/kernel/period';
import type { Letter } from '../letters';
import { staysOf } from '../level-of-care';
import {
  amountOn,
  billsOf,
  correctedMonths,
  linesOf,
  payableStays,
  postponeIncrease,
  rateOn,
  type Segment,
  segmentKind,
} from '.';
import { type Casework, refusalOf } from './casework.fixture';
import { type Move, mailIssued, PLAYERS, withdrawLast } from './moves.fixture';
import { linesThatDoNotFollow } from './sum.fixture';

const inMonth = (segments: Segment[], month: Month): Segment[] =>
  segments.filter((segment) => touchesMonth(segment, month));

function totalIn(segments: Segment[], month: Month): number | undefined {
  const touching = inMonth(segments, month);
  return touching.length > 0 ? sum(touching.map(({ amount }) => amount)) : undefined;
}

const creditIn = (segments: Segment[], month: Month): number => inMonth(segments, month)[0]?.credit ?? 0;

/** What the month's bills take off, by the auditor's own sum. */
function reliefOf({ terms: { worksheet, override }, bills, held }: Segment): number {
  if (override !== null) return 0;
  const left = Math.max(0, amountOn(worksheet, 'left') - sum(bills.map(({ amount }) => amount)));
  const rest =
    bills.length > 0
      ? Math.min(left + amountOn(worksheet, 'spenddownBack'), rateOn(worksheet))
      : worksheet.patientPay;
  return worksheet.patientPay - Math.max(rest, held);
}

function beforeCreditIn(segments: Segment[], month: Month): number | undefined {
  const [total, [first]] = [totalIn(segments, month), inMonth(segments, month)];
  return first && (total ?? 0) + first.credit + first.appealed + reliefOf(first);
}

/**
 * Plays moves, and throws when one breaks a promise to the member. It keeps its own copy of what each notice
 * said and does its own arithmetic, so that it shares no mistake with the rules.
 */
export class Auditor {
  /** Newest first. */
  private readonly notices: Segment[][];
  private readonly firstMonth: Month;

  constructor(private readonly work: Casework) {
    this.notices = work.due ? [] : [work.segments];
    this.firstMonth = monthOf(work.segments[0]?.begin ?? work.office.today);
  }

  private get today(): Day {
    return this.work.office.today;
  }

  private get months(): Month[] {
    return monthsFrom(this.firstMonth, addMonths(monthOf(this.today), 9));
  }

  /** Gives nothing for a move that did not apply. */
  play(drawn: Move): Outcome | undefined {
    const { work } = this;
    const { kind } = drawn;
    if (kind === 'wait') {
      work.on(addDays(this.today, 1 + (drawn.flag ? drawn.days % 20 : drawn.days)));
      return undefined;
    }
    if (kind === 'withdraw') {
      const outcome = withdrawLast(work);
      if (outcome?.ok) this.notices.shift();
      return outcome;
    }
    if (kind === 'issue') return this.issue();
    if (kind === 'mail') return this.mail();
    return this.audited(drawn, () => PLAYERS[kind](work, drawn, this.today));
  }

  mail(): Outcome | undefined {
    const outcome = this.issue();
    mailIssued(this.work);
    return outcome;
  }

  private issue(): Outcome | undefined {
    const { work } = this;
    if (!work.due) return undefined;
    mailIssued(work);
    let outcome = work.issue();
    if (refusalOf(outcome)?.rule === 'POL-42') {
      this.audited({ kind: 'postpone' }, () => work.run(postponeIncrease, {}));
      if (!work.due) return undefined;
      outcome = work.issue();
    }
    assert(outcome.ok, `A due notice cannot be issued: ${refusalOf(outcome)?.message}`);
    assert.equal(work.due, undefined, 'A notice is still due after it was issued');
    this.checkNoticeGiven(outcome.result);
    this.notices.unshift(work.segments);
    return outcome;
  }

  private audited(
    drawn: Pick<Move, 'kind'> & Partial<Move>,
    act: () => Outcome | undefined,
  ): Outcome | undefined {
    const { work } = this;
    const [before, stored] = [work.segments, work.records.all(segmentKind)];
    const outcome = act();
    if (
      ['postpone', 'fitToCare', 'settle', 'void', 'bill', 'stopBill', 'voidLumpSum'].includes(drawn.kind) &&
      outcome
    ) {
      assert(outcome.ok, `${drawn.kind} was offered and then refused: ${refusalOf(outcome)?.message}`);
    }
    if (!outcome?.ok) return outcome;
    this.checkOnlyVoided(stored);
    this.checkAmounts();
    this.checkNoneRaised(before);
    this.checkPast(before, drawn.kind, outcome.input);
    this.checkCredit(before);
    this.checkBills();
    if (drawn.kind === 'changeProvider') this.checkTotalsKept(before, outcome.input);
    if (drawn.kind === 'fitToCare') {
      const stray = work.segments.flatMap((segment) => uncovered(segment, payableStays(work.records)));
      assert.deepEqual(stray, [], 'PP-10: patient pay outside care');
      assert(!work.tasks.some(({ rule }) => rule === 'LOC-16'), 'LOC-16: the task outlives its remedy');
    }
    if (!work.due) this.checkNothingUntold();
    return outcome;
  }

  private checkOnlyVoided(stored: readonly Segment[]): void {
    for (const was of stored) {
      const now = this.work.records.get(segmentKind, was.id);
      assert.deepEqual(now, { ...was, voided: was.voided ?? now.voided }, 'PP-5: a segment was edited');
    }
  }

  private checkAmounts(): void {
    const { segments } = this.work;
    for (const [place, segment] of segments.entries()) {
      assert(!segments.slice(0, place).some((each) => overlaps(each, segment)), 'PP-7: an overlap');
      assert(segment.begin <= (segment.end ?? segment.begin), 'A segment ends before it begins');
      const rate = rateOn(segment.terms.worksheet);
      assert(segment.amount >= 0 && segment.amount <= rate, 'POL-32: an amount out of bounds');
      assert.deepEqual(linesThatDoNotFollow(linesOf(segment)), [], 'PP-29: lines that do not add up');
    }
    for (const month of this.months) {
      for (const segment of inMonth(segments, month)) {
        const { terms, held, appealed, underpayment, credit } = segment;
        const own = (terms.override ?? terms.worksheet.patientPay) - held - reliefOf(segment);
        const total = own - appealed + underpayment - credit;
        assert.equal(totalIn(segments, month), total, `PP-23: the shares of ${month} are not its total`);
      }
    }
  }

  /** Whether a discharge since the last notice, and then a whole month away, lie before `month`. */
  private isNewStay(month: Month): boolean {
    const stays = staysOf(this.work.records);
    return this.work.segments.some(
      ({ end, ending }) =>
        end !== null &&
        ending === 'discharge' &&
        !this.notices[0]?.some((told) => told.end === end && told.ending === ending) &&
        monthsFrom(monthOf(end), addMonths(month, -1)).some(
          (each) => !stays.some((stay) => overlaps(stay, wholeMonth(each))),
        ),
    );
  }

  private raisedMonths(): Month[] {
    const { segments } = this.work;
    const [last = [], earlier = []] = this.notices;
    return this.months.filter((month) => {
      const [told, now] = [totalIn(last, month), totalIn(segments, month)];
      if (told === undefined || now === undefined || now <= told || this.isNewStay(month)) return false;
      const hasBegun = inMonth(last, month).some(({ begin }) => begin <= this.today);
      return hasBegun || now !== totalIn(earlier, month);
    });
  }

  /** An action is itself held to the 10 days, and not only its notice. */
  private checkNoneRaised(before: Segment[]): void {
    const tooSoon = this.raisedMonths().filter((month) => firstDayOf(month) <= addDays(this.today, 10));
    const byThisAction = tooSoon.filter(
      (month) => totalIn(before, month) !== totalIn(this.work.segments, month),
    );
    assert.deepEqual(byThisAction, [], 'PP-14: an action raised a month that cannot have its notice');
  }

  private checkNoticeGiven(letters: Letter[]): void {
    const [raised] = this.raisedMonths();
    if (!raised) return;
    assert(
      firstDayOf(raised) > addDays(this.today, 10),
      `PP-14: ${raised} was raised without 10 days' notice`,
    );
    for (const { copies } of letters) {
      assert.match(
        JSON.stringify(copies),
        /your 10-day notice of the increase/,
        'PP-28: an unannounced rise',
      );
    }
  }

  private checkNothingUntold(): void {
    const { segments } = this.work;
    for (const month of this.months) {
      const now = totalIn(segments, month);
      if (now !== undefined)
        assert.equal(now, totalIn(this.notices[0] ?? [], month), `PP-26: ${month} is untold`);
    }
  }

  private checkPast(before: Segment[], kind: Move['kind'], input: unknown): void {
    const { reason, reopen, budget } = input as {
      reason?: string;
      reopen?: boolean;
      budget?: { setting: string };
    };
    if (kind === 'retroactiveAllowance' || reason === 'ROT' || reopen) return;
    const [told = []] = this.notices;
    for (const month of this.months.filter((each) => each < monthOf(this.today))) {
      const [notified, now] = [beforeCreditIn(told, month), beforeCreditIn(this.work.segments, month)];
      if (notified === undefined || now === undefined || this.isNewStay(month)) continue;
      if (inMonth(before, month).some(({ terms }) => amountOn(terms.worksheet, 'lumpSum') > 0)) continue;
      // A month that was promised a bill may reach its notified total by another way.
      const isAsNotified = totalIn(this.work.segments, month) === totalIn(told, month);
      if (isAsNotified && inMonth(told, month)[0]?.bills.length) continue;
      const wasFacility = [told, before].some(
        (each) => inMonth(each, month)[0]?.terms.budget.setting === 'NF',
      );
      if (wasFacility && budget?.setting === 'CBC') continue;
      assert(
        now >= Math.min(notified, beforeCreditIn(before, month) ?? notified),
        `PP-15: ${month} was lowered`,
      );
    }
  }

  /** New credit is never more than the months that were overcharged call for. */
  private checkCredit(before: Segment[]): void {
    const { segments, records } = this.work;
    const [was, now, told] = [before, segments, this.notices[0] ?? []].map((each) =>
      this.months.map((month) => creditIn(each, month)),
    );
    const isNew = now?.some((credit, place) => credit > Math.max(was?.[place] ?? 0, told?.[place] ?? 0));
    if (!isNew || this.notices.slice(1).some((notice) => notice.some(({ credit }) => credit > 0))) return;
    const overcharged = correctedMonths(records, segments).map(({ charged, right }) =>
      Math.max(0, charged - right),
    );
    const collected = this.months.map((month) => inMonth(segments, month)[0]?.underpayment ?? 0);
    assert(sum(now ?? []) <= sum(overcharged) + sum(collected), 'POL-41: more credit than is owed');
  }

  private checkBills(): void {
    const { segments, records } = this.work;
    for (const { id, allowed } of billsOf(records)) {
      const months = segments.flatMap(({ begin, end, bills }) => {
        const taken = bills.find((each) => each.id === id);
        return taken
          ? monthsFrom(monthOf(begin), monthOf(end ?? '2199-12-31')).map(
              (month) => [month, taken.amount] as const,
            )
          : [];
      });
      assert(sum([...new Map(months).values()]) <= allowed, 'POL-28: a bill was deducted more than once');
    }
  }

  private checkTotalsKept(before: Segment[], input: unknown): void {
    const { admitted, budget } = input as { admitted: Day; budget: unknown };
    for (const month of budget ? [monthOf(admitted)] : this.months) {
      const [was, now] = [before, this.work.segments].map((each) => totalIn(each, month));
      // With a new budget, a month still to come may take its part of a credit or an underpayment.
      if (!budget || month <= monthOf(this.today)) assert.equal(now, was, `PP-23: a move changed ${month}`);
    }
  }
}
