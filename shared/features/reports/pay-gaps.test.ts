import { countInWords, findTotals } from '@shared/reports';
import { describe, expect, it } from 'vitest';
import { approveCare, voidCare } from '../level-of-care';
import { addEligibility, cancelEligibility } from '../members';
import { changeProvider, discharge, recordDeath, recordTransfers } from '../patient-pay';
import { gift } from '../penalty/penalty.fixture';
import { runReport } from '../reports.fixture';
import { payByProvider } from './by-provider';
import { Caseload, headingsOf, linesOf, namesOn, OAK, QUIET, SINCE } from './caseload.fixture';
import {
  careWithoutEligibility,
  careWithoutPay,
  careWithPay,
  pendingCare,
  ssiGroupWithoutCare,
} from './pay-gaps';

/** As of March 10, 2026. */
function mixedCaseload() {
  const all = new Caseload();
  all.add('Paying').admit().pay({ ssa: 1500 });
  all.add('Zero').admit().pay({ ssa: 30 });
  all.add('Unset').admit();
  all.add('Lapsed').admit().pay({ ssa: 900 }, SINCE, '2026-03-09');
  all.add('Tomorrow').admit({ begin: '2026-03-11' });
  all.add('Left').admit().pay({ ssa: 1000 }).must(discharge, { date: '2026-03-10' });
  all.add('Dead').admit().pay({ ssa: 700 }).must(recordDeath, { date: '2026-03-10' });
  all.add('Applicant', null).admit();
  all.add('Limited', '023').admit();
  all.add('Hospice').admit({ code: 'D', providerId: QUIET });
  all.add('Managed').admit({ code: '4', providerId: null });
  all.add('Supplemented', '011');
  all
    .add('Cancelled')
    .admit()
    .must(cancelEligibility, { reason: '005', day: '2026-02-10', end: '2026-03-09' });
  const mistaken = all.add('Mistaken');
  mistaken.must(voidCare, { id: mistaken.enter().id });
  return all;
}
const { office } = mixedCaseload();

describe('RS-O-064', () => {
  it('lists who is in care and eligible with no amount that day, and zero is an amount', () => {
    const report = runReport(careWithoutPay, office);
    expect(namesOn(report)).toEqual(['Lapsed', 'Unset']);
    expect(countInWords(report.rows)).toBe('2 members');
    expect(namesOn(runReport(careWithoutPay, office, { through: '2026-03-09' }))).toEqual([
      'Cancelled',
      'Unset',
    ]);
  });

  it('sets apart those who may owe none, with the reason, and flags pending care', () => {
    const all = mixedCaseload();
    all
      .add('Penalized')
      .admit()
      .must(recordTransfers, { applied: SINCE, transfers: [gift(90_000)] });
    expect(linesOf(runReport(careWithoutPay, all.office).sections?.[0], 'Status', 'Why')).toEqual([
      ['Hospice', null, 'Hospice alone: due only in a facility'],
      ['Limited', 'Pending', 'The aid category has no patient pay'],
      ['Penalized', null, 'A transfer penalty is running'],
    ]);
  });
});

describe('RS-O-065', () => {
  it('lists who is in care with an amount that day, and adds the amounts up', () => {
    const report = runReport(careWithPay, office);
    expect(linesOf(report, 'Patient pay')).toEqual([
      ['Paying', 146_000],
      ['Zero', 0],
    ]);
    expect(findTotals(report)?.at(-1)).toBe(146_000);
    const dayBefore = runReport(careWithPay, office, { through: '2026-03-09' });
    expect(namesOn(dayBefore)).toEqual(['Dead', 'Lapsed', 'Left', 'Paying', 'Zero']);
    expect(findTotals(dayBefore)?.at(-1)).toBe(66_000 + 86_000 + 96_000 + 146_000);
  });

  it('PP-12: has a member under hospice in a facility once, with the hospice', () => {
    const all = new Caseload();
    all.add('Both').admit().admit({ code: 'D', providerId: QUIET }).pay({ ssa: 1500 });
    expect(linesOf(runReport(careWithPay, all.office), 'Level of care', 'Provider')).toEqual([
      ['Both', 'Hospice (D)', 'Quiet'],
    ]);
  });
});

