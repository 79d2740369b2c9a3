import { z } from 'zod';
import { choiceOf } from './vocabulary';

export const INCOME_TYPES = {
  wages: { label: 'Wages', isEarned: true },
  'self-employment': { label: 'Self-employment', isEarned: true },
  'social-security': { label: 'Social Security', isEarned: false },
  ssi: { label: 'SSI', isEarned: false },
  pension: { label: 'Pension or annuity', isEarned: false },
  veterans: { label: 'Veterans benefits', isEarned: false },
  unemployment: { label: 'Unemployment benefits', isEarned: false },
  support: { label: 'Child or spousal support', isEarned: false },
  interest: { label: 'Interest or dividends', isEarned: false },
  rental: { label: 'Rent received', isEarned: false },
  irregular: { label: 'Irregular income', isEarned: false },
  'other-income': { label: 'Other unearned income', isEarned: false },
} as const;
const IncomeType = choiceOf(INCOME_TYPES, 'Choose a type of income.');
type IncomeType = z.infer<typeof IncomeType>;

export const EXPENSE_TYPES = {
  'medicare-premium': { label: 'Medicare premium', isMedical: true },
  'health-premium': { label: 'Other health premium', isMedical: true },
  'medical-care': { label: 'Medical care', isMedical: true },
  prescriptions: { label: 'Prescriptions', isMedical: true },
  'dependent-care': { label: 'Dependent care', isMedical: false },
  'support-paid': { label: 'Support paid', isMedical: false },
  shelter: { label: 'Rent or mortgage', isMedical: false },
  utilities: { label: 'Utilities', isMedical: false },
  work: { label: 'Work expenses', isMedical: false },
  'other-expense': { label: 'Other expense', isMedical: false },
} as const;
const ExpenseType = choiceOf(EXPENSE_TYPES, 'Choose a type of expense.');
type ExpenseType = z.infer<typeof ExpenseType>;

export const ITEM_TYPES = { ...INCOME_TYPES, ...EXPENSE_TYPES };
export type ItemType = IncomeType | ExpenseType;

export const SELECTED_DATA = {
  E: 'Earned income',
  U: 'Unearned income',
  A: 'All income',
  X: 'Expenses',
} as const;

export const WHOSE = {
  M: 'This member',
  A: 'The assistance unit',
  I: 'The income unit',
  N: 'Someone outside the budget',
} as const;

export const OUTSIDERS = {
  '2P': 'The second parent',
  CS: 'The community spouse',
  SS: "The sponsor's spouse",
  IC: 'Ineligible children',
  AD: 'Dependents',
} as const;
const Outsider = choiceOf(OUTSIDERS, 'Choose who it is.');

export const INCOME_FILTERS = {
  A: 'Every type',
  S: 'Only the listed types',
  J: 'All but the listed types',
} as const;
export const EXPENSE_FILTERS = {
  I: 'Medical expenses',
  R: 'Regular expenses',
  S: 'Only the listed types',
  J: 'Medical, but not the listed types',
  K: 'Regular, but not the listed types',
} as const;

const MOST_TYPES = 10;

/** BT-14: which of a case's amounts a line adds up. */
export const Selector = z.strictObject({
  data: choiceOf(SELECTED_DATA, 'Choose which amounts.'),
  whose: choiceOf(WHOSE, 'Choose whose amounts.').default('M'),
  outsider: Outsider.nullable().default(null),
  filter: choiceOf({ ...INCOME_FILTERS, ...EXPENSE_FILTERS }, 'Choose which types.')
    .nullable()
    .default(null),
  types: z
    .array(choiceOf(ITEM_TYPES, 'Choose a type.'))
    .max(MOST_TYPES, `List at most ${MOST_TYPES} types.`)
    .default([]),
});
export type Selector = z.infer<typeof Selector>;

export const isIncomeType = (type: ItemType): type is IncomeType => type in INCOME_TYPES;

/** Whether an amount of this type counts. Whose it is, is for the budget to judge. */
export function selectsType({ data, filter, types }: Selector, type: ItemType): boolean {
  const isListed = types.includes(type);
  if (isIncomeType(type)) {
    const isOfKind = data === 'A' || data === (INCOME_TYPES[type].isEarned ? 'E' : 'U');
    return isOfKind && (filter === 'S' ? isListed : !isListed);
  }
  if (data !== 'X') return false;
  if (filter === 'S') return isListed;
  return !isListed && EXPENSE_TYPES[type].isMedical === (filter === 'I' || filter === 'J');
}
