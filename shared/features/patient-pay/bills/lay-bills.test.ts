import { sum } from '@shared/kernel/money';
import { describe, expect, it } from 'vitest';
import { postponeIncrease, reportBills } from '..';
import { Casework, cents, type Facts, WAIVER } from '../casework.fixture';

function billed(work: Casework, day: string, dollars: number): Casework {
  work.on(day).must(reportBills, {
    reported: day,
    newBills: [{ kind: 'old', amount: cents(dollars), isDocumented: true }],
  });
  work.mail();
  return work;
}

const inFacility = (dollars: number) =>
  billed(Casework.notified('2026-01-01', { ssa: 1040 }), '2026-05-05', dollars);

it('POL-42: a rise that is held back does not use up a bill', () => {
  const work = inFacility(2500);
  work.change('2026-05-05', { ssa: 1240 });
  work.on('2026-05-25').must(postponeIncrease, {});
  expect(work.totals('2026-06', '2026-08')).toEqual([0, 0, 900]);
});

it('POL-42: postponing a rise gives each month back the part of a bill that its notice promised', () => {
  const work = inFacility(1200);
  work.change('2026-05-05', { ssa: 1540 });
  work.on('2026-07-02').must(postponeIncrease, {});
  expect(work.segments.flatMap(({ bills }) => bills.map(({ amount }) => amount))).toEqual([100_000, 20_000]);
  expect(work.totals('2026-06', '2026-08')).toEqual([0, 800, 1500]);
});

describe('POL-41: a late decrease in months that had a bill', () => {
  it('is repaid though the rate hid it before the bill', () => {
    const facts: Facts = { setting: 'CBC', ssa: 2641, medicaidRate: 800 };
    const work = billed(Casework.notified('2026-01-01', facts, { care: WAIVER }), '2026-05-05', 500);
    work.change('2026-04-10', { ...facts, ssa: 2491 });
    expect(work.totals('2026-05', '2026-06')).toEqual([500, 650]);
  });

  it('comes to the same as a timely one, where the bill came ahead of home maintenance', () => {
    const paid = (day: string): number => {
      const work = billed(Casework.notified('2026-03-01', { ssa: 1040 }), '2026-03-05', 2000);
      work.on(day).change('2026-03-10', { ssa: 1040, keepsHome: 'returnExpected' });
      expect(work.tasks.filter(({ rule }) => rule === 'PP-6')).toEqual([]);
      return sum(work.totals('2026-04', '2026-10').map((total) => cents(total ?? 0)));
    };
    expect(paid('2026-05-05')).toBe(paid('2026-03-10'));
  });

  it('does not tell the member that a month of $0 cost too much', () => {
    const work = inFacility(2000);
    work.on('2026-07-10').change('2026-05-10', { ssa: 640 });
    expect(JSON.stringify(work.mail())).toContain('we counted $800.00 too much of your income');
  });
});
