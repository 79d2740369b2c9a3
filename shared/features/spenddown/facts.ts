import { Day, Month } from '@shared/kernel/calendar';
import { Amount } from '@shared/kernel/money';
import { Id } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { NEEDY } from '../level-of-care';
import { Budget, BudgetChoices, oneOf, wholeNumber } from '../patient-pay';

const HOURS = 'Enter the hours as a number from 0.25 to 24.';

/** The days of the week on which a run of visits falls. 0 is Sunday. */
export const PATTERNS = {
  daily: { label: 'Every day', weekdays: [0, 1, 2, 3, 4, 5, 6] },
  weekdays: { label: 'Mon to Fri', weekdays: [1, 2, 3, 4, 5] },
  weekends: { label: 'Sat and Sun', weekdays: [6, 0] },
  threeDays: { label: 'Mon, Wed, Fri', weekdays: [1, 3, 5] },
  twoDays: { label: 'Tue and Thu', weekdays: [2, 4] },
};

/** A run of days with the same hours of waiver care. */
export const Visits = z.strictObject({
  begin: Day,
  end: Day,
  pattern: oneOf(PATTERNS, 'Choose the days.').default('daily'),
  hours: z.number(HOURS).min(0.25, HOURS).max(24, HOURS),
});
export type Visits = z.infer<typeof Visits>;

/** A bill that counts toward the spenddown and never comes off patient pay (POL-37), so it stays off the ledger. */
export const Service = z.strictObject({
  day: Day,
  name: requiredText('what it was for', 60),
  amount: Amount,
});
export type Service = z.infer<typeof Service>;

const Common = z.strictObject({
  aidCategory: z.enum(Object.values(NEEDY), 'Choose a medically needy aid category.'),
  /** By the day in a facility, by the hour on a waiver, and by the month in PACE. */
  privateRate: Amount.min(1, 'Enter the rate that the provider charges privately.'),
  services: z.array(Service).max(60, 'Keep to 60 bills.').default([]),
});

/** POL-35: what the worker knows once a month has ended. */
export const MonthFacts = Common.extend({
  ...BudgetChoices.omit({ comment: true }).shape,
  month: Month,
  budget: Budget,
  visits: z.array(Visits).max(62, 'Keep to 62 runs of days.').default([]),
  /** The day of the month on which each premium of the budget is paid, where it is not the first. */
  premiumDates: z
    .array(wholeNumber(1, 31).nullable().default(null))
    .max(20, 'Keep to 20 premiums.')
    .default([]),
  /** Null to follow the level of care. */
  providerId: Id.nullable().default(null),
  /** The member has withdrawn, so no later month is asked for. */
  isLast: z.boolean().default(false),
});
export type MonthFacts = z.infer<typeof MonthFacts>;

/** POL-38: what the worker knows once a short stay has ended. */
export const StayFacts = Common.extend({
  admitted: Day,
  /** What was left of the spenddown in the community on the day of admission. */
  balance: Amount.min(1, 'With nothing left to meet, the spenddown was met before the stay.'),
  /** The last day of that spenddown's budget period. */
  periodEnd: Day,
});
export type StayFacts = z.infer<typeof StayFacts>;
