import {
  addMonths,
  dayInWords,
  earliest,
  firstDayOf,
  formatMonth,
  lastDayOf,
  latest,
  type Month,
  monthAfter,
  monthOf,
  monthsFrom,
} from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { type Period, touchesMonth, union } from '@shared/kernel/period';
import { attempt, Refused, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { staysOf } from '../../level-of-care';
import type { Budget } from '../calculation/budget';
import { calculate } from '../calculation/calculate';
import { MISSING_STANDARD } from '../calculation/figures';
import { householdOf } from '../schedule/coverage';
import type { Reason } from '../schedule/reasons';
import { edit, within } from '../schedule/schedule';
import type { Terms } from '../schedule/segment';
import type { Entry } from './entry';

/** What every action that takes a budget takes with it. */
export const BudgetChoices = z.strictObject({
  /** Printed on the notice. */
  comment: optionalText(500),
  /** POL-4: go ahead on the latest figure where a standard is missing. */
  provisional: z.boolean().default(false),
  /** PP-20: stop home maintenance when its months run out, in place of being refused. */
  endHomeMaintenance: z.boolean().default(false),
});

export type Decided = z.infer<typeof BudgetChoices> & {
  reason: Reason;
  budget: Budget;
  override?: number | null;
};

/** One budget, worked out for whichever months an action needs. */
export class Determination {
  private last: Terms | undefined;

  constructor(
    private readonly entry: Entry,
    readonly decided: Decided,
  ) {}

  /** PP-6: months that come out alike share their terms, and so make one segment. */
  termsFor(month: Month, standardsMonth = month): Terms {
    const { draft, context, stamp } = this.entry;
    const { reason, comment, provisional, override = null } = this.decided;
    const budget = this.budgetFor(month);
    refuseIf(override !== null && override > (budget.medicaidRate ?? override), {
      rule: 'POL-32',
      field: 'override',
      message: `Patient pay cannot be more than the Medicaid rate, ${formatMoney(budget.medicaidRate ?? 0)}.`,
    });
    const worksheet = calculate(budget, {
      month: standardsMonth,
      household: householdOf(draft),
      standards: context.standards,
      mayBeProvisional: provisional,
    });
    const isAlike =
      (override !== null || this.last?.worksheet.patientPay === worksheet.patientPay) &&
      this.last?.worksheet.provisional === worksheet.provisional &&
      this.last.budget.homeMaintenance === budget.homeMaintenance;
    if (!this.last || !isAlike) this.last = { ...stamp, reason, comment, budget, worksheet, override };
    return this.last;
  }

  /** Puts these terms on the pieces within `period`. Credits and underpayments survive, unless the amount is overridden. */
  write(period: Period): void {
    const { entry } = this;
    const pieces = within(entry.schedule, period);
    const [first, last] = [pieces[0], pieces.at(-1)];
    if (!first || !last) return;
    const firstMonth = monthOf(first.begin);
    const lastKnown = latest(firstMonth, entry.nextMonth);
    const lastChange = latest(
      lastKnown,
      monthAfter(this.lastMonthOfHome(monthOf(last.begin)) ?? entry.thisMonth),
    );
    let standardsMonth = firstMonth;
    for (const month of monthsFrom(firstMonth, earliest(lastChange, monthOf(last.end ?? lastChange)))) {
      if (!pieces.some((piece) => touchesMonth(piece, month)) && month !== lastChange) continue;
      if (month <= lastKnown && (month === firstMonth || this.canLookAhead(month))) standardsMonth = month;
      const terms = this.termsFor(month, standardsMonth);
      const cleared = terms.override === null ? {} : { credit: 0, underpayment: 0 };
      const rest = { begin: latest(first.begin, firstDayOf(month)), end: period.end };
      entry.schedule = edit(entry.schedule, rest, (piece) =>
        // Bounds are applied at each step, so only this month's adjustments may be touched yet.
        month === lastChange || touchesMonth(piece, month) ? { terms, held: 0, ...cleared } : {},
      );
    }
  }

  /** A figure for next month that is not out yet must not hold up this month's work. */
  private canLookAhead(month: Month): boolean {
    if (month <= this.entry.thisMonth) return true;
    const { draft, context } = this.entry;
    const basis = {
      month,
      household: householdOf(draft),
      standards: context.standards,
      mayBeProvisional: false,
    };
    const tried = attempt(() => calculate(this.decided.budget, basis));
    if (tried.ok) return true;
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
    const inFacilities = union(staysOf(draft).filter(({ setting }) => setting === 'NF'));
    const stay = inFacilities.findLast(({ begin }) => monthOf(begin) <= month) ?? staysOf(draft)[0];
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
