import type { Day } from '@shared/kernel/calendar';
import { z } from 'zod';

/** Where care is given, which decides the personal allowance: a facility, a waiver, or PACE. */
export const SETTINGS = { NF: 'Nursing or other facility', CBC: 'Waiver services', PACE: 'PACE' } as const;
export type Setting = keyof typeof SETTINGS;
export const Setting = z.enum(['NF', 'CBC', 'PACE'], 'Choose NF, CBC or PACE.');

type Dated = { label: string; from?: Day; through?: Day };

export type Level = Dated & {
  /** Absent for a code that is not long-term care, which has no letter, pend or patient pay. */
  setting?: Setting;
  /** A waiver can be entered before its provider is known. */
  isWaiver?: true;
  /** LOC-9 */
  isAssistedLiving?: true;
  /** LOC-5 */
  mayOverlap?: true;
  takesCategory?: true;
  importOnly?: true;
};

const TABLE = {
  '1': { label: 'Nursing facility, Medicaid', setting: 'NF', takesCategory: true },
  '2': { label: 'Nursing facility, Medicare and Medicaid', setting: 'NF', takesCategory: true },
  L: { label: 'Long-stay hospital', setting: 'NF', takesCategory: true },
  D: { label: 'Hospice', setting: 'NF', mayOverlap: true },
  F: { label: 'Regular assisted living', setting: 'CBC', isAssistedLiving: true },
  J: { label: 'Intensive assisted living', setting: 'CBC', isAssistedLiving: true },
  '9': { label: 'CCC Plus waiver, elderly or disabled', setting: 'CBC', isWaiver: true },
  A: { label: 'CCC Plus waiver, technology assisted', setting: 'CBC', isWaiver: true },
  E: { label: 'AIDS waiver', setting: 'CBC', isWaiver: true, through: '2012-07-31' },
  R: { label: 'Family and Individual Supports waiver', setting: 'CBC', isWaiver: true },
  S: { label: 'Building Independence waiver', setting: 'CBC', isWaiver: true },
  Y: { label: 'Community Living waiver', setting: 'CBC', isWaiver: true },
  T: { label: "Alzheimer's Assisted Living waiver", setting: 'CBC', isWaiver: true, isAssistedLiving: true },
  PP: { label: 'PACE', setting: 'PACE', from: '2009-04-01' },
  MP: { label: 'Money Follows the Person', setting: 'CBC', isWaiver: true, mayOverlap: true },
  '4': { label: 'Medical management, physician' },
  '5': { label: 'Medical management, pharmacy' },
  '6': { label: 'Medical management, transportation' },
  '7': { label: 'Out-of-state provider' },
  EI: { label: 'Early Intervention', from: '2009-10-01' },
  M: { label: "Children's mental health" },
  MW: { label: 'Medicaid Works', from: '2009-07-01' },
  Q: { label: 'Undefined old code', importOnly: true },
} satisfies Record<string, Level>;

export type LevelCode = keyof typeof TABLE;
export const LEVELS: Record<LevelCode, Level> = TABLE;
export const LevelCode = z.enum(Object.keys(TABLE) as LevelCode[], 'Choose a level of care.');
export const HOSPICE: LevelCode = 'D';

export const levelLabel = (code: LevelCode): string => `${LEVELS[code].label} (${code})`;

export const CareCategory = z.enum(['86', '87', '89', '91', '92'], 'Choose a care category.');
export type CareCategory = z.infer<typeof CareCategory>;
export const CARE_CATEGORIES: Record<CareCategory, Dated> = {
  '86': { label: 'Vent Dependent' },
  '87': { label: 'AIDS', through: '2012-07-31' },
  '89': { label: 'Complex' },
  '91': { label: 'TBI' },
  '92': { label: 'Rehab' },
};

export const isInUse = ({ from, through }: Dated, day: Day): boolean =>
  (from ?? day) <= day && day <= (through ?? day);

export const END_REASONS = {
  discharged: 'Discharged',
  died: 'Died',
  'level-change': 'Level of care changed',
  'provider-change': 'Provider changed',
  'eligibility-ended': 'Eligibility ended',
} as const;
export type EndReason = keyof typeof END_REASONS;
export const EndReason = z.enum(Object.keys(END_REASONS) as EndReason[], 'Choose why it ended.');

/** Who asked for an entry. */
export const CHANGE_SOURCES = {
  '00': 'None',
  '01': 'Provider',
  '02': 'Member',
  '03': 'Utilization review analyst',
  '04': 'Other state support staff',
  '05': 'Social services',
  '06': 'Behavioral health department',
  '07': 'State managed care staff',
  '08': 'State medical management staff',
  '88': 'The system',
  '99': 'Unknown',
  CD: 'Converted data',
  DF: 'Default',
} as const;
export type ChangeSource = keyof typeof CHANGE_SOURCES;
export const ChangeSource = z.enum(Object.keys(CHANGE_SOURCES) as ChangeSource[], 'Choose who asked.');

/** LOC-4 */
export const canBeKeyed = (source: ChangeSource): boolean => !['88', 'CD', 'DF'].includes(source);

/** What pays for the care. */
export const BENEFIT_PROGRAMS = {
  '01': 'Medicaid',
  '02': 'Temporary detention order',
  '03': 'State and local hospitalization',
  '04': 'Premium payments',
  '05': 'Regular assisted living',
  '06': 'Health insurance demonstration',
  '07': 'FAMIS',
  '08': 'Assessments',
  '09': 'Medicaid expansion',
} as const;
export type BenefitProgram = keyof typeof BENEFIT_PROGRAMS;
export const BenefitProgram = z.enum(
  Object.keys(BENEFIT_PROGRAMS) as BenefitProgram[],
  'Choose a benefit program.',
);
export const MEDICAID: BenefitProgram = '01';
/** LOC-4: only the system sets it. */
export const EXPANSION: BenefitProgram = '09';
