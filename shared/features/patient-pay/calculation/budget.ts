import { Amount, type Cents, sum } from '@shared/kernel/money';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { Setting } from '../../level-of-care';
import {
  ChildHome,
  HomeGround,
  Income,
  Monthly,
  Premium,
  Rate,
  Relative,
  ShortStay,
  Spouse,
  Typed,
  Veteran,
} from './facts';

const HOURS = 'Enter the hours as a number from 0 to 168.';
const PERCENT = 'Enter a percentage from 0 to 100.';

/** The facts that one month's patient pay is worked out from. */
export const Budget = z.strictObject({
  setting: Setting,
  ssa: Monthly,
  /** Recorded, and not counted (PP-2). */
  ssi: Monthly,
  otherUnearned: Monthly,
  /** Further unearned income, which counts for patient pay but not for the spenddown (POL-34). */
  mnExemptIncome: Monthly,
  otherIncome: z.array(Income).max(30, 'Keep to 30 kinds of income.').default([]),
  veteran: Veteran.nullable().default(null),
  jobs: z
    .array(z.strictObject({ employer: optionalText(60), amount: Amount }))
    .max(50, 'Keep to 50 employers.')
    .default([]),
  therapeuticWork: z.boolean().default(false),
  hoursPerWeek: z.number(HOURS).min(0, HOURS).max(168, HOURS).nullable().default(null),
  guardianFee: Typed,
  /** In hundredths of a percent. */
  guardianPercent: z.int(PERCENT).min(0, PERCENT).max(10_000, PERCENT).nullable().default(null),
  spouse: Spouse.nullable().default(null),
  family: z.array(Relative).max(20, 'Keep to 20 relatives.').default([]),
  childHomes: z.array(ChildHome).max(10, 'Keep to 10 homes.').default([]),
  premiums: z.array(Premium).max(20, 'Keep to 20 premiums.').default([]),
  keepsHome: HomeGround.nullable().default(null),
  // An allowance can be typed in place of its facts. Typed medical costs come on top of the premiums.
  personalAllowance: Typed,
  spousalAllowance: Monthly,
  familyAllowance: Monthly,
  nonCoveredMedical: Monthly,
  homeMaintenance: Monthly,
  medicallyNeedy: z.boolean().default(false),
  /** POL-34: the work-expense, student and family-group exclusions. */
  otherMnExclusions: Monthly,
  spenddownLiability: Typed,
  /** POL-35: the spenddown was decided after the month had ended. */
  isClosedMonth: z.boolean().default(false),
  shortStay: ShortStay.nullable().default(null),
  ...Rate.shape,
});
export type Budget = z.infer<typeof Budget>;

/** What the calculation needs to know about the member. */
export type Household = { locality: string | null; hasSpouse: boolean };

export const earnedIncome = ({ jobs }: Budget): Cents => sum(jobs.map(({ amount }) => amount));

export const hasCommunitySpouse = (budget: Budget, { hasSpouse }: Household): boolean =>
  hasSpouse || budget.spouse !== null || budget.spousalAllowance > 0;
