import { FILE_KINDS, modulesOnFile, REPORTS } from '@shared/features';
import { hiddenFrom, shortfallsOf, updateOffice } from '@shared/features/office';
import { TrialCase } from '@shared/features/office.fixture';
import { cataloguesOf } from '@shared/features/wording';
import { DEFAULT_PROGRAMS, officeKind } from '@shared/kernel/office';
import { PROGRAMS, usedBy } from '@shared/kernel/packs';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { FIGURE_NAMES, standardsOf } from '@shared/kernel/standard-names';
import { Standards } from '@shared/kernel/standards';
import { describe, expect, it } from 'vitest';
import { screensFor } from '../components/screens';
import { screens } from '.';
import { sectionsOf } from './office/standard-sections';

const labels = (parts: { label: string }[]) => parts.map(({ label }) => label).join(', ');
const inOneLine = (texts: Record<string, string>) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, text.replace(/\s+/g, ' ')]));

function seenBy(...programs: string[]) {
  const [office, own] = [{ programs }, screensFor('an office', programs, screens)];
  return {
    rail: labels(own.rail),
    headquarters: labels(screensFor(HEADQUARTERS, programs, screens).rail),
    settings: labels(own.settings),
    tabs: labels(own.memberTabs),
    menu: labels(own.memberForms.filter(({ isOffered }) => isOffered)),
    lanes: labels(own.lanes),
    facts: labels(own.facts),
    tools: labels([...own.letterTools, ...own.providerTools]),
    reports: usedBy(office, REPORTS)
      .map(({ code }) => code)
      .join(' '),
    files: labels(usedBy(office, FILE_KINDS)),
    wording: cataloguesOf(office).join(' '),
    standards: standardsOf(office).sort().join(' '),
  };
}

it('a long-term-care office sees long-term care, and nothing of cases', () => {
  expect(seenBy(...DEFAULT_PROGRAMS)).toEqual(
    inOneLine({
      rail: 'Today, Members, Letters, Mailings, Reports, Providers, Sync, Settings',
      headquarters: `Offices, To review, Look-up, Audit trail, Mailings, Reports, Mass change, Import, Providers, Standards,
      Wording, Answer lists, Sync, Settings`,
      settings: 'Printing, Office, Workers, Standards, Passphrase',
      tabs: `Overview, Level of care, Assessments, Patient pay, Ledgers, Spenddown, Penalty, Appeals, Managed
      care, Letters, Mailings, Comments, History`,
      menu: `Admitted, Add an assessment, Income changed, Expenses changed, Moved to another provider,
      Renewal, Discharged, Died, Retroactive allowance, Set patient pay, Entered by mistake, Went into
      hospital, Back from hospital, Eligibility cancelled, Eligibility reinstated, Medical bill,
      Decision on a medical bill, Correct a medical bill, Medical bill no longer owed, or a mistake,
      Lump sum received, Lump sum followed up, Lump sum entered by mistake, Decide a spenddown, Decide
      a short stay, Assets transferred, Take over the spouse's penalty, Appealed, Asked for a
      conference, Joined a managed care plan, Transfer to another office, Add a comment, Death entered
      by mistake`,
      lanes: 'Eligibility, Level of care, Hospital, Patient pay, Penalty, Managed care',
      facts: 'Level of care, Provider, Patient pay this month',
      tools: 'Month-end packets, Form letters, Changes of ownership',
      reports: `AS-O-200 AS-O-105 AS-O-100 AS-O-101 AS-O-102 AS-O-010 AS-O-011 AS-O-305 AS-O-310 AS-O-300
      AS-O-316 CL-001 RS-O-065 RS-O-064 RS-O-063 AS-O-335 RS-O-068 RS-O-066 AS-O-330 RS-O-067 AS-O-325
      AS-O-025 AS-O-026 RS-O-069 AS-O-120 AS-O-320 AS-O-336 AS-O-400 AS-O-401 CL-201 CL-202 CL-204`,
      files: `Providers, Members, Levels of care, Patient pay history, Electronic assessments, Cost-of-living
      file, Whole caseload`,
      wording: `notice-of-obligation every-notice worksheet penalty-notice expense-denial spenddown-notice
      assessment-correction resident-packet dual-enrollment billing-authorization`,
      standards: `absence_days act_days advance_notice_days appeal_days appeal_decision_days assessment_lead_days
      assessment_years batteries_a_year bill_approval_limit bill_claim_days buy_in_days buy_in_months
      cbc_earnings_high_hours cbc_earnings_low_hours cbc_maintenance_allowance cbc_percent_of_ssi
      cola_percent conference_days correction_return_days decide_spenddown_months
      eligibility_cutoff_day entry_window_months excess_shelter_standard gift_pattern_limit
      guardian_fee_cap_percent hardship_recovery_amount hardship_recovery_months
      home_maintenance_months increase_cutoff_applies increase_cutoff_day interest_ignored
      look_back_months medicare_part_b_premium mmna_maximum mmna_standard mn_earned_income_exclusion
      mn_general_income_exclusion mn_income_limit_each_above_8 mn_income_limit_monthly
      nf_personal_needs_allowance nf_special_earnings_base nf_special_earnings_max packet_return_day
      penalty_care_refused penalty_days penalty_divisor provider_month_split rate_days
      reinstatement_months renewal_months short_stay_days small_gift_limit ssi_200_percent
      ssi_300_percent ssi_fbr_individual state_facility_absence_days underpayment_limit
      underpayments_collected utility_standard veterans_disregard`,
    }),
  );
});

