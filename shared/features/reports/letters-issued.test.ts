import { addDays } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import { findTotals, groupsOf } from '@shared/reports';
import { describe, expect, it } from 'vitest';
import { withdrawLetter } from '../letters';
import { billingAuthorization, voidCare } from '../level-of-care';
import { TrialCase } from '../office.fixture';
import { changeProvider, noticeOfObligation, setPatientPay } from '../patient-pay';
import { budget } from '../patient-pay/casework.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import { authorizationsIssued } from './authorizations-issued';
import { type Case, Caseload, headingsOf, linesOf, OAK, SINCE } from './caseload.fixture';
import { noticesIssued } from './notices-issued';

const oneDay = (day: string) => ({ from: day, through: day });
const DAY = oneDay('2026-03-10');

describe('RS-O-069', () => {
  const issue = (each: Case) => each.must(noticeOfObligation.issue, { key: noticeOfObligation.name });

  it("has the day's notices with the figures that each gave, and counts those not mailed", () => {
    const all = new Caseload('2026-03-09');
    all.add('Yesterday').admit().pay({ ssa: 900 }).mail();
    const raised = all.add('Raised').admit().pay({ ssa: 1000 }).mail();
    all.on('2026-03-10');
    raised.change({ ssa: 1100 }).mail();
    issue(all.add('Waiting').admit({ providerId: OAK }).pay({ ssa: 1500, nonCoveredMedical: 100 }));
    all.add('Due').admit().pay({ ssa: 900 });
    const withdrawn = all.add('Withdrawn').admit().pay({ ssa: 900 });
    withdrawn.must(withdrawLetter, { letterId: issue(withdrawn)[0].id });
    all.on('2026-03-11');
    raised.change({ ssa: 1200 }).mail();

    const report = runReport(noticesIssued, all.office, DAY);
    expect(linesOf(report, 'From', 'Through', 'Income', 'Personal', 'Medical', 'Patient pay')).toEqual([
      ['Raised', SINCE, '2026-03-31', 100_000, 4000, null, 96_000],
      ['Raised', '2026-04-01', null, 110_000, 4000, null, 106_000],
      ['Waiting', SINCE, null, 150_000, 4000, 10_000, 136_000],
    ]);
    expect(report.counts).toEqual([
      { label: 'Notices issued', count: 2 },
      { label: 'Not yet mailed', count: 1 },
    ]);
  });

  it('has no notice for imported history, and does not repeat that history under a later one', () => {
    const all = new Caseload();
    all.add('Untouched').admit().importPay().mail();
    all.add('Raised').admit().importPay().change({ ssa: 1100 }).mail();
    expect(linesOf(runReport(noticesIssued, all.office, DAY), 'From', 'Patient pay')).toEqual([
      ['Raised', '2026-02-01', 96_000],
      ['Raised', '2026-04-01', 106_000],
    ]);
  });

  it('PP-26: counts a notice for each provider, and every row adds up', () => {
    const all = new Caseload();
    const moved = all.add('Moved').admit().pay({ ssa: 1000 });
    moved.must(changeProvider, { admitted: '2026-03-05', code: '1', providerId: OAK });
    moved.mail();
    const own = {
      reason: 'IA',
      begin: SINCE,
      budget: budget({ ssa: 1000 }),
      override: 50_000,
      comment: 'By order.',
    } as const;
    const overridden = all.add('Overridden').admit();
    overridden.must(setPatientPay, own);
    overridden.mail();

    const report = runReport(noticesIssued, all.office, DAY);
    expect(headingsOf(report)).toEqual([
      'Maple, 115-437-8347 · 2 members',
      'Oak, 120-594-2703 · 1 member, 2 rows',
    ]);
    expect(report.counts?.[0]?.count).toBe(3);
    expect(cellsUnder(report, 'Other').flat()).toEqual([null, -46_000, -96_000, null]);
    const figures = cellsUnder(
      report,
      'Patient pay',
      'Income',
      'Other',
      'Personal',
      'Spouse',
      'Family',
      'Medical',
      'Home',
    );
    for (const [pay, income, other, ...allowances] of figures.map((cells) => cells.map(Number)))
      expect(income - sum(allowances) + other).toBe(pay);
  });
});

describe('AS-O-120, LOC-30', () => {
  const starred = (report) =>
    cellsUnder(report, 'Level of care').map(([level]) => String(level).startsWith('*'));

  it('example 7: shows level 2 and the level 1 that follows it, with the star on the new one', () => {
    const trial = new TrialCase('020', {}, '2016-01-06');
    trial.mail(trial.issue(trial.admit({ code: '2', begin: '2016-01-05' })));
    trial.office.today = '2016-04-15';
    trial.issue(trial.admit({ begin: '2016-04-14' }));
    const report = runReport(authorizationsIssued, trial.office, oneDay('2016-04-15'));
    expect(cellsUnder(report, 'Level of care', 'Admitted', 'Discharged', 'End reason', 'Letters')).toEqual([
      ['* Nursing facility, Medicaid (1)', '2016-04-14', null, null, 1],
      [
        'Nursing facility, Medicare and Medicaid (2)',
        '2016-01-05',
        '2016-04-13',
        'Level of care changed',
        null,
      ],
    ]);
  });

  it("has the day's letters by provider and name, and counts letters, not members", () => {
    const all = new Caseload('2026-03-09');
    all.add('Yesterday').admit().mail();
    all.on('2026-03-10');
    all.add('Vent').admit({ providerId: OAK, careCategory: '86' }).mail();
    all.add('Twice').admit({ code: '2' }).admit({ begin: '2026-02-01' }).mail();
    const mistaken = all.add('Mistaken');
    mistaken.must(voidCare, { id: mistaken.enter({ providerId: OAK }).id });
    mistaken.admit().mail();
    all.add('Waiver').admit({ code: '9' }).mail();
    all.add('Due').admit();
    const withdrawn = all.add('Withdrawn');
    const [letter] = withdrawn.must(billingAuthorization.issue, { key: withdrawn.enter().id });
    withdrawn.must(withdrawLetter, { letterId: letter.id });

    const report = runReport(authorizationsIssued, all.office, DAY);
    expect(linesOf(report, 'Status', 'Change source', 'Letters')).toEqual([
      ['Mistaken', null, 'Provider', 1],
      ['Mistaken', 'Void', 'Provider', null],
      ['Twice', null, 'Provider', 1],
      ['Twice', null, 'Provider', 1],
      ['Vent', null, 'Vent Dependent', 1],
    ]);
    expect(groupsOf(report).map(({ name, subtotals }) => [name, subtotals?.at(-1)])).toEqual([
      ['Maple, 115-437-8347, site 01', 3],
      ['Oak, 120-594-2703, site 01', 1],
    ]);
    expect(findTotals(report)?.at(-1)).toBe(4);
  });

  it('shows the newest ten, where an older one with a star displaces the oldest without', () => {
    const all = new Caseload('2026-03-09');
    const often = all.add('Often');
    const days = Array.from({ length: 11 }, (_, place) => addDays('2026-02-01', 2 * place));
    for (const day of days) often.admit({ begin: day, end: day });
    often.mail();
    all.on('2026-03-10');
    often.admit({ end: '2026-01-15' }).mail();
    const report = runReport(authorizationsIssued, all.office, DAY);
    expect(cellsUnder(report, 'Admitted').flat()).toEqual([...days.slice(2).reverse(), SINCE]);
    expect(starred(report)).toEqual([...Array(9).fill(false), true]);
  });
});
