import { describe, expect, it } from 'vitest';
import { admit } from '../level-of-care';
import { refusalsOf, refused, warned } from '../office.fixture';
import { cents, MAPLE, WAIVER } from '../patient-pay/casework.fixture';
import { valuationsOf } from '.';
import { gift, PenaltyCase } from './penalty.fixture';

function counted(...given: Parameters<PenaltyCase['record']>): number {
  const work = new PenaltyCase();
  work.record(...given);
  return (valuationsOf(work.records)[0]?.total ?? Number.NaN) / 100;
}

describe('POL-54, POL-56: the length', () => {
  it.each([
    ['17(a)', '770', 60_000, '2026-09-01..2027-05-05'],
    ['17(b)', '013', 60_000, '2026-09-01..2027-03-05'],
    ['18', '770', 5000, '2026-09-01..2026-09-21'],
  ])('POL example %s', (_, locality, dollars, period) => {
    const work = new PenaltyCase({ member: { locality } });
    work.record([gift(dollars)]);
    expect(work.barred).toEqual([period]);
  });

  it('takes the divisor of the application date', () => {
    const work = new PenaltyCase({ since: '2024-12-01', today: '2025-02-03' });
    work.record([gift(7023, '2024-01-10')]);
    expect(work.barred).toEqual(['2024-12-01..2024-12-31']);
  });

  it('spills days over a short month', () => {
    const work = new PenaltyCase({ since: '2026-02-01' });
    work.record([gift(7300)]);
    expect(work.barred).toEqual(['2026-02-01..2026-03-02']);
  });

  it('makes no penalty, and no notice, of less than a day', () => {
    const work = new PenaltyCase({ care: null });
    work.record([gift(236.25, '2025-05-12', { kind: 'sale' })]);
    expect([work.periods, work.penaltyDue]).toEqual([[null], undefined]);
  });

  it('refuses a missing divisor (POL-4), and a penalty that outruns the calendar', () => {
    expect(refused(new PenaltyCase().try([gift(5000, '2009-01-01')], { applied: '2010-01-01' }))).toEqual([
      'POL-4 applied',
    ]);
    expect(refused(new PenaltyCase().try(Array(100).fill(gift(9_999_999))))).toEqual(['POL-54']);
  });
});

describe('what counts', () => {
  it('POL-50 looks back 60 months from the first day both in care and an applicant', () => {
    const gifts = [gift(2000, '2021-08-31'), gift(3000, '2021-09-01')];
    expect(counted(gifts)).toBe(3000);
    expect(counted(gifts, { applied: '2026-08-01' })).toBe(3000);
    expect(counted(gifts, { applied: '2026-09-02' })).toBe(0);
    expect(counted(gifts, { applied: '2026-09-10', firstApplied: '2026-09-01' })).toBe(3000);
  });

  it('POL-51 leaves out an exempt transfer, which does not add to its year', () => {
    expect(counted([gift(50_000, '2025-01-01', { exemption: 'spouse' }), gift(900)])).toBe(0);
    expect(refused(new PenaltyCase().try([gift(1, '2025-01-01', { exemption: 'homeToSibling' })]))).toEqual([
      'POL-51 transfers.0.exemption',
    ]);
  });

  it.each([
    [[600, 400], false, 0],
    [[600, 400.01], false, 1000.01],
    [[2000, 2000], true, 0],
    [[2000, 2000.01], true, 4000.01],
  ])('POL-52 gifts of %j in one year, pattern %s, count %d', (amounts, hasPattern, total) => {
    expect(counted([...amounts.map((each) => gift(each)), gift(1000, '2024-12-31')], { hasPattern })).toBe(
      total,
    );
  });

  it('POL-52 counts an ignored gift once a later one takes its year over the limit, and only once', () => {
    const work = new PenaltyCase();
    for (const dollars of [800, 700, 300]) work.record([gift(dollars)]);
    expect(valuationsOf(work.records).map(({ total }) => total / 100)).toEqual([0, 1500, 300]);
  });

  it('POL-53 takes off what was received and a lien taken over, and never goes below zero', () => {
    const house = gift(150_000, '2025-03-03', {
      kind: 'property',
      received: cents(90_000),
      lien: cents(20_000),
    });
    const car = gift(4000, '2025-03-03', { kind: 'sale', received: cents(5000) });
    expect(counted([house, car])).toBe(40_000);
  });

  it('refuses words that the notice could not print', () => {
    expect(refused(new PenaltyCase().try([gift(1, '2025-01-01', { what: '家' })]))).toEqual([
      'INPUT transfers.0.what',
    ]);
  });

  it('refuses days to come, and asks about a transfer that is on file', () => {
    const work = new PenaltyCase();
    expect(refused(work.try([gift(1, '2026-09-16')]))).toEqual(['POL-50 transfers.0.day']);
    expect(refused(work.try([gift(1)], { applied: '2026-09-16' }))).toEqual(['POL-50 applied']);
    work.record([gift(5000)]);
    expect(warned(work.try([gift(5000)]))).toEqual(['POL-53 transfers.0.day']);
  });
});

describe('POL-55: the start', () => {
  it('is the first of the month of admission, retroactive or not', () => {
    const work = new PenaltyCase({ since: '2026-07-20' });
    work.record([gift(7324)], { applied: '2026-09-10' });
    expect(work.periods).toEqual(['2026-07-01..2026-07-31']);
  });

  it('follows an earlier penalty, even in the middle of a month', () => {
    const work = new PenaltyCase();
    work.record([gift(5000)]);
    work.record([gift(7324, '2024-02-02')]);
    expect(work.periods).toEqual(['2026-09-01..2026-09-21', '2026-09-22..2026-10-21']);
  });

  it('waits, for a waiver member in the 300% group, until a facility admits them', () => {
    const work = new PenaltyCase({ since: '2026-06-01', care: WAIVER, aidCategory: '022' });
    expect(refusalsOf(work.try([gift(5000)]))[0]?.message).toContain('300% of SSI');
    work.must(admit, { code: '1', providerId: MAPLE, begin: '2026-08-10' });
    work.record([gift(5000)]);
    expect(work.periods).toEqual(['2026-08-10..2026-08-30']);
  });

  it('does not wait for a waiver member who is covered in their own right', () => {
    const work = new PenaltyCase({ care: WAIVER, aidCategory: '011' });
    work.record([gift(5000)]);
    expect(work.periods).toEqual(['2026-09-01..2026-09-21']);
  });

  it('needs care on file, or a day that the worker sets', () => {
    const work = new PenaltyCase({ care: null });
    const reason = 'Continuous coverage';
    expect(refused(work.try([gift(5000)]))).toEqual(['POL-55']);
    expect(refused(work.try([gift(5000)], { start: { day: '2025-04-30', reason } }))).toEqual([
      'POL-55 start.day',
    ]);
    work.record([gift(5000)], { start: { day: '2026-10-01', reason } });
    expect(work.periods).toEqual(['2026-10-01..2026-10-21']);
    expect(work.mailPenalty().copies).toHaveLength(1);
  });
});
