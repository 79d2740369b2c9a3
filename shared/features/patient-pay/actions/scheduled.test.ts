import { describe, expect, it } from 'vitest';
import { admit } from '../../level-of-care';
import { addEligibility } from '../../members';
import {
  balanceOf,
  changeProvider,
  discharge,
  excessOf,
  findCountedMonth,
  followUpLumpSum,
  lumpSumsOf,
  postponeIncrease,
  recalculate,
  receiveLumpSum,
  reportBills,
  voidLumpSum,
  voidPatientPay,
} from '..';
import { budget, Casework, cents, type Facts, HELPING, MAPLE, refusalOf, WAIVER } from '../casework.fixture';

it('POL example 7: home maintenance ends with the sixth month, and the first notice says so', () => {
  const facts: Facts = {
    ssa: 1700,
    keepsHome: 'returnExpected',
    childHomes: [{ locality: '770', children: [{ income: 150 }, { income: 150 }] }],
  };
  const work = Casework.notified('2026-08-01', facts, { member: { locality: '001' } });
  expect(work.timeline).toEqual(['2026-08-01..2027-01-31 Maple 940.19', '2027-02-01.. Maple 1362.13']);
  expect(work.due).toBeUndefined();
});

describe('POL-25', () => {
  const PART_B: Facts = { ssa: 1240, premiums: [{ kind: 'medicareB', amount: 200 }] };
  const totals = (since: string, aidCategory = '020') =>
    Casework.notified(since, PART_B, { aidCategory }).totals('2026-01', '2026-04');

  it('coverage from the first has two months before the buy-in', () => {
    expect(totals('2026-01-01')).toEqual([1000, 1000, 1200, 1200]);
  });

  it('coverage from a later day is bought in with the month of its 60th day', () => {
    expect(totals('2026-01-31')).toEqual([1000, 1000, 1200, 1200]);
    expect(Casework.notified('2026-07-02', PART_B).totals('2026-07', '2026-08')).toEqual([1000, 1200]);
  });

  it('a corrected eligibility moves the buy-in, and the amount is listed for recalculation', () => {
    const work = Casework.notified('2026-01-01', PART_B).on('2026-01-10');
    expect(work.tasks.filter(({ rule }) => rule === 'PP-6')).toEqual([]);
    work.must(addEligibility, { aidCategory: '020', begin: '2025-12-01', end: '2025-12-31' });
    expect(work.tasks.map(({ rule }) => rule)).toContain('PP-6');
    work.must(recalculate, {});
    expect(work.totals('2026-01', '2026-03')).toEqual([1000, 1200, 1200]);
  });

  it("POL-3: the amount after the buy-in has its own month's standards, where they are on file", () => {
    const work = Casework.notified('2025-11-01', { ...PART_B, setting: 'CBC', ssa: 2641 }, { care: WAIVER });
    expect(work.totals('2026-01')).toEqual([1000]);
  });

  it('other categories have no deduction', () =>
    expect(totals('2026-01-01', '022')).toEqual([1200, 1200, 1200, 1200]));
});

it('POL-31: the month of entry has the rate of its days, and every later one that of 31', () => {
  expect(Casework.notified('2026-01-23', { ssa: 9040, dailyRate: 260 }).totals('2026-01', '2026-03')).toEqual(
    [2340, 8060, 8060],
  );
});

it('POL-31: a month with two admissions has the days of both', () => {
  const work = new Casework({ today: '2026-01-28', since: '2026-01-05' });
  work.must(discharge, { date: '2026-01-10' });
  work.must(admit, { code: '1', providerId: MAPLE, begin: '2026-01-23' });
  work.set('2026-01-05', { ssa: 9040, dailyRate: 100 }, { end: '2026-01-09' });
  expect(work.totals('2026-01')).toEqual([1400]);
});

