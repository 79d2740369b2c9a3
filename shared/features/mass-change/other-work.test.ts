import { describe, expect, it } from 'vitest';
import { decide, file } from '../appeals/appeals.fixture';
import { admit } from '../level-of-care';
import { discharge, postponePenalty, recalculate, reportBills } from '../patient-pay';
import { Casework, type Facts, MAPLE, WAIVER } from '../patient-pay/casework.fixture';
import { gift, PenaltyCase } from '../penalty/penalty.fixture';
import { addFigure, changesNothing, cola, reasonsOf, standardsOnly, tasksOf } from './mass-change.fixture';

const inFacility = (): Casework => Casework.notified('2026-06-01', { ssa: 1000 });
const onWaiver = (more: Facts = {}): Casework =>
  Casework.notified('2026-06-01', { setting: 'CBC', ssa: 2000, ...more }, { care: WAIVER });
const rulesOf = ({ tasks }: Casework): string[] => tasks.map(({ rule }) => rule);

function raised(): Casework {
  const work = inFacility().on('2026-12-10');
  cola(work, 1030);
  work.mail();
  return work;
}

describe('PP-30 a second run', () => {
  it('POL-66 keeps a hearing decision, even with a corrected file', () => {
    const work = raised();
    file(work.on('2026-12-15'));
    decide(work.on('2027-01-12'), 'reversed', { ssa: 1000 });
    work.mail();
    expect(tasksOf(work)).toEqual([]);
    expect(reasonsOf(standardsOnly(work.on('2027-01-15')))).toEqual(['otherBenefit']);
    cola(work, 1025);
    expect([work.totals('2027-03'), tasksOf(work)]).toEqual([[960], []]);
  });

  it('keeps a renewal that confirmed the old benefit, even after another fact has changed', () => {
    const work = raised();
    work.on('2026-12-14').change('2026-12-14', { ssa: 1000 }, { reason: 'RE' });
    work.mail();
    standardsOnly(work.on('2026-12-16'));
    expect([work.totals('2027-02'), tasksOf(work)]).toEqual([[960], []]);
    work.change('2026-12-16', { ssa: 1000, nonCoveredMedical: 100 });
    standardsOnly(work);
    expect([work.totals('2027-02'), tasksOf(work)]).toEqual([[860], []]);
  });

  it('lists a member whose row the corrected file has dropped, and does not bring that benefit back', () => {
    const work = Casework.notified('2026-06-01', { otherUnearned: 500 }).on('2026-12-10');
    cola(work, 1030);
    expect(reasonsOf(standardsOnly(work, { isMissingFromFile: true }))).toEqual(['withdrawn']);
    work.change('2026-12-10', { otherUnearned: 500 });
    expect(reasonsOf(standardsOnly(work))).toEqual(['withdrawn']);
    expect(work.totals('2027-01')).toEqual([460]);
    expect([reasonsOf(cola(work, 30)), work.totals('2027-01')]).toEqual([[], [490]]);
  });

  it('POL-42 postpones a missed increase, though the last run lowered a provisional amount', () => {
    const work = onWaiver().on('2026-12-10');
    cola(work, 2060, { provisional: true });
    addFigure(work.on('2026-12-18'), 1690);
    standardsOnly(work);
    expect(work.on('2026-12-28').issue().ok).toBe(false);
    standardsOnly(work);
    expect(changesNothing(work, 2060)).toBe(true);
    expect([work.totals('2027-01', '2027-02'), work.issue().ok]).toEqual([[359, 370], true]);
  });
});

