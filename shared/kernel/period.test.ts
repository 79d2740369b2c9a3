import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays, type Day, monthOf } from './calendar';
import {
  adjoins,
  common,
  contains,
  formatPeriod,
  includes,
  intersect,
  onward,
  overlaps,
  type Period,
  periodInWords,
  touchesMonth,
  uncovered,
  union,
} from './period';
import { holds, periodsFrom } from './property.fixture';

describe('periods agree with the plain sets of their days', () => {
  // It reaches past every closed period, so its last day stands for "ongoing".
  const calendar = Array.from({ length: 45 }, (_, days) => addDays('2024-02-20', days));
  const period = periodsFrom('2024-02-20', 20);
  const periods = fc.array(period, { maxLength: 5 });
  const daysOf = (all: readonly Period[]): Day[] =>
    calendar.filter((day) => all.some((each) => includes(each, day)));
  const shared = (a: Period[], b: Period[]): Day[] => daysOf(a).filter((day) => daysOf(b).includes(day));

  function expectExactly(result: Period[], days: Day[]): void {
    expect(daysOf(result)).toEqual(days);
    for (const [place, each] of result.entries()) {
      const next = result[place + 1];
      expect(includes(each, each.begin)).toBe(true);
      if (next) expect(each.end !== null && each.end < next.begin && !adjoins(each, next)).toBe(true);
    }
  }

  it('in comparing two', () => {
    holds(
      fc.property(period, period, (a, b) => {
        const [both, part] = [shared([a], [b]), intersect(a, b)];
        expect(overlaps(a, b)).toBe(both.length > 0);
        expect(contains(a, b)).toBe(both.length === daysOf([b]).length);
        expect(touchesMonth(a, '2024-03')).toBe(daysOf([a]).some((day) => monthOf(day) === '2024-03'));
        expectExactly(part ? [part] : [], both);
      }),
    );
  });

  it('in union, common and uncovered, which leave their arguments alone', () => {
    holds(
      fc.property(period, periods, periods, (one, a, b) => {
        const before = structuredClone(a);
        expectExactly(union(a), daysOf(a));
        expectExactly(common(a, b), shared(a, b));
        const left = daysOf([one]).filter((day) => !daysOf(a).includes(day));
        expectExactly(uncovered(one, a), left);
        expect(a).toEqual(before);
      }),
    );
  });
});

it('writes open, closed and one-day periods', () => {
  const open = onward('2026-03-01');
  expect(formatPeriod(open)).toBe('03/01/2026 – ongoing');
  expect([null, '2026-03-01', '2026-03-09'].map((end) => periodInWords({ ...open, end }))).toEqual([
    'from March 1, 2026 on',
    'on March 1, 2026',
    'from March 1, 2026 through March 9, 2026',
  ]);
});