describe('POL-46', () => {
  function received(dollars: number, rest = {}) {
    const work = Casework.notified('2026-01-01', { ssa: 1040 }).on('2026-05-05');
    const input = {
      received: '2026-05-01',
      amount: cents(dollars),
      rate: { dailyRate: cents(200) },
      ...rest,
    };
    const outcome = work.run(receiveLumpSum, input);
    return { work, outcome, lumpSumId: lumpSumsOf(work.records)[0]?.id ?? '' };
  }

  it('counts for one month, less the back pay that was counted before', () => {
    expect(received(900, { alreadyCounted: cents(200) }).work.totals('2026-05', '2026-07')).toEqual([
      1000, 1700, 1000,
    ]);
  });

  it('is capped by the rate, which it needs, and the rest is flagged', () => {
    const { work } = received(9000);
    expect(work.totals('2026-06')).toEqual([6200]);
    expect(lumpSumsOf(work.records).map((each) => excessOf(each, work.segments))).toEqual([380_000]);
    expect(refusalOf(received(9000, { rate: {} }).outcome)?.message).toContain('Enter the Medicaid rate');
  });

  it('changes nothing when the money is gone', () => {
    const { work } = received(900, { isGone: true });
    expect([work.due, lumpSumsOf(work.records)[0]?.month]).toEqual([undefined, null]);
  });

  it('stays in its month when the budget changes', () => {
    const { work } = received(900);
    work.change('2026-05-05', { ssa: 940 });
    expect(work.totals('2026-06', '2026-07')).toEqual([1800, 900]);
  });

  it("keeps the budget's rate as its cap when a later budget has none", () => {
    const work = Casework.notified('2026-01-01', { ssa: 1040, dailyRate: 200 }).on('2026-05-05');
    work.must(receiveLumpSum, { received: '2026-05-01', amount: cents(20_000) });
    work.change('2026-05-05', { ssa: 1050 });
    expect(work.totals('2026-06')).toEqual([6200]);
  });

  it('needs a new rate after a move to another setting', () => {
    const { work } = received(900);
    const move = {
      admitted: '2026-05-05',
      providerId: HELPING,
      code: '9',
      budget: budget({ setting: 'CBC', ssa: 1040 }),
    } as const;
    expect(refusalOf(work.run(changeProvider, move))).toMatchObject({
      rule: 'POL-46',
      field: 'budget.medicaidRate',
    });
  });

  it('is postponed, and not lost, by any other action that finds its notice late', () => {
    const { work } = received(900);
    const newBills = [{ kind: 'old' as const, amount: cents(50), isDocumented: true }];
    work.on('2026-05-25').must(reportBills, { reported: '2026-05-25', newBills });
    expect(work.totals('2026-06', '2026-07')).toEqual([950, 1900]);
  });

  it('once referred, it is not charged after a readmission', () => {
    const { work, lumpSumId } = received(900);
    work.on('2026-05-12').must(discharge, { date: '2026-05-11' });
    work.mail();
    work.must(followUpLumpSum, { lumpSumId, comment: 'Referred' });
    work.on('2026-06-20').must(admit, { code: '1', providerId: MAPLE, begin: '2026-06-15' });
    work.set('2026-06-15', { ssa: 1040 }, { reason: 'IA' });
    expect(work.totals('2026-06')).toEqual([1000]);
  });

  it('is not counted in a month that is overridden', () => {
    const { work } = received(900);
    work.set('2026-06-01', { ssa: 1040 }, { reason: 'OT', override: cents(750), comment: 'Hearing' });
    expect(lumpSumsOf(work.records).map((each) => findCountedMonth(each, work.segments))).toEqual([null]);
  });

  it('PP-19: voiding the month that it was postponed to voids it', () => {
    const { work } = received(900);
    work.on('2026-05-25').must(postponeIncrease, {});
    const segmentIds = work.segments.filter(({ begin }) => begin === '2026-07-01').map(({ id }) => id);
    work.must(voidPatientPay, { segmentIds, reopen: true });
    expect(lumpSumsOf(work.records)).toEqual([]);
  });

  it('moves with a late notice', () => {
    const { work } = received(900);
    work.on('2026-05-25').must(postponeIncrease, {});
    expect(work.timeline).toEqual([
      '2026-01-01..2026-06-30 Maple 1000.00',
      '2026-07-01..2026-07-31 Maple 1900.00',
      '2026-08-01.. Maple 1000.00',
    ]);
  });

  it('taken back before its notice, it needs none', () => {
    const { work, lumpSumId } = received(900);
    work.must(voidLumpSum, { lumpSumId });
    expect([work.timeline, work.due]).toEqual([['2026-01-01.. Maple 1000.00'], undefined]);
  });

  it('taken back after it was charged, it is repaid', () => {
    const { work, lumpSumId } = received(900);
    work.mail();
    work.on('2026-07-10').must(voidLumpSum, { lumpSumId });
    expect(work.totals('2026-06', '2026-09')).toEqual([1900, 1000, 100, 1000]);
    expect(balanceOf(work.records, work.segments)).toBe(0);
  });
});
