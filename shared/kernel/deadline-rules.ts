import type { Module, PackId } from './pack-id';

/** CW-1: the ways of counting, in the words of the screens. */
export const DEADLINE_UNITS = {
  days: 'Calendar days',
  'days-before': 'Calendar days, counted back',
  'working-days': 'Monday to Friday, less holidays',
  'mailing-days': 'Monday to Saturday, less holidays',
  months: 'Months, to the end of the last',
  'whole-months': 'Months, to the same date',
  years: 'Years, to the anniversary',
  'date-in-month': 'A date of the same month',
  'next-date': 'The next such date of a month',
} as const;
export type DeadlineUnit = keyof typeof DEADLINE_UNITS;

export const DEADLINE_OWNERS = {
  agency: 'The agency',
  client: 'The client',
  provider: 'The provider',
} as const;

type More = {
  /** Its trigger, which is day 0. */
  from?: string;
  /** An office with any of these keeps it. Without them, it is for every office with cases. */
  modules?: Module[];
  /** It moves off a weekend or a holiday. */
  rollsForward?: true;
  /** CW-11: a delay outside everyone's control excuses it. */
  isExcusable?: true;
  /** Its first version also serves a trigger before that, such as the admission of a very long stay. */
  reachesBack?: true;
};

/** What a deadline is. How long it is, from when and on whose word, is a dated row of the standards. */
export type DeadlineRule = More & {
  label: string;
  /** Whose holidays it keeps. Null for a federal rule, which holds under every pack and keeps none. */
  pack: PackId | null;
  counts: DeadlineUnit;
  owner: keyof typeof DEADLINE_OWNERS;
};

const limit = (
  label: string,
  pack: DeadlineRule['pack'],
  counts: DeadlineUnit,
  owner: DeadlineRule['owner'],
  more: More = {},
): DeadlineRule => ({ label, pack, counts, owner, ...more });

const ofCare = (
  label: string,
  counts: DeadlineUnit,
  owner: DeadlineRule['owner'],
  more: More,
): DeadlineRule => limit(label, 'VA', counts, owner, { ...more, modules: ['long-term-care'] });

