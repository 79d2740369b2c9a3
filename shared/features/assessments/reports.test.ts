import { describe, expect, it } from 'vitest';
import { updateMember } from '../members';
import { enteredAgain, merge } from '../merge/merge.fixture';
import { particulars, TrialCase } from '../office.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import { deleteAssessment, restoreAssessment, setAssessmentActive } from '.';
import { assess, correct, handOver } from './assessments.fixture';
import { changesReport, deletionsReport } from './audit-reports';
import { auditTotalsReport, outcomesReport } from './audit-totals';
import { inactiveReport } from './inactive-report';

const ZED = { lastName: 'Zed', ssn: '128-01-0009', medicareNumber: '1EG4TE5MK73' };

it('LOC-42 lists inactive assessments by SSN, and neither active nor deleted ones', () => {
  const ada = new TrialCase();
  const zed = enteredAgain(ada, ZED);
  assess(ada);
  ada.must(setAssessmentActive, {
    id: assess(ada, { date: '2016-01-05' }).id,
    isActive: false,
    statusDate: '2016-03-01',
  });
  assess(zed, { isActive: false, source: 'ACRR', date: '2016-02-02' });
  zed.must(deleteAssessment, { id: assess(zed, { isActive: false }).id, comment: 'Twice.' });

  const report = runReport(inactiveReport, ada.office, { showsSsn: true });
  expect(cellsUnder(report, 'SSN', 'Medicare number', 'Inactive from', 'Assessed', 'Source')).toEqual([
    ['128-01-0009', '1EG4-TE5-MK73', '2016-02-02', '2016-02-02', 'ACRR'],
    ['728-01-0001', null, '2016-03-01', '2016-01-05', 'PSAC'],
  ]);
  expect(report.counts).toEqual([{ label: 'Inactive assessments', count: 2 }]);
  expect(cellsUnder(runReport(inactiveReport, ada.office, { through: '2016-02-29' }), 'SSN')).toEqual([
    ['•••-••-0009'],
  ]);
});

describe('the work of two days', () => {
  const ada = new TrialCase();
  const { office } = ada;
  const supervisorId = office.workerId;
  const [zed, unassessed] = [enteredAgain(ada, ZED), enteredAgain(ada, { lastName: 'None' })];
  const pended = assess(ada, { answers: { bathing: null, mmse: '22' } });

  office.today = '2016-03-15';
  handOver(ada);
  correct(ada, pended, { answers: { bathing: '3' } });
  assess(ada, { date: '2016-01-05', decision: 'denied' });
  assess(zed, { isActive: false, answers: { eating: null } });
  for (const each of [ada, unassessed])
    each.must(updateMember, { ...particulars(office), ssn: '728-01-0002', fields: ['ssn'] });
  office.workerId = supervisorId;
  ada.must(deleteAssessment, { id: pended.id, comment: 'Wrong person.' });
  ada.must(restoreAssessment, { id: pended.id });
  correct(ada, pended, { answers: { mmse: '5' } });
  merge(unassessed, zed);
  const secondDay = { from: '2016-03-15', through: '2016-03-15' };

  it('LOC-22, LOC-45 AS-O-100 holds the assessment as it was when deleted', () => {
    const report = runReport(deletionsReport, office, secondDay);
    const values = Object.fromEntries(cellsUnder(report, 'Item', 'Value'));
    expect(values).toMatchObject({
      'Control number': pended.controlNumber,
      'Level I screener': 'Mock Haven, 144-731-2525',
      Bathing: 'Hands-on help (3)',
      'MMSE score': '22',
    });
    expect(report.rows).toHaveLength(7 + Object.keys(pended.answers).length + 1);
    expect(report.rows[0].group).toBe('Example, Ada B. · 250-163451-111 · •••-••-0002');
    expect(report.counts).toEqual([{ label: 'Assessments deleted', count: 1 }]);
    expect(runReport(deletionsReport, office, { through: '2016-03-14' }).rows).toEqual([]);
  });

  it('LOC-45 AS-O-101 gives who, when, and the old and new values, also of a record merged away', () => {
    const report = runReport(changesReport, office, secondDay);
    const rows = cellsUnder(report, 'Member', 'Action', 'Item', 'Old', 'New').map((cells) =>
      cells.join('|').replace(/\d{6}-\w{8}/, 'ACN'),
    );
    expect(rows).toEqual([
      'Example, Ada B.|Added|Control number||ACN',
      'Example, Ada B.|Changed|Status|Pended|Approved',
      'Example, Ada B.|Changed|Bathing||Hands-on help (3)',
      'Example, Ada B.|Deleted|Control number|ACN|',
      'Example, Ada B.|Restored|Control number||ACN',
      'Example, Ada B.|Changed|MMSE score|22|5',
      'None, Ada B.|Copied in|Control number||ACN',
      'Zed, Ada B.|Added|Control number||ACN',
    ]);
    expect(cellsUnder(report, 'Worker', 'Day', 'Time')[0]).toEqual([
      'Trial worker',
      '2016-03-15',
      '11:00 AM',
    ]);
    expect(report.counts?.map(({ count }) => count)).toEqual([2, 1, 2, 1, 1]);
  });

  it('LOC-45 AS-O-102 counts by worker, and only for people who have been assessed', () => {
    const report = runReport(auditTotalsReport, office, secondDay);
    expect(report.rows.map(({ cells }) => cells.slice(1))).toEqual([
      [0, 0, 0, 0, 2, 0, 1, 1, 4],
      [0, 1, 1, 1, 1, 1, 0, 0, 5],
    ]);
    expect(report.columns.slice(1).every(({ isTotalled }) => isTotalled)).toBe(true);
    expect(
      runReport(auditTotalsReport, office, { through: '2016-03-14' }).rows.map(({ cells }) => cells.slice(1)),
    ).toEqual([[1, 0, 1, 0, 0, 0, 0, 0, 2]]);
  });

  it('LOC-44 AS-O-105 reads as many as were approved, denied and pended', () => {
    const report = runReport(outcomesReport, office, secondDay);
    expect(cellsUnder(report, 'Outcome', 'Transactions')).toEqual([
      ['Approved', 2],
      ['Denied', 1],
      ['Pended', 1],
    ]);
    expect(report.counts?.map(({ count }) => count)).toEqual([4, 2]);
  });
});