describe('an office without long-term care', () => {
  const seen = seenBy('wv-medicaid');

  it('sees none of it, and can still record a death', () => {
    expect(Object.values(seen).join()).not.toMatch(
      /patient pay|level of care|assessment|admitted|mass change|packet|penalty|[AR]S-O-|obligation|mmna/i,
    );
    expect([seen.tabs, seen.menu]).toEqual([
      expect.stringContaining('Case'),
      expect.stringContaining('Died'),
    ]);
  });

  it("has its own programs' standards and the federal ones, and is warned of no other", () => {
    const own = standardsOf({ programs: ['wv-medicaid'] });
    const some = [
      'app_decide',
      'fed_decide',
      'ssi_continue',
      'ebt_idle',
      'ref_decide',
      'appeal_days',
    ] as const;
    expect(some.filter((name) => own.includes(name))).toEqual(some.slice(0, 3));
    const short = (names) => shortfallsOf(Standards.shipped, '2040-01-01', names).map(({ name }) => name);
    expect(short(FIGURE_NAMES)).toContain('utility_standard');
    expect(short(own)).not.toContain('utility_standard');
  });
});

it('with every program, each standard but the tables of budgets stands under one heading', () => {
  const sections = Object.values(sectionsOf({ programs: PROGRAMS.map(({ id }) => id) })).flat();
  expect(sections.flatMap(({ names }) => names).sort()).toEqual(
    FIGURE_NAMES.filter((name) => name !== 'budget_table').sort(),
  );
});

it('dropping a program is doubted, and the members whose records it hides are known', () => {
  const trial = new TrialCase();
  const { office } = trial;
  const onFile = () =>
    modulesOnFile.compute(trial.records, { month: '2016-03', standards: Standards.shipped });
  expect(onFile()).toEqual([]);
  trial.admit();
  const settings = trial.records.get(officeKind, office.officeId);
  const choose = (...programs: string[]) =>
    office.run(updateOffice, { ...settings, programs, fields: ['programs'] });
  expect(choose('long-term-care', 'va-medicaid')).toMatchObject({ ok: true, warnings: [] });
  expect(choose('va-medicaid')).toMatchObject({
    warnings: [
      { field: 'programs', message: expect.stringContaining('Without Long-term care and patient pay') },
    ],
  });
  expect(hiddenFrom({ programs: ['va-medicaid'] }, onFile())).toEqual(['long-term-care']);
});
