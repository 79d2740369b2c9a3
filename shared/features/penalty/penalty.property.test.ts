import { addDays, type Day, daysBetween } from '@shared/kernel/calendar';
import { divide, sum } from '@shared/kernel/money';
import { common, onward, outside, overlaps, union } from '@shared/kernel/period';
import { daysFrom, holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { grantHardship, returnAssets, sharePenalty, voidPenalty } from '../patient-pay';
import { barredPeriods, daysHandedOver, daysIn, lastDayOfLength, lengthOf } from '.';
import { gift, PenaltyCase, SPOUSE } from './penalty.fixture';

it('POL-54, POL-56: more value is never fewer months or days, and ends sooner only by the spill of a short month', () => {
  const amounts = fc.integer({ min: 0, max: 30_000_000 });
  const divisors = fc.integer({ min: 500_000, max: 1_200_000 });
  holds(
    fc.property(
      amounts,
      fc.nat(800_000),
      divisors,
      daysFrom('2026-01-01', 800),
      (value, more, monthly, begin) => {
        const rates = { monthly, daily: divide(monthly, 31) };
        const [less, greater] = [lengthOf(value, rates), lengthOf(value + more, rates)];
        expect(less.months * monthly + less.rest).toBe(value);
        expect(greater.months - less.months || greater.days - less.days).toBeGreaterThanOrEqual(0);
        const gained = daysBetween(lastDayOfLength(begin, less), lastDayOfLength(begin, greater));
        expect(gained).toBeGreaterThanOrEqual(less.days > 28 ? 28 - less.days : 0);
      },
    ),
    1000,
  );
});

const move = fc.record({
  what: fc.constantFrom('record', 'record', 'return', 'hardship', 'half', 'all', 'undo', 'void', 'mail'),
  wait: fc.nat(40),
  dollars: fc.integer({ min: 500, max: 40_000 }),
  pick: fc.nat(200),
});
type Move = typeof move extends fc.Arbitrary<infer Value> ? Value : never;

function play({ what, dollars, pick }: Move, work: PenaltyCase, today: Day): void {
  const penaltyId = work.standings[pick % work.standings.length]?.penalty.id ?? work.memberId;
  const comment = 'A mistake.';
  if (what === 'record') work.try([gift(dollars, addDays(today, -pick))]);
  else if (what === 'return') work.run(returnAssets, { penaltyId, returned: today, amount: dollars * 30 });
  else if (what === 'hardship') work.run(grantHardship, { penaltyId, requested: today, granted: today });
  else if (what === 'undo') work.run(voidPenalty, { penaltyId, what: 'lastEvent', comment });
  else if (what === 'void') work.run(voidPenalty, { penaltyId, comment });
  else if (what !== 'mail') work.run(sharePenalty, { penaltyId, spouse: SPOUSE, begin: today, part: what });
  else if (work.penaltyDue && (work.penaltyDue.mailBy ?? today) >= today) work.mailPenalty();
}

it('POL-55 to POL-60: penalties never overlap, shares add up, and every day is barred or has patient pay', () => {
  holds(
    fc.property(fc.array(move, { minLength: 4, maxLength: 10 }), (moves) => {
      const work = PenaltyCase.current('2026-03-02');
      let everBarred = barredPeriods(work.records);
      for (const each of moves) {
        const today = addDays(work.office.today, each.wait);
        play(each, work.on(today), today);

        const periods = work.standings.flatMap(({ period }) => period ?? []);
        expect(
          periods.filter((one) => periods.some((other) => one !== other && overlaps(one, other))),
        ).toEqual([]);
        for (const { whole, period, shares, happenings } of work.standings) {
          if (!whole || happenings.some(({ type }) => type === 'hardship')) continue;
          const given = sum(shares.map((share) => daysHandedOver(share, share.part)));
          expect((period ? daysIn(period) : 0) + given).toBe(daysIn(whole));
        }
        const barred = barredPeriods(work.records);
        expect(common(barred, work.segments)).toEqual([]);
        expect(union([...barred, ...work.segments])).toEqual([onward('2026-01-01')]);
        expect(outside(barred, everBarred).filter(({ begin }) => begin <= addDays(today, 10))).toEqual([]);
        everBarred = union([...everBarred, ...barred]);
      }
    }),
    40,
  );
});
