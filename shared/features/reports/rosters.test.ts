import { countInWords } from '@shared/reports';
import { describe, expect, it } from 'vitest';
import { voidCare } from '../level-of-care';
import { cancelEligibility, DEATH_REASON } from '../members';
import { recordDeath } from '../patient-pay';
import { cellsUnder, runReport } from '../reports.fixture';
import { Caseload, headingsOf, linesOf, namesOn, OAK, QUIET } from './caseload.fixture';
import { deceased } from './deceased';
import { comingCancellations, rosterByLevel, rosterByProvider } from './rosters';

const MARCH = { through: '2026-03-31' };
const FACILITY = 'Nursing facility, Medicaid (1)';
const SKILLED = 'Nursing facility, Medicare and Medicaid (2)';

function residents() {
  const all = new Caseload('2026-04-10');
  all.add('Skilled').admit({ code: '2' });
  all.add('Vent').admit({ careCategory: '86' });
  all.add('Annex').admit({ site: '02' });
  all.add('Held', '023').admit();
  all.add('February').admit({ end: '2026-02-28' });
  all.add('March').admit({ end: '2026-03-01' });
  all.add('April').admit({ begin: '2026-04-01' });
  all.add('Moved').admit().admit({ providerId: OAK, begin: '2026-03-15' });
  all.add('Both').admit({ providerId: OAK }).admit({ code: 'D', providerId: QUIET, begin: '2026-03-31' });
  const mistaken = all.add('Mistaken');
  mistaken.must(voidCare, { id: mistaken.enter().id });
  return all.office;
}

it('AS-O-320, LOC-39: has the current care of a month by provider, site, level and name, with a count for each', () => {
  const report = runReport(rosterByProvider, residents(), MARCH);
  expect(linesOf(report, 'Status', 'Discharged', 'Care category')).toEqual([
    ['Held', 'Pending', null, null],
    ['March', null, '2026-03-01', null],
    ['Vent', null, null, 'Vent Dependent'],
    ['Skilled', null, null, null],
    ['Annex', null, null, null],
    ['Both', null, null, null],
    ['Moved', null, null, null],
    ['Both', null, null, null],
  ]);
  expect(headingsOf(report)).toEqual([
    'Maple, 115-437-8347, site 01 · 4 members',
    'Maple, 115-437-8347, site 02 · 1 member',
    'Oak, 120-594-2703, site 01 · 2 members',
    'Quiet, 123-456-7893, site 01 · 1 member',
  ]);
  expect(countInWords(report.rows)).toBe('7 members, 8 rows');
});

it('AS-O-335, LOC-39: has the care in force on a day by level and name, with a count for each', () => {
  const office = residents();
  const report = runReport(rosterByLevel, office, MARCH);
  expect(namesOn(report)).toEqual(['Annex', 'Both', 'Held', 'Moved', 'Vent', 'Skilled', 'Both']);
  expect(headingsOf(report)).toEqual([
    `${FACILITY} · 5 members`,
    `${SKILLED} · 1 member`,
    'Hospice (D) · 1 member',
  ]);
  expect(linesOf(runReport(rosterByLevel, office, { through: '2026-03-01' }), 'Provider')).toEqual([
    ['Annex', 'Maple'],
    ['Both', 'Oak'],
    ...['Held', 'March', 'Moved', 'Vent', 'Skilled'].map((name) => [name, 'Maple']),
  ]);
});

it('AS-O-330, LOC-39: has open care whose eligibility is cancelled after the day, by level and ID', () => {
  const all = new Caseload();
  const cancel = (name: string, end: string, care = {}) =>
    all.add(name).admit(care).must(cancelEligibility, { reason: '005', day: '2026-03-02', end });
  cancel('Skilled', '2026-03-31', { code: '2' });
  cancel('Tomorrow', '2026-03-11');
  cancel('April', '2026-04-30');
  cancel('Today', '2026-03-10');
  cancel('Leaving', '2026-03-31', { end: '2026-03-31' });
  all.add('Eligible').admit();
  const dead = all.add('Dead').admit({ code: '4', providerId: null });
  dead.must(recordDeath, { date: '2026-03-09' });
  dead.must(cancelEligibility, { reason: DEATH_REASON, day: '2026-03-10', end: '2026-03-31' });

  const report = runReport(comingCancellations, all.office);
  expect(linesOf(report, 'Cancel date')).toEqual([
    ['Tomorrow', '2026-03-11'],
    ['April', '2026-04-30'],
    ['Skilled', '2026-03-31'],
  ]);
  expect(headingsOf(report)).toEqual([`${FACILITY} · 2 members`, `${SKILLED} · 1 member`]);
});

it('AS-O-325, LOC-39: has those who died in the month, and those who died before with care still open', () => {
  const all = new Caseload('2026-04-10');
  all.add('Alive').admit();
  all.add('February').admit().must(recordDeath, { date: '2026-02-28' });
  all.add('April').admit().must(recordDeath, { date: '2026-04-01' });
  all.add('Open').admit({ code: '4', providerId: null }).must(recordDeath, { date: '2026-01-20' });
  all.add('Home').must(recordDeath, { date: '2026-03-31' });
  const march = all.add('March').admit({ code: '2' }).admit({ begin: '2026-02-01' });
  march.must(recordDeath, { date: '2026-03-01' });
  march.must(cancelEligibility, { reason: DEATH_REASON, day: '2026-03-03', end: '2026-03-01' });

  const report = runReport(deceased, all.office, MARCH);
  expect(linesOf(report, 'Died', 'Cancel date', 'Level of care', 'Care ended')).toEqual([
    ['Home', '2026-03-31', 'Not cancelled', null, null],
    ['March', '2026-03-01', '2026-03-01', FACILITY, '2026-03-01'],
    ['Open', '2026-01-20', 'Not cancelled', 'Medical management, physician (4)', 'Still open'],
  ]);
  expect([countInWords(report.rows), report.counts?.[0]?.count]).toEqual(['3 members', 1]);
});

describe('LOC-38', () => {
  it('names sort by last name, first name, initial and ID', () => {
    const all = new Caseload();
    const names = [
      ['Lee-Mock', 'Ann'],
      ['Lee Mock', 'Ann'],
      ['Lee', 'Zed', 'Bea'],
      ['Lee', 'Zed'],
      ['Lee', 'Zed'],
      ['de Mock', 'Ann'],
      ['Édith', 'Ann'],
    ];
    for (const [lastName, firstName, middleName] of names)
      all.add(lastName, '020', { firstName, middleName }).admit();
    const cells = cellsUnder(runReport(rosterByLevel, all.office), 'Member', 'Member ID');
    expect(cells.map(([, number]) => String(number)[9]).join('')).toBe('6745321');
  });

  it('an SSN is masked unless it is asked for', () => {
    const all = new Caseload();
    all.add('Known', '020', { ssn: '728-01-0001' }).admit();
    const ssnOn = (showsSsn: boolean) =>
      cellsUnder(runReport(rosterByLevel, all.office, { showsSsn }), 'SSN')[0]?.[0];
    expect(ssnOn(true)).toBe('728-01-0001');
    expect(ssnOn(false)).toMatch(/^\D+0001$/);
  });
});
