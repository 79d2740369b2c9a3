import { expect, it } from 'vitest';
import { correctCare, voidCare } from '../level-of-care';
import { enrollInPlan } from '../managed-care';
import { runReport } from '../reports.fixture';
import { Caseload, headingsOf, linesOf, OAK, SINCE } from './caseload.fixture';
import { earlyIntervention, earlyInterventionChanges } from './early-intervention';

const MARCH = { through: '2026-03-31' };

function children() {
  const all = new Caseload('2026-02-28');
  function enroll(name: string, terms = {}) {
    const child = all.add(name, '006', { birthDate: '2024-06-01' });
    const { status: _, pendCategory: __, ...care } = child.enter({ code: 'EI', ...terms });
    return { child, care };
  }
  enroll('Steady');
  enroll('Elsewhere', { providerId: OAK });
  enroll('Managed').child.must(enrollInPlan, { type: 'MCO', name: 'Example Health', begin: '2026-03-31' });
  enroll('Doctored').child.must(enrollInPlan, { type: 'PCP', name: 'Dr. Sample', begin: SINCE });
  const [ended, mistaken, later] = [enroll('Ended'), enroll('Mistaken'), enroll('Later')];
  all.on('2026-03-01');
  enroll('New', { begin: '2026-03-01' });
  all.add('Adult').admit();
  mistaken.child.must(voidCare, { id: mistaken.care.id });
  all.on('2026-03-31');
  ended.child.must(correctCare, { ...ended.care, end: '2026-03-30', endReason: 'discharged' });
  all.on('2026-04-01');
  later.child.must(correctCare, { ...later.care, end: '2026-03-31', endReason: 'discharged' });
  enroll('April', { begin: '2026-04-01' });
  return all.office;
}

it("AS-O-025, LOC-39: has those enrolled on the month's last day, by agency, plan and name", () => {
  const report = runReport(earlyIntervention, children(), MARCH);
  expect(linesOf(report, 'Plan', 'MCO')).toEqual([
    ['Later', 'FFS', null],
    ['New', 'FFS', null],
    ['Steady', 'FFS', null],
    ['Managed', 'MCO', 'Example Health'],
    ['Doctored', 'PCP', null],
    ['Elsewhere', 'FFS', null],
  ]);
  expect(headingsOf(report)).toEqual(['Maple, 115-437-8347 · 5 members', 'Oak, 120-594-2703 · 1 member']);
});

it('AS-O-026, LOC-39: has the enrollments that were entered or changed in the month', () => {
  const report = runReport(earlyInterventionChanges, children(), MARCH);
  expect(linesOf(report, 'Ended', 'End reason', 'Last changed')).toEqual([
    ['Ended', '2026-03-30', 'Discharged', '2026-03-31'],
    ['New', null, null, '2026-03-01'],
  ]);
  expect(headingsOf(report)).toEqual(['Maple, 115-437-8347 · 2 members']);
});
