import { Setting } from '@shared/features/level-of-care';
import type { Budget } from '@shared/features/patient-pay';
import { LocalityCode } from '@shared/kernel/localities';
import { z } from 'zod';
import { Flag, hundredths, listOf, Money, optional } from './fields';
import { WhatIf } from './what-if';

const Monthly = optional(Money, 0);
const Typed = optional(Money, null);
const Hours = hundredths('Write the hours as a number, like 12.5.').transform((value) => value / 100);

const MOST_ITEMS = 20;
const Amounts = listOf(Money, MOST_ITEMS, 'amounts');

const FileSpouse = z.strictObject({
  income: Monthly,
  shelterCosts: Monthly,
  paysUtilities: Flag,
  householdSize: optional(z.number('Write a whole number.'), 1),
  madeAvailable: optional(z.boolean(), true),
});

/** The locality is null outside Virginia. */
const FileChildHome = z.strictObject({ locality: LocalityCode.nullable(), incomes: Amounts });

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
  spouse: optional(FileSpouse, null),
  familyIncomes: optional(Amounts, []),
  childHomes: optional(listOf(FileChildHome, MOST_ITEMS, 'homes'), []),
  premiums: optional(Amounts, []),
  bills: optional(Amounts, []),
  keepsHome: Flag,
});
export type FileBudget = z.infer<typeof FileBudget>;

/** All but the bills, which are not part of the rules' budget. Each plain amount stands for a kind that always counts. */
export function budgetOf(given: FileBudget): z.input<typeof Budget> {
  const { spouse } = given;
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
    spouse: spouse && {
      income: spouse.income,
      rent: spouse.shelterCosts,
      paysUtilities: spouse.paysUtilities,
      householdSize: spouse.householdSize,
      handedOver: spouse.madeAvailable ? null : 0,
    },
    family: given.familyIncomes.map((income) => ({ relation: 'minorChild', income })),
    childHomes: given.childHomes.map(({ locality, incomes }) => ({
      locality,
      children: incomes.map((income) => ({ income })),
    })),
    premiums: given.premiums.map((amount) => ({ kind: 'health', amount })),
    keepsHome: given.keepsHome ? 'returnExpected' : null,
    spousalAllowance: given.spousalAllowance,
    familyAllowance: given.familyAllowance,
    nonCoveredMedical: given.nonCoveredMedical,
    homeMaintenance: given.homeMaintenance,
    medicallyNeedy: given.medicallyNeedy,
    spenddownLiability: given.spenddownLiability,
    medicaidRate: given.medicaidRate,
  };
}
