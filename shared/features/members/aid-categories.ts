import table from '@assets/aid-categories.json';
import { COVERAGE_GROUPS } from '@shared/kernel/packs';
import { z } from 'zod';

const Coverage = z.enum(['full', 'no-patient-pay', 'auxiliary-grant', 'limited', 'famis']);
type Coverage = z.infer<typeof Coverage>;

type AidCategory = { code: string; label: string; coverage: Coverage };

export const AID_CATEGORIES: readonly AidCategory[] = table.categories.map((category) => ({
  ...category,
  coverage: Coverage.parse(category.coverage),
}));

export const AidCategoryCode = z
  .string('Enter the aid category.')
  .trim()
  .regex(/^\d{3}$/, 'An aid category has three digits, like 020.');

/** Other states' coverage groups, which only a case can give. Virginia's table comes first. */
const ALL: readonly AidCategory[] = [
  ...AID_CATEGORIES,
  ...COVERAGE_GROUPS.flatMap(({ aidCategory: code, label, scope }) =>
    code ? { code, label, coverage: scope } : [],
  ),
];

export const findAidCategory = (code: string): AidCategory | undefined =>
  ALL.find((category) => category.code === code);

/** The table names every category that is barred from long-term care, so any other has full coverage. */
export const coverageOf = (code: string): Coverage => findAidCategory(code)?.coverage ?? 'full';

/** PP-11, LOC-7 and LOC-8 bar the same fifteen categories. */
export const isBarredFromCare = (code: string): boolean =>
  !['full', 'no-patient-pay'].includes(coverageOf(code));

export const aidCategoryLabel = (code: string): string =>
  `${code} ${findAidCategory(code)?.label ?? '(not in the list)'}`;