export const DEADLINES = {
  advance_notice_days: limit('Days of notice before an increase', 'VA', 'days', 'agency', {
    from: 'the mailing of the notice',
    modules: ['long-term-care', 'cases'],
  }),
  appeal_days: limit('Days to appeal', 'VA', 'days', 'client', {
    from: 'the date of the notice',
    rollsForward: true,
    modules: ['long-term-care', 'cases'],
  }),
  renewal_months: limit('Months between renewals', 'VA', 'months', 'agency', {
    from: 'the last review',
    modules: ['long-term-care', 'cases'],
  }),
  conference_days: limit('Business days to schedule a conference', 'VA', 'working-days', 'agency', {
    from: 'the request',
    modules: ['long-term-care'],
  }),
  appeal_decision_days: limit('Days to decide an appeal', 'VA', 'days', 'agency', {
    from: 'the filing',
    modules: ['long-term-care'],
  }),
  act_days: ofCare('Days to act on a change in patient pay', 'days', 'agency', {
    from: 'the change',
    reachesBack: true,
  }),
  decide_spenddown_months: ofCare("Months to decide a month's spenddown", 'months', 'agency', {
    from: 'the month of the spenddown',
    reachesBack: true,
  }),
  bill_claim_days: ofCare('Days to claim a bill in a facility', 'days', 'client', {
    from: 'the date of the bill',
    reachesBack: true,
  }),
  increase_cutoff_day: ofCare('Last day of the month to enter an increase', 'date-in-month', 'agency', {
    from: 'the entry',
  }),
  eligibility_cutoff_day: ofCare(
    'Cut-off day of the month for cancelling and reinstating',
    'date-in-month',
    'agency',
    { from: 'the cancellation' },
  ),
  reinstatement_months: ofCare(
    'Months after a cancellation in which care can be restored',
    'whole-months',
    'agency',
    { from: 'the cancellation' },
  ),
  absence_days: ofCare('Days in hospital or without Medicaid before a new assessment', 'days', 'provider', {
    from: 'the first day away',
    reachesBack: true,
  }),
  state_facility_absence_days: ofCare(
    'Days away before a new assessment, in a state facility',
    'days',
    'provider',
    { from: 'the first day away', reachesBack: true },
  ),
  packet_return_day: ofCare(
    'Day of the month by which a facility returns its packet',
    'next-date',
    'provider',
    { from: 'the sending of the packet' },
  ),
  assessment_lead_days: ofCare(
    'Days before assisted living within which a person is assessed',
    'days-before',
    'provider',
    { from: 'the admission', reachesBack: true },
  ),
  assessment_years: ofCare('Years for which an assessment holds', 'years', 'provider', {
    from: 'the assessment',
    reachesBack: true,
  }),
  correction_return_days: ofCare('Days for a screener to return a corrected assessment', 'days', 'provider', {
    from: 'the mailing of the letter',
    reachesBack: true,
  }),
  fed_decide: limit('Days to decide an application', null, 'days', 'agency', {
    from: 'the application date',
  }),
  fed_decide_disability: limit(
    'Days to decide an application that rests on disability',
    null,
    'days',
    'agency',
    { from: 'the application date' },
  ),
  fed_notice: limit('Days of notice before an adverse action', null, 'days', 'agency', {
    from: 'the mailing of the notice',
  }),
  fed_redetermine: limit('Months between redeterminations', null, 'months', 'agency', {
    from: 'the application, and then the last due month',
  }),
  fed_hearing: limit('Days to ask for a hearing', null, 'days', 'client', { from: 'the date of the notice' }),
  app_decide: limit('Days to decide an application', 'WV', 'days', 'agency', {
    from: 'the application date',
    isExcusable: true,
  }),
  sd_enter: limit('Days to enter a spenddown that was met', 'WV', 'days', 'agency', {
    from: 'the application date',
    modules: ['spenddown'],
  }),
  pend_review: limit('Days between reviews of a pending application', 'WV', 'days', 'agency', {
    from: 'the application date, and then the last review',
  }),
  adv_notice: limit('Days of notice before an adverse action', 'WV', 'days', 'agency', {
    from: 'the mailing of the notice',
  }),
  redetermine: limit('Months between redeterminations', 'WV', 'months', 'agency', {
    from: 'the application, and then the last due month',
  }),
  newborn_add: limit('Working days to add a newborn', 'WV', 'working-days', 'agency', {
    from: 'learning of the birth',
  }),
  shelter_form: limit('Days to return the shelter form', 'WV', 'days', 'client', {
    from: 'the issue of the form',
    modules: ['cash'],
  }),
  new_job: limit('Days to report a new job', 'WV', 'days', 'client', {
    from: "the job's first day",
    modules: ['cash'],
  }),
  child_absent: limit("Days to report a child's long absence", 'WV', 'days', 'client', {
    from: 'knowing that the absence will be long',
    modules: ['cash'],
  }),
  incapacity: limit("Days to decide a returning parent's incapacity", 'WV', 'days', 'agency', {
    from: "the parent's return",
  }),
  ssi_continue: limit("Days of Medicaid after Social Security's notice", 'WV', 'days', 'agency', {
    from: "the date of Social Security's notice",
    modules: ['ssi'],
  }),
  ssa_council: limit('Days to ask for review by the Appeals Council', 'WV', 'days', 'client', {
    from: "the judge's decision",
    modules: ['ssi'],
  }),
  diversion_income: limit('Months for income to begin, for a diversion payment', 'WV', 'months', 'client', {
    from: 'the application date',
    modules: ['cash'],
  }),
  payee_review: limit('Months between reviews of a substitute payee', 'WV', 'months', 'agency', {
    from: 'the appointment, and then the last review',
    modules: ['cash'],
  }),
  check_wait: limit('Mailing days to wait for a lost check', 'WV', 'mailing-days', 'agency', {
    from: 'the day on which the check usually comes',
    modules: ['cash'],
  }),
  ebt_idle: limit('Days before an idle EBT account is reported', 'WV', 'days', 'agency', {
    from: 'the last use',
    modules: ['cash'],
  }),
  ebt_warn: limit('Days before the letter about an idle EBT account', 'WV', 'days', 'agency', {
    from: 'the last use',
    modules: ['cash'],
  }),
  ebt_expunge: limit('Days before idle EBT benefits are expunged', 'WV', 'days', 'agency', {
    from: 'the last use',
    modules: ['cash'],
  }),
  snap_report: limit('Days to report lost SNAP benefits', 'WV', 'days', 'client', {
    from: 'the loss',
    modules: ['cash'],
  }),
  snap_sign: limit('Days to sign for lost SNAP benefits', 'WV', 'days', 'client', {
    from: 'the report',
    modules: ['cash'],
  }),
  snap_wait: limit('Days to wait for undelivered SNAP benefits', 'WV', 'days', 'agency', {
    from: 'the report',
    modules: ['cash'],
  }),
  ref_decide: limit('Days to decide a referral', 'CA', 'days', 'agency', {
    from: 'the receipt of the alert',
    modules: ['referrals'],
  }),
  ref_return: limit("Days to return a referral's packet", 'CA', 'days', 'client', {
    from: 'the mailing of the packet',
    modules: ['referrals'],
  }),
  ref_disability: limit('Days to refer for a disability decision', 'CA', 'days', 'agency', {
    from: 'the application date',
    isExcusable: true,
    modules: ['referrals'],
  }),
  la_hearing: limit('Days to ask for a hearing', 'LA', 'days', 'client', {
    from: 'the date of the notice',
    rollsForward: true,
  }),
  la_send_bills: limit('Days to send in paid bills', 'LA', 'days', 'client', {
    from: 'the date of the notice',
    rollsForward: true,
  }),
  la_card: limit('Days until the card date', 'LA', 'days', 'agency', {
    from: 'the date of the notice, or the start of a spenddown',
    rollsForward: true,
  }),
  la_card_wait: limit('Working days for a card to arrive', 'LA', 'working-days', 'agency', {
    from: 'the date of the notice',
  }),
  la_response: limit('Days to return a regular application', 'LA', 'days', 'client', {
    from: 'the date of the notice',
    rollsForward: true,
  }),
  la_call: limit('Days to call about bills from before SSI', 'LA', 'days', 'client', {
    from: 'the date of the notice',
    rollsForward: true,
  }),
  la_presumptive: limit('Months of presumptive eligibility after the first', 'LA', 'months', 'client', {
    from: 'the start of coverage',
  }),
} satisfies Record<string, DeadlineRule>;

export type DeadlineName = keyof typeof DEADLINES;
export const DEADLINE_NAMES = Object.keys(DEADLINES) as DeadlineName[];

export const isDeadline = (name: string): name is DeadlineName => Object.hasOwn(DEADLINES, name);

export const keepsHolidays = ({ counts, rollsForward }: DeadlineRule): boolean =>
  rollsForward === true || counts === 'working-days' || counts === 'mailing-days';
