import { z } from 'zod';

/** PP-17 and PP-18 */
export const REASONS = {
  IA: 'First determination',
  IN: 'Income changed',
  AL: 'Allowance changed',
  RAL: 'Retroactive allowance',
  PR: 'Provider changed',
  LA: 'Living arrangement changed',
  RE: 'Renewal',
  OT: 'Other',
  RV: 'Revision',
  ROT: 'Other retroactive change',
  RCD: 'Deceased',
  VO: 'Void',
} as const;
export type Reason = keyof typeof REASONS;
export const Reason = z.enum(Object.keys(REASONS) as Reason[], {
  error: 'Choose a reason.',
});

export const reasonLabel = (reason: Reason): string => `${REASONS[reason]} (${reason})`;
