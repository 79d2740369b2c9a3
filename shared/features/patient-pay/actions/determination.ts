import {
  addDays,
  addMonths,
  dayInWords,
  firstDayOf,
  formatMonth,
  lastDayOf,
  latest,
  type Month,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import { type Cents, formatMoney } from '@shared/kernel/money';
import { includes, intersect, onward, overlaps, type Period, wholeMonth } from '@shared/kernel/period';
import { attempt, Refused, refuse } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { staysOf } from '../../level-of-care';
import type { Budget } from '../calculation/budget';
import { type Basis, calculate } from '../calculation/calculate';
import { MISSING_STANDARD } from '../calculation/figures';
import { entitlementOn, type LineKey, rateOn } from '../calculation/worksheet';
import { basisOf, findStay, firstSteadyMonth } from '../schedule/circumstances';
import type { Reason } from '../schedule/reasons';
import { edit, within } from '../schedule/schedule';
import { decidedAmount, type Terms } from '../schedule/segment';
import type { Action } from '../schedule/standing';
import { doubtBudget } from './doubts';

/** What every action that takes a budget takes with it. */
export const BudgetChoices = z.strictObject({
  /** Printed on the notice. */
  comment: optionalText(500),
  /** POL-4: go ahead on the latest figure where a standard is missing. */
  provisional: z.boolean().default(false),
  /** PP-20: stop home maintenance when its months run out, in place of being refused. */
  endHomeMaintenance: z.boolean().default(false),
});

type Decided = z.infer<typeof BudgetChoices> & {
  reason: Reason;
  budget: Budget;
  override?: number | null;
};

/** The lines that move with a month's circumstances. Bills make them matter even where the amount stays at zero. */
const SCHEDULED: LineKey[] = ['lumpSum', 'medical', 'home', 'rate'];

/** PP-6: months that come out alike share their terms, and so make one segment. */
const isAlike = (a: Terms, b: Terms): boolean =>
  decidedAmount(a) === decidedAmount(b) &&
  a.worksheet.provisional === b.worksheet.provisional &&
  a.budget.homeMaintenance === b.budget.homeMaintenance &&
  SCHEDULED.every((key) => entitlementOn(a.worksheet, key) === entitlementOn(b.worksheet, key));

/** One budget, worked out for whichever months an action needs. */
export class Determination {
  private readonly written = new Set<Terms>();

  constructor(
    private readonly entry: Action,
    readonly decided: Decided,
  ) {}

  termsFor(month: Month, standardsMonth = month): Terms {
    const { stamp } = this.entry;
    const { reason, comment, provisional, override = null } = this.decided;
    const budget = this.budgetFor(month);
    const worksheet = calculate(budget, {
      ...this.basisFor(month),
      month: standardsMonth,
      mayBeProvisional: provisional,
    });
    if (override !== null && override > rateOn(worksheet)) {
      const message = `Patient pay cannot be more than the Medicaid rate, ${formatMoney(rateOn(worksheet))}.`;
      refuse({ rule: 'POL-32', field: 'override', message });
    }
    return { ...stamp, reason, comment, budget, worksheet, override };
  }

  amountFor(month: Month): Cents {
    return decidedAmount(this.termsFor(month));
  }

  /** Puts these terms on the pieces within `period`. Credits and underpayments survive, unless the amount is overridden. */
  write(period: Period): void {
    const { entry } = this;
    const pieces = within(entry.schedule, period);
    const [first, last] = [pieces[0], pieces.at(-1)];
    if (!first || !last) return;
    const firstMonth = monthOf(first.begin);
    const lastKnown = latest(firstMonth, entry.nextMonth);
    const steady = firstSteadyMonth(
      entry.draft,
      this.decided.budget,
      monthOf(last.begin),
      entry.context.standards,
    );
    const lastChange = latest(lastKnown, steady);
    let standardsMonth = firstMonth;
    for (const month of monthsFrom(firstMonth, lastChange)) {
      const days = intersect(period, month === lastChange ? onward(firstDayOf(month)) : wholeMonth(month));
      if (!days || !pieces.some((piece) => overlaps(piece, days))) continue;
      if (month > firstMonth && this.canLookAhead(month)) standardsMonth = month;
      this.writeTerms(days, this.termsFor(month, standardsMonth));
    }
  }

  private writeTerms(days: Period, worked: Terms): void {
    const { entry } = this;
    const before = entry.schedule.find((piece) => includes(piece, addDays(days.begin, -1)))?.terms;
    const goesOn = before && this.written.has(before) && isAlike(before, worked);
    const terms = goesOn ? before : worked;
    this.written.add(terms);
    entry.schedule = edit(entry.schedule, days, ({ held }) => ({
      terms,
      // A retroactive allowance comes off what was really charged.
      held: terms.reason === 'RAL' ? held : 0,
      ...(terms.override !== null && { credit: 0, underpayment: 0 }),
    }));
    if (terms.worksheet.provisional) {
      entry.note(MISSING_STANDARD, 'The amount is provisional. It will be listed for recalculation.');
    }
    doubtBudget(terms, entry);
  }

  private basisFor(month: Month): Basis {
    const { draft, context } = this.entry;
    return basisOf(draft, this.decided.budget, month, context.standards);
  }

  /** A figure for next month that is not out yet must not hold up this month's work. */
  private canLookAhead(month: Month): boolean {
    if (month <= this.entry.thisMonth) return true;
    const tried = attempt(() => calculate(this.decided.budget, this.basisFor(month)));
    if (tried.ok) return true;
    if (month > this.entry.nextMonth) return false;
    if (tried.refusals.some(({ rule }) => rule !== MISSING_STANDARD)) throw new Refused(tried.refusals);
    this.entry.note(
      MISSING_STANDARD,
      `A standard for ${formatMonth(month)} is not on file yet. This amount will be listed for recalculation when it is.`,
    );
    return false;
  }

  /** POL-29: counted from the month in which the facility stay that reaches `month` began. */
  private lastMonthOfHome(month: Month): Month | undefined {
    const { draft, context } = this.entry;
    const { budget } = this.decided;
    if (budget.setting !== 'NF' || budget.homeMaintenance === 0) return undefined;
    const stay = findStay(draft, 'NF', month) ?? staysOf(draft)[0];
    const months = context.standards.value('home_maintenance_months', firstDayOf(month));
    return addMonths(monthOf(stay?.begin ?? month), months - 1);
  }

  /** PP-20 */
  private budgetFor(month: Month): Budget {
    const { budget, endHomeMaintenance } = this.decided;
    const lastMonth = this.lastMonthOfHome(month);
    if (!lastMonth || month <= lastMonth) return budget;
    if (endHomeMaintenance) return { ...budget, homeMaintenance: 0 };
    const lastDay = dayInWords(lastDayOf(lastMonth));
    return refuse({
      rule: 'PP-20',
      field: 'budget.homeMaintenance',
      message: `Home maintenance runs for six months from the admission at most, so not beyond ${lastDay}.`,
      offer: { label: `Stop it after ${lastDay}`, values: { endHomeMaintenance: true } },
    });
  }
}