it('RS-O-066 lists care on a day that no eligibility covers, with when and why that ended', () => {
  const report = runReport(careWithoutEligibility, office);
  expect(linesOf(report, 'Status', 'Last eligible', 'Cancel reason')).toEqual([
    ['Applicant', 'Pending', 'Not yet', null],
    ['Cancelled', null, '2026-03-09', expect.stringContaining('005')],
  ]);
  expect(countInWords(report.rows)).toBe('2 members');
  expect(namesOn(runReport(careWithoutEligibility, office, { through: '2026-03-09' }))).toEqual([
    'Applicant',
  ]);
});

it('RS-O-067 lists the living in the 300% group who are eligible and not in long-term care', () => {
  const report = runReport(ssiGroupWithoutCare, office);
  expect(linesOf(report, 'Last in care')).toEqual([
    ['Left', '2026-03-09'],
    ['Managed', 'Not yet'],
    ['Mistaken', 'Not yet'],
    ['Tomorrow', 'Not yet'],
  ]);
  expect(countInWords(report.rows)).toBe('4 members');
  expect(namesOn(runReport(ssiGroupWithoutCare, office, { through: '2026-03-11' }))).toEqual([
    'Left',
    'Managed',
    'Mistaken',
  ]);
  expect(namesOn(runReport(ssiGroupWithoutCare, office, { through: '2025-12-31' }))).toEqual([]);
});

it('RS-O-068, LOC-11: lists pending care until it is approved, and counts what can be', () => {
  const all = mixedCaseload();
  const corrected = all.add('Corrected', null);
  const { id } = corrected.enter();
  corrected.must(addEligibility, { aidCategory: '020', begin: SINCE });
  const report = runReport(pendingCare, all.office);
  expect(linesOf(report, 'Why it was held', 'Can be approved')).toEqual([
    ['Applicant', 'No eligibility was on file for these dates', 'No'],
    ['Corrected', 'No eligibility was on file for these dates', 'Yes'],
    ['Limited', expect.stringMatching(/^Aid category 023/), 'No'],
  ]);
  expect(report.counts).toEqual([{ label: 'Can be approved now', count: 1 }]);
  expect(namesOn(runReport(pendingCare, all.office, { through: '2025-12-31' }))).toEqual([]);
  corrected.must(approveCare, { id });
  expect(namesOn(runReport(pendingCare, all.office))).toEqual(['Applicant', 'Limited']);
});

it('CL-001, PP-1: gives each provider its part of a month, where no amount is not zero', () => {
  const all = new Caseload();
  all.add('Stayed').admit().pay({ ssa: 1500 });
  all
    .add('Moved')
    .admit()
    .pay({ ssa: 1000 })
    .must(changeProvider, { admitted: '2026-03-05', code: '1', providerId: OAK });
  all.add('Unset').admit({ providerId: OAK });
  all.add('Granted', '012').admit({ code: 'F', providerId: OAK });
  all.add('Managed').admit({ code: '4' });
  all.add('Gone').admit().pay({ ssa: 800 }).must(discharge, { date: '2026-03-01' });
  const report = runReport(payByProvider, all.office);
  expect(linesOf(report, 'Patient pay')).toEqual([
    ['Moved', 96_000],
    ['Stayed', 146_000],
    ['Granted', 'None due'],
    ['Moved', 0],
    ['Unset', 'Not set'],
  ]);
  expect(headingsOf(report)).toEqual(['Maple, 115-437-8347 · 2 members', 'Oak, 120-594-2703 · 3 members']);
  expect(findTotals(report)?.at(-1)).toBe(242_000);
});
