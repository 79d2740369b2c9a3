import { REPORTS } from '@shared/features';
import type { ReportDefinition } from '@shared/reports';
import { tablesOf } from '@shared/reports';
import { describe, expect, it } from 'vitest';
import { getMember } from '../members';
import { planMerge, retireDuplicate } from '../merge';
import { cellsUnder } from '../reports.fixture';
import { assemble, hasSsn, type Run, yieldOf } from '.';
import { Caseload, namesOn } from './caseload.fixture';
import { population } from './population';
import { rosterByLevel } from './rosters';

const asked = { from: '2026-03-01', through: '2026-03-10', showsSsn: false };
const RUN: Run = {
  asked,
  officeName: 'Trial County',
  coverage: 'Covers it.',
  date: '2026-03-12',
  time: '9:41 AM',
};

function made(report: ReportDefinition, { office }: Caseload, run: Partial<Run> = {}) {
  const gathered = [...new Set(office.log.map(({ subject }) => subject))].map((subject) => {
    const history = office.log.filter((entry) => entry.subject === subject);
    const found = yieldOf(report, asked, office.recordsOf(subject), history);
    return { ...found, subject, officeId: office.officeId, officeName: 'Trial County' };
  });
  return assemble(report, gathered, { ...RUN, ...run }, office.recordsOf(office.officeId));
}

function twoResidents() {
  const all = new Caseload();
  const [one, other] = ['One', 'Other'].map((name, place) =>
    all
      .add(name, '020', { ssn: `728-01-000${place + 1}` })
      .admit()
      .pay({ ssa: 1000 })
      .mail(),
  );
  return { all, one, other };
}

describe('LOC-38', () => {
  it('every report has a code and a name of its own', () => {
    for (const key of ['code', 'name'] as const)
      expect(new Set(REPORTS.map((report) => report[key])).size).toBe(REPORTS.length);
  });

  it('every report reads every kind of subject, fills its columns, and gives no whole SSN unasked', () => {
    const { all } = twoResidents();
    for (const definition of REPORTS) {
      const report = made(definition, all);
      expect([report.code, report.warning]).toEqual([definition.code, undefined]);
      for (const { columns, rows } of tablesOf(report))
        for (const { cells } of rows)
          expect(cells.filter((cell) => cell !== undefined)).toHaveLength(columns.length);
      expect(JSON.stringify(report)).not.toMatch(/728-?01-?000/);
      if (definition.isAnonymous) expect(JSON.stringify(report)).not.toContain('One, Ada');
    }
  });

  it('a report says whose it is, for when, and when it was run', () => {
    const { all } = twoResidents();
    const subtitles = (['day', 'month', 'period'] as const).map(
      (asks) => made({ ...rosterByLevel, asks }, all).subtitle,
    );
    expect(subtitles).toEqual([
      'Trial County, as of 03/10/2026',
      'Trial County, March 2026',
      'Trial County, 03/01/2026 to 03/10/2026',
    ]);
    expect(made(rosterByLevel, all)).toMatchObject({
      code: 'AS-O-335',
      date: '2026-03-12',
      time: '9:41 AM',
      coverage: 'Covers it.',
    });
  });

  it("a statewide report names each member's office, and a table of counts names none", () => {
    const { all } = twoResidents();
    const report = made(rosterByLevel, all, { officeName: null });
    expect(report.subtitle).toBe('All offices, as of 03/10/2026');
    expect(cellsUnder(report, 'Office').flat()).toEqual(['Trial County', 'Trial County']);
    expect(made(population, all, { officeName: null }).columns).toEqual(made(population, all).columns);
  });

  it('a record that was merged away is neither listed nor counted', () => {
    const { all, one, other } = twoResidents();
    other.must(retireDuplicate, planMerge(one.memberId, other.records, []).retire);
    expect(namesOn(made(rosterByLevel, all))).toEqual(['One']);
    expect(made(population, all).counts?.[0]?.count).toBe(1);
  });

  it('a record that cannot be read is named at the end, and the rest is reported', () => {
    const { all, other } = twoResidents();
    const pick: typeof population.pick = (records, ...rest) => {
      const items = population.pick(records, ...rest);
      if (items.length > 0 && getMember(records).id === other.memberId) throw new Error('Damaged');
      return items;
    };
    const report = made({ ...population, pick }, all);
    expect(report.warning).toMatch(/leaves out 1 record that could not be read/);
    expect(namesOn(report.sections?.at(-1))).toEqual(['Other']);
    expect([report.counts?.[0]?.count, report.isAnonymous]).toEqual([1, false]);
  });

  it('full SSNs are offered only where a report has them', () => {
    expect([hasSsn(rosterByLevel, asked), hasSsn(population, asked)]).toEqual([true, false]);
  });
});
