import { z } from 'zod';

/** Money and percentages are held in hundredths. A switch is 1 while its rule applies, else 0. */
export type StandardUnit = 'money' | 'percent' | 'count' | 'switch';

type Definition = { label: string; unit: StandardUnit };

const money = (label: string): Definition => ({ label, unit: 'money' });
const percent = (label: string): Definition => ({ label, unit: 'percent' });
const count = (label: string): Definition => ({ label, unit: 'count' });
const rule = (label: string): Definition => ({ label, unit: 'switch' });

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
  penalty_divisor: money('Average monthly cost of private care'),
  home_maintenance_months: count('Months of home maintenance'),
  advance_notice_days: count('Days of notice before an increase'),
  appeal_days: count('Days to appeal'),
  entry_window_months: count('Months back or ahead that patient pay can begin'),
  renewal_months: count('Months between renewals'),
  increase_cutoff_day: count('Last day of the month to enter an increase'),
  underpayment_limit: money('Largest underpayment collected'),
  interest_ignored: money('Monthly interest that is not counted'),
  veterans_disregard: money('Veterans pension that is not counted'),
  bill_approval_limit: money('Most that a bill can be without approval'),
  bill_claim_days: count('Days to claim a bill in a facility'),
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
  conference_days: count('Business days to schedule a conference'),
  appeal_decision_days: count('Days to decide an appeal'),
  penalty_care_refused: rule('Care during a transfer penalty cannot be deducted'),
  increase_cutoff_applies: rule('Increases must be entered by the cutoff day'),
  underpayments_collected: rule('Underpayments are collected or referred'),
  provider_month_split: rule('The month of a provider change is split'),
} satisfies Record<string, Definition>;

export type StandardName = keyof typeof STANDARDS;
export const StandardName = z.enum(Object.keys(STANDARDS) as StandardName[], 'Choose a standard.');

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
};

/** Any key that is not listed is a locality group, with or without a household size: "II/3". */
export function keyInWords(key: string): string {
  const [group, size] = key.split('/');
  return KEYS[key] ?? `Group ${group}${size ? `, ${size} ${size === '1' ? 'person' : 'people'}` : ''}`;
}

export const seriesLabel = ({ name, key }: SeriesId): string =>
  STANDARDS[name].label + (key && ` (${keyInWords(key)})`);