describe('PP-30 new standards', () => {
  it.each([
    [0, [659, 0, 271, 310]],
    [291, [659, 543, 601, 601]],
  ])('POL-41 work a corrected month out from its correction: other income of %d', (otherUnearned, totals) => {
    const work = onWaiver({ otherUnearned: 300 }).on('2027-01-05');
    work.change('2026-12-20', { setting: 'CBC', ssa: 2000, otherUnearned }, { provisional: true });
    work.mail();
    addFigure(work.on('2027-01-08'), 1690);
    standardsOnly(work);
    work.mail();
    expect([work.totals('2027-01', '2027-04'), rulesOf(work)]).toEqual([totals, ['PP-25']]);
  });

  it.each<[string, (work: Casework) => unknown]>([
    ['in a mass change', standardsOnly],
    ['one by one', (work) => work.must(recalculate, {})],
  ])('POL-28 reach a member who is capped by the rate and has a bill, %s', (_, run) => {
    const work = onWaiver({ medicaidRate: 300 }).on('2026-12-05');
    const newBills = [{ kind: 'old', amount: 50_000, isDocumented: true } as const];
    work.must(reportBills, { reported: '2026-12-05', newBills });
    work.mail();
    addFigure(work.on('2026-12-10'), 1690);
    expect([work.totals('2027-01'), rulesOf(work)]).toEqual([[218], ['PP-6', 'PP-25']]);
    run(work);
    expect([work.totals('2027-01', '2027-02'), rulesOf(work)]).toEqual([[169, 300], ['PP-25']]);
  });
});

describe('PP-30 work whose notice has not gone out', () => {
  it('PP-25 a renewal still counts', () => {
    const work = Casework.notified('2025-12-01', { ssa: 1000 }).on('2026-12-10');
    work.change('2026-12-10', { ssa: 1000 }, { reason: 'RE' });
    cola(work, 1030);
    work.mail();
    expect(work.totals('2027-01')).toEqual([990]);
    expect(work.tasks).toMatchObject([{ rule: 'PP-25', due: '2027-12-31' }]);
  });

  it('POL-66 the notice still tells of a hearing decision', () => {
    const work = inFacility().on('2026-10-05');
    work.change('2026-10-01', { ssa: 1000, otherUnearned: 300 });
    work.mail();
    file(work.on('2026-10-20'));
    decide(work.on('2026-12-10'), 'reversed', { ssa: 1000 });
    cola(work, 1030);
    expect(work.segments.at(-1)?.terms).toMatchObject({ reason: 'RV', budget: { ssa: 103_000 } });
    expect(JSON.stringify(work.mail())).toContain('The hearing officer decided so.');
  });

  it.each([
    [1545, '2027-01-31', false],
    [1400, '2026-12-31', true],
  ])('POL-60 a postponed penalty frees a month, after a new benefit of %d', (benefit, end, isListed) => {
    const work = PenaltyCase.current('2026-12-15');
    work.record([gift(30_000, '2026-11-10')]);
    cola(work.on('2026-12-16'), benefit);
    work.on('2026-12-28').must(postponePenalty, {});
    expect(work.timeline[0]).toBe(`2026-01-01..${end} Maple 1460.00`);
    expect(rulesOf(work).includes('PP-10')).toBe(isListed);
  });
});

describe('PP-31 Today', () => {
  it.each([
    ['a new benefit', 1030, 'IN'],
    ['a renewal', 1000, 'RE'],
  ] as const)('lists a member who is not in the file, until %s', (_, ssa, reason) => {
    const work = inFacility().on('2026-12-10');
    standardsOnly(work, { isMissingFromFile: true });
    expect(tasksOf(work)).toEqual([expect.stringMatching(/\$1,000.00.*not in the file/)]);
    work.change('2026-12-10', { ssa }, { reason });
    expect(tasksOf(work)).toEqual([]);
  });

  it('lists a member who is readmitted on the old benefit', () => {
    const work = inFacility().on('2026-11-20');
    work.must(discharge, { date: '2026-11-20' });
    work.mail();
    cola(work.on('2026-12-10'), 1030);
    expect(tasksOf(work)).toEqual([]);
    work.on('2027-01-12').must(admit, { code: '1', providerId: MAPLE, begin: '2027-01-12' });
    work.set('2027-01-12', { ssa: 1000 }, { reason: 'IA' });
    expect(tasksOf(work)).toEqual([expect.stringMatching(/\$1,030.00.*\$1,000.00\.$/)]);
  });
});
