import { z } from 'zod';
import { DEADLINE_NAMES, DEADLINES, type DeadlineName } from './deadline-rules';
import { type Chooser, type Module, type PackId, programsOf } from './packs';

/** Money and percentages are held in hundredths. A switch is 1 while its rule applies, else 0. */
export type StandardUnit = 'money' | 'percent' | 'count' | 'switch';

type Definition = {
  label: string;
  unit: StandardUnit;
  /** One without a pack is of Virginia's long-term care, and null is for every pack. */
  pack?: PackId | null;
  /** An office with any of these has it. Without them, one with a pack is for every office with cases. */
  modules?: Module[];
  /** CW-1 and CW-3: its rows are single days or months that depart from a pack's calendar, so none is ever missing. */
  isCalendar?: true;
};

const money = (label: string): Definition => ({ label, unit: 'money' });
const percent = (label: string): Definition => ({ label, unit: 'percent' });
const count = (label: string): Definition => ({ label, unit: 'count' });
const rule = (label: string): Definition => ({ label, unit: 'switch' });
const ofCash = (definition: Definition): Definition => ({ ...definition, pack: 'WV', modules: ['cash'] });

const deadlines = Object.fromEntries(
  DEADLINE_NAMES.map((name) => {
    const { label, pack, modules } = DEADLINES[name];
    return [name, { ...count(label), pack, modules }];
  }),
) as Record<DeadlineName, Definition>;

export const STANDARDS = {
  nf_personal_needs_allowance: money('Personal needs allowance in a facility'),
  nf_special_earnings_base: money('Facility earnings kept in full'),
  nf_special_earnings_max: money('Most facility earnings kept'),
  cbc_maintenance_allowance: money('Personal maintenance allowance for waivers and PACE'),
  cbc_percent_of_ssi: percent('Waiver allowance as a share of the SSI rate'),
  cbc_earnings_low_hours: count('Weekly hours for the lower waiver earnings allowance'),
  cbc_earnings_high_hours: count('Weekly hours for the higher waiver earnings allowance'),
  guardian_fee_cap_percent: percent('Guardian fee limit'),
  ssi_fbr_individual: money('SSI rate for one person'),
  ssi_200_percent: money('200% of the SSI rate'),
  ssi_300_percent: money('300% of the SSI rate'),
  mn_general_income_exclusion: money('Medically needy general income exclusion'),
  mn_earned_income_exclusion: money('Medically needy earnings exclusion'),
  mn_income_limit_monthly: money('Medically needy income limit'),
  mn_income_limit_each_above_8: money('Medically needy income limit, each person above eight'),
  mmna_standard: money('Spousal maintenance standard'),
  mmna_maximum: money('Spousal maintenance maximum'),
  excess_shelter_standard: money('Excess shelter standard'),
  utility_standard: money('Utility standard'),
  medicare_part_b_premium: money('Medicare Part B premium'),
  cola_percent: percent('Social Security cost-of-living increase'),
  // Its rows are kept under Templates, so it is in no office's list.
  budget_table: { ...money('Budget table'), pack: null, modules: [] },
  penalty_divisor: money('Average monthly cost of private care'),
  home_maintenance_months: count('Months of home maintenance'),
  entry_window_months: count('Months back or ahead that patient pay can begin'),
  underpayment_limit: money('Largest underpayment collected'),
  interest_ignored: money('Monthly interest that is not counted'),
  veterans_disregard: money('Veterans pension that is not counted'),
  bill_approval_limit: money('Most that a bill can be without approval'),
  batteries_a_year: count('Power-chair batteries in 12 months'),
  buy_in_months: count('Months of coverage before the Medicare buy-in'),
  buy_in_days: count('Day of coverage whose month starts the Medicare buy-in'),
  rate_days: count('Days in a month of the Medicaid rate'),
  short_stay_days: count('Days under which a stay is short'),
  look_back_months: count('Months of the look-back for transfers'),
  small_gift_limit: money('Gifts in a year that are ignored'),
  gift_pattern_limit: money('Gifts in a year that a pattern can excuse'),
  penalty_days: count('Days in a month of penalty'),
  hardship_recovery_amount: money('Smallest transfer that the state may recover after hardship'),
  hardship_recovery_months: count('Months before eligibility in which a transfer can be recovered'),
  penalty_care_refused: rule('Care during a transfer penalty cannot be deducted'),
  increase_cutoff_applies: rule('Increases must be entered by the cutoff day'),
  underpayments_collected: rule('Underpayments are collected or referred'),
  provider_month_split: rule('The month of a provider change is split'),
  retroactive_months: {
    ...count('Months before an application that can be covered'),
    pack: null,
    modules: ['cases'],
  },
  cash_lifetime_months: ofCash(count('Months of cash assistance in a lifetime')),
  cash_work_months: ofCash(count('Months of cash assistance before work is required')),
  cash_adult_age: ofCash(count('Age from which the contract and orientation are required')),
  diversion_benefit_months: ofCash(count('Maximum benefits in the largest diversion payment')),
  diversion_months_used: ofCash(count('Months of the time limits that a diversion payment uses')),
  protective_payee_age: ofCash(count('Least age of a protective payee')),
  support_sanctions: ofCash(count('Sanctions at which support payments stop')),
  support_year_month: ofCash(count('Month in which the year for support limits begins')),
  snap_replacements: ofCash(count('SNAP replacements of one kind in a period')),
  snap_replacement_months: ofCash(count('Months over which SNAP replacements are counted')),
  cash_by_ebt: ofCash(rule('Cash that is not deposited goes by EBT')),
  closed_case_corrected: ofCash(rule('Errors of the month are put right in closed cash cases')),
  cutoff_warning_days: ofCash(count('Working days before the cutoff to warn of unsynced cash actions')),
  ...deadlines,
  extended_months: { ...count('Months of Extended Medicaid'), pack: 'WV' },
  medicare_age: { ...count('Age at which Medicare begins'), pack: null },
  ssi_adult_age: { ...count('Age from which SSI counts a person as an adult'), pack: 'WV' },
  la_checkup_age: { ...count('Age below which notices tell of free checkups'), pack: 'LA' },
  la_wic_age: { ...count('Age below which notices tell of WIC'), pack: 'LA' },
  la_dental_age: { ...count('Age below which notices tell of dental care in pregnancy'), pack: 'LA' },
  la_primary_care_months: { ...count('Fewest months of coverage for CommunityCARE'), pack: 'LA' },
  brinkley_months: { ...count('Months of Brinkley coverage'), pack: 'WV' },
  holiday: { ...rule('Holiday'), pack: null, isCalendar: true },
  cutoff_working_days: {
    ...count('Working days from the usual cutoff to the end of the month'),
    pack: 'WV',
    modules: ['cash'],
  },
  cutoff_date: { ...count('Cutoff day of the month'), pack: 'WV', modules: ['cash'], isCalendar: true },
  spenddown_months: { ...count('Months in a medically needy period'), pack: null, modules: ['spenddown'] },
  referrals_taken: { ...rule('A denial of SSI for excess income is a referral'), pack: 'CA' },
  referral_renewal_months: {
    ...count('Months after applying for SSI from which a renewal form is sent'),
    pack: 'CA',
  },
  referral_old_case_months: {
    ...count('Months after which a referred case needs a letter for late claims'),
    pack: 'CA',
  },
  child_age_ceiling: { ...count('Age ceiling of a poverty-level child'), pack: 'WV' },
} satisfies Record<string, Definition>;

