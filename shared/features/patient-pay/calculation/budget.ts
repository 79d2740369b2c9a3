import { Amount, type Cents, sum } from '@shared/kernel/money';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { Setting } from '../../level-of-care';

const HOURS = 'Enter the hours as a number from 0 to 168.';
const PERCENT = 'Enter a percentage from 0 to 100.';

const Monthly = Amount.default(0);
/** Null where the figure is to be worked out, or does not apply. */
const Typed = Amount.nullable().default(null);

/** The facts that one month's patient pay is worked out from. */
export const Budget = z.strictObject({
  setting: Setting,
  ssa: Monthly,
  /** Recorded, and not counted (PP-2). */
  ssi: Monthly,
  otherUnearned: Monthly,
  /** Further unearned income, which counts for patient pay but not for the spenddown (POL-34). */
  mnExemptIncome: Monthly,
  jobs: z
    .array(z.strictObject({ employer: optionalText(60), amount: Amount }))
    .max(50, 'Keep to 50 employers.')
    .default([]),
  therapeuticWork: z.boolean().default(false),
  hoursPerWeek: z.number(HOURS).min(0, HOURS).max(168, HOURS).nullable().default(null),
  guardianFee: Typed,
  /** In hundredths of a percent. */
  guardianPercent: z.int(PERCENT).min(0, PERCENT).max(10_000, PERCENT).nullable().default(null),
  personalAllowance: Typed,
  spousalAllowance: Monthly,
  familyAllowance: Monthly,
  nonCoveredMedical: Monthly,
  homeMaintenance: Monthly,
  medicallyNeedy: z.boolean().default(false),
  spenddownLiability: Typed,
  medicaidRate: Typed,
});
export type Budget = z.infer<typeof Budget>;

/** What the calculation needs to know about the member. */
export type Household = { locality: string | null; hasSpouse: boolean };

export const earnedIncome = ({ jobs }: Budget): Cents => sum(jobs.map(({ amount }) => amount));

/** PP-2 */
export const grossIncome = (budget: Budget): Cents =>
  budget.ssa + budget.otherUnearned + budget.mnExemptIncome + earnedIncome(budget);
