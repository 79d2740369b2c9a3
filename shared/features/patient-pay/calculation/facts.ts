// The parts of a budget that a worker enters in place of doing arithmetic.
import { LocalityCode } from '@shared/kernel/localities';
import { Amount } from '@shared/kernel/money';
import { z } from 'zod';

/** Null where the figure is to be worked out, or does not apply. */
export const Typed = Amount.nullable().default(null);
export const Monthly = Amount.default(0);

export const oneOf = <Key extends string>(
  table: Record<Key, unknown>,
  message: string,
): z.ZodEnum<{ [K in Key]: K }> => z.enum(Object.keys(table) as Key[], message);

export function wholeNumber(least: number, most: number): z.ZodInt {
  const message = `Enter a whole number from ${least} to ${most}.`;
  return z.int(message).min(least, message).max(most, message);
}

/** POL-7 and POL-8. `line` is where a kind is counted, and null for one that is left out. */
export const INCOME_KINDS = {
  pension: { label: 'Pension, annuity or railroad retirement', line: 'pension' },
  veteransPension: { label: 'Veterans pension', line: 'veterans' },
  aidAndAttendance: { label: 'Veterans Aid and Attendance', line: 'veterans' },
  interest: { label: 'Interest, monthly average', line: 'interest' },
  withheld: { label: 'Withheld to repay a benefit overpayment', line: 'withheld' },
  lumpSum: { label: 'Lump sum, in a closed spenddown month', line: 'lumpSum' },
  other: { label: 'Other unearned income', line: 'otherUnearned' },
  auxiliaryGrant: { label: 'Auxiliary Grant', line: null },
  burialInterest: { label: 'Interest on excluded burial funds', line: null },
  survivorBenefit: { label: 'Survivor Benefit Plan withholding', line: null },
  careInsurance: { label: 'Long-term-care insurance benefit', line: null },
  paidByOthers: { label: 'Advance, bed-hold or extra care paid by someone else', line: null },
  withheldExcepted: { label: 'Withheld for an overpayment, exception S0830.110', line: null },
} as const;
export type IncomeKind = keyof typeof INCOME_KINDS;

export const Income = z.strictObject({
  kind: oneOf(INCOME_KINDS, 'Choose the kind of income.'),
  amount: Amount,
  /** POL-34 */
  isMnExempt: z.boolean().default(false),
});
export type Income = z.infer<typeof Income>;

/** POL-8 */
export const VETERANS = {
  alone: 'No spouse at home and no dependent child',
  withDependents: 'With a spouse at home or a dependent child',
} as const;
export const Veteran = oneOf(VETERANS, 'Choose whom the veterans pension supports.');

/** POL-19 */
export const ORDER_GROUNDS = {
  appealsExhausted: 'Administrative appeals are exhausted',
  supervisor: 'A supervisor has approved it',
} as const;

/** POL-15 to POL-19. Every amount is monthly. */
export const Spouse = z.strictObject({
  income: Amount,
  rent: Monthly,
  mortgage: Monthly,
  taxes: Monthly,
  insurance: Monthly,
  condominiumFee: Monthly,
  /** Apart from the rent or fee. */
  paysUtilities: z.boolean().default(false),
  householdSize: wholeNumber(1, 30).default(1),
  /** Null where the spouse gets it all. */
  handedOver: Typed,
  hearingNeed: Typed,
  courtOrder: Typed,
  orderGround: oneOf(ORDER_GROUNDS, 'Choose why the order applies.').nullable().default(null),
  /** POL-30: not in the home that the member must keep. */
  livesElsewhere: z.boolean().default(false),
});
export type Spouse = z.infer<typeof Spouse>;

/** POL-21 */
export const RELATIONS = {
  minorChild: 'Child under 21',
  olderChild: 'Child of 21 or more',
  parent: 'Parent of either spouse',
  sibling: 'Brother or sister of either spouse',
} as const;

export const Relative = z.strictObject({
  relation: oneOf(RELATIONS, 'Choose the relation.'),
  income: Amount,
  isTaxDependent: z.boolean().default(false),
  livesElsewhere: z.boolean().default(false),
  hasDeclined: z.boolean().default(false),
});
export type Relative = z.infer<typeof Relative>;

/** POL-22: a home in which some of the member's children under 21 live. */
export const ChildHome = z.strictObject({
  /** Null outside Virginia. */
  locality: LocalityCode.nullable(),
  children: z
    .array(z.strictObject({ income: Amount }), 'Add a child.')
    .min(1, 'Add a child.')
    .max(20, 'Keep to 20 children.'),
  /** The money is not made available, or is declined. */
  isWithheld: z.boolean().default(false),
});
export type ChildHome = z.infer<typeof ChildHome>;

/** POL-24 and POL-25 */
export const PREMIUM_KINDS = {
  medicareB: { label: 'Medicare Part B', when: 'beforeBuyIn' },
  medicareA: { label: 'Medicare Part A', when: 'beforeBuyIn' },
  health: { label: 'Health insurance or Medigap', when: 'always' },
  dental: { label: 'Dental insurance', when: 'always' },
  medicareAdvantage: { label: "Medicare Advantage, the member's share", when: 'always' },
  partD: { label: "Medicare Part D, the member's share", when: 'outsidePace' },
  longTermCare: { label: 'Long-term-care insurance', when: 'admission' },
  indemnity: { label: 'Indemnity, accident or disability policy', when: 'never' },
  narrow: { label: 'Vision-only or single-disease policy', when: 'never' },
  dues: { label: 'Membership dues', when: 'never' },
} as const;

export const Premium = z.strictObject({
  kind: oneOf(PREMIUM_KINDS, 'Choose the kind of premium.'),
  amount: Amount,
  /** How many months one payment covers. */
  months: wholeNumber(1, 12).default(1),
});
export type Premium = z.infer<typeof Premium>;

/** POL-29 */
export const HOME_GROUNDS = {
  returnExpected: 'A physician or plan expects a return within six months',
  shortStay: 'The stay is under 30 days',
  fromAssistedLiving: 'Admitted from assisted living (the first month only)',
  wentHome: 'The member did go home within six months',
} as const;
export const HomeGround = oneOf(HOME_GROUNDS, 'Choose why the home is kept.');
export type HomeGround = z.infer<typeof HomeGround>;

const HOURS = 'Enter the hours as a number from 0 to 744.';

/** POL-31: the rate for the month, or what it is worked out from. */
export const Rate = z.strictObject({
  medicaidRate: Typed,
  /** For PACE: the Part D premium within the monthly rate. */
  partDInRate: Monthly,
  dailyRate: Typed,
  hourlyRate: Typed,
  hoursOfCare: z.number(HOURS).min(0, HOURS).max(744, HOURS).nullable().default(null),
});
export type Rate = z.infer<typeof Rate>;

/** POL-38: the days before coverage, and the spenddown balance just before the bill that met it. */
export const ShortStay = z.strictObject({ days: wholeNumber(0, 31), privateRate: Amount, balance: Amount });
export type ShortStay = z.infer<typeof ShortStay>;