export type StandardName = keyof typeof STANDARDS;
export const StandardName = z.enum(Object.keys(STANDARDS) as StandardName[], 'Choose a standard.');

export const definitionOf = (name: StandardName): Definition => STANDARDS[name];

export function packOfStandard(name: StandardName): PackId | null {
  const { pack = 'VA' } = definitionOf(name);
  return pack;
}

/** All but the calendar's days. */
export const FIGURE_NAMES = StandardName.options.filter((name) => !definitionOf(name).isCalendar);

/** The figures of the office's programs. */
export function standardsOf(office: Chooser): StandardName[] {
  const programs = programsOf(office);
  return FIGURE_NAMES.filter((name) => {
    const { pack, modules = [pack === undefined ? 'long-term-care' : 'cases'] } = definitionOf(name);
    const own = programs.filter((program) => pack === null || program.pack === packOfStandard(name));
    return own.some((program) => program.modules.some((each) => modules.includes(each)));
  });
}

export function isInHundredths(name: StandardName): boolean {
  return ['money', 'percent'].includes(STANDARDS[name].unit);
}

/** One standard for one key, whose figures follow each other in time. */
export type SeriesId = { name: StandardName; key: string };

const KEYS: Record<string, string> = {
  '1-3': '1 to 3 people',
  '4+': '4 or more people',
  northern: 'Northern Virginia',
  other: 'Rest of the state',
  VA: 'Virginia',
  WV: 'West Virginia',
  CA: 'California',
  LA: 'Louisiana',
};

/** Any key that is not listed is a locality group, with or without a household size: "II/3". */
export function keyInWords(key: string): string {
  const [group, size] = key.split('/');
  return KEYS[key] ?? `Group ${group}${size ? `, ${size} ${size === '1' ? 'person' : 'people'}` : ''}`;
}

export const seriesLabel = ({ name, key }: SeriesId): string =>
  STANDARDS[name].label + (key && ` (${keyInWords(key)})`);
