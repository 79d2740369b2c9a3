import { z } from 'zod';

/** One state's rules. */
export const PackId = z.enum(['VA', 'WV', 'CA', 'LA'], 'Choose a state.');
export type PackId = z.infer<typeof PackId>;

/** A part of the product that an office sees only if one of its programs needs it. */
export const Module = z.enum([
  'long-term-care',
  'cases',
  'spenddown',
  'ssi',
  'referrals',
  'cash',
  'budgets',
  'presumptive',
]);
export type Module = z.infer<typeof Module>;

export const MODULE_LABELS: Record<Module, string> = {
  'long-term-care': 'long-term care',
  cases: 'cases',
  spenddown: 'spenddown of bills',
  ssi: 'SSI',
  referrals: 'referrals from Social Security',
  cash: 'cash and food benefits',
  budgets: 'budgets',
  presumptive: 'presumptive eligibility',
};
