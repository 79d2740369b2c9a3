import { Setting } from '@shared/features/level-of-care';
import type { Budget } from '@shared/features/patient-pay';
import { LocalityCode } from '@shared/kernel/localities';
import { z } from 'zod';
import { Flag, hundredths, Money, notSupportedYet, optional } from './fields';
import { WhatIf } from './what-if';

const Monthly = optional(Money, 0);
const Typed = optional(Money, null);
const Hours = hundredths('Write the hours as a number, like 12.5.').transform((value) => value / 100);

const typeIt = (field: string): z.ZodType<unknown> => notSupportedYet(`Give the amount as "${field}".`);

/** A budget as files spell it. Its limits are left to the rules' own `Budget`. */
export const FileBudget = z.strictObject({
  setting: Setting,
  locality: optional(LocalityCode, null),
  ssa: Monthly,
  ssi: Monthly,
  otherUnearned: Monthly,
  earned: Monthly,
  therapeuticWork: Flag,
  hoursPerWeek: optional(Hours, 0),
  guardianFee: Typed,
  guardianPercent: optional(hundredths('Write the percentage as a number, like 5 or 2.5.'), null),
  spousalAllowance: Monthly,
  familyAllowance: Monthly,
  nonCoveredMedical: Monthly,
  homeMaintenance: Monthly,
  medicallyNeedy: Flag,
  spenddownLiability: Typed,
  medicaidRate: Typed,
  mnExemptIncome: Monthly,
  standards: optional(WhatIf, {}),
  spouse: typeIt('spousalAllowance'),
  familyIncomes: typeIt('familyAllowance'),
  childHomes: typeIt('familyAllowance'),
  premiums: typeIt('nonCoveredMedical'),
  bills: typeIt('nonCoveredMedical'),
  keepsHome: typeIt('homeMaintenance'),
});
export type FileBudget = z.infer<typeof FileBudget>;

export function budgetOf(given: FileBudget): z.input<typeof Budget> {
  return {
    setting: given.setting,
    ssa: given.ssa,
    ssi: given.ssi,
    otherUnearned: given.otherUnearned,
    mnExemptIncome: given.mnExemptIncome,
    jobs: given.earned > 0 ? [{ amount: given.earned }] : [],
    therapeuticWork: given.therapeuticWork,
    hoursPerWeek: given.hoursPerWeek,
    guardianFee: given.guardianFee,
    guardianPercent: given.guardianPercent,
    spousalAllowance: given.spousalAllowance,
    familyAllowance: given.familyAllowance,
    nonCoveredMedical: given.nonCoveredMedical,
    homeMaintenance: given.homeMaintenance,
    medicallyNeedy: given.medicallyNeedy,
    spenddownLiability: given.spenddownLiability,
    medicaidRate: given.medicaidRate,
  };
}
