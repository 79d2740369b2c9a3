import { describe, expect, it } from 'vitest';
import { activeSegments, discharge, recordDeath, voidPatientPay } from '../patient-pay';
import { runReport } from '../reports.fixture';
import { Caseload, linesOf, namesOn, SINCE } from './caseload.fixture';
import { payChanges } from './pay-changes';

const COLUMNS = ['What', 'From', 'Through', 'Was', 'Now', 'Why'];

describe('RS-O-063', () => {
  it('lists what was added, changed and removed in the period, and nothing from outside it', () => {
    const all = new Caseload('2026-02-28');
    const [, raised, left, never] = ['Same', 'Raised', 'Left', 'Never'].map((name) =>
      all.add(name).admit().pay({ ssa: 1000 }).mail(),
    );
    all.on('2026-03-01').add('New').admit().pay({ ssa: 1500 });
    all.on('2026-03-05');
    raised.change({ ssa: 1100 });
    left.must(discharge, { date: '2026-03-04' });
    never.must(discharge, { date: SINCE });
    all.on('2026-04-01').add('Later').admit().pay({ ssa: 900 });

    const report = runReport(payChanges, all.office, { through: '2026-03-31' });
    expect(linesOf(report, ...COLUMNS)).toEqual([
      ['Left', 'Changed', SINCE, '2026-03-03', 96_000, 96_000, 'Discharged'],
      ['Never', 'Removed', SINCE, null, 96_000, null, null],
      ['New', 'Added', SINCE, null, null, 146_000, 'First determination'],
      ['Raised', 'Changed', SINCE, '2026-03-31', 96_000, 96_000, 'Dates only'],
      ['Raised', 'Changed', '2026-04-01', null, 96_000, 106_000, 'Income changed'],
    ]);
    expect(report.counts).toEqual([
      { label: 'Added', count: 1 },
      { label: 'Changed', count: 3 },
      { label: 'Removed', count: 1 },
    ]);
    // February's report is as it was then, whatever has been done since.
    const february = runReport(payChanges, all.office, { through: '2026-02-28' });
    expect(linesOf(february, 'What', 'Through')).toEqual(
      ['Left', 'Never', 'Raised', 'Same'].map((name) => [name, 'Added', null]),
    );
  });

  it('keeps the reason and the day of an amount that was added and then ended in the period', () => {
    const all = new Caseload('2026-03-02');
    const brief = all.add('Brief').admit().pay({ ssa: 1000 }).mail();
    all.on('2026-03-20');
    brief.must(recordDeath, { date: '2026-03-18' });
    expect(linesOf(runReport(payChanges, all.office), 'What', 'Through', 'Why', 'Entered')).toEqual([
      ['Brief', 'Added', '2026-03-17', 'First determination; Died', '2026-03-02'],
    ]);
  });

  it('takes imported history as what stood before', () => {
    const all = new Caseload();
    all.add('Untouched').admit().importPay();
    all.add('Raised').admit().importPay().change({ ssa: 1100 });
    expect(linesOf(runReport(payChanges, all.office), ...COLUMNS)).toEqual([
      ['Raised', 'Changed', '2026-02-01', '2026-03-31', 96_000, 96_000, 'Dates only'],
      ['Raised', 'Changed', '2026-04-01', null, 96_000, 106_000, 'Income changed'],
    ]);
  });

  it('PP-19: leaves out a slip that was taken back', () => {
    const all = new Caseload('2026-02-02');
    const old = all.add('Old').admit().pay({ ssa: 1000 }).mail();
    const fresh = all.on('2026-03-10').add('Fresh').admit().pay({ ssa: 1000 });
    for (const each of [fresh, old.change({ ssa: 1100 })])
      each.must(voidPatientPay, { segmentIds: [activeSegments(each.records).at(-1).id], reopen: true });
    expect(namesOn(runReport(payChanges, all.office))).toEqual([]);
  });
});
