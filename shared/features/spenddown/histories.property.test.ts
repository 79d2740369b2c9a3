import { lastDayOf } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { billsOf, deductionsOf } from '../patient-pay';
import { decideMonth, findSpenddown, spenddownsOf, tally } from '.';
import { usedOf } from './bills';
import { bill, example12, onWaiver } from './spenddown.fixture';

const MONTHS = ['2026-08', '2026-09', '2026-10'];

it('POL-35: is met on the first day whose expenses reach the liability, and uses up exactly that', () => {
  const expense = fc.record({
    day: fc.integer({ min: 10, max: 28 }).map((date) => `2026-08-${date}`),
    kind: fc.constantFrom('old', 'premium', 'bill', 'care'),
    amount: fc.nat(900),
    name: fc.constant(''),
    billId: fc.constant(null),
  });
  holds(
    fc.property(fc.integer({ min: 1, max: 4000 }), fc.array(expense), (liability, expenses) => {
      const { metOn, shortfall, steps } = tally(liability, '2026-08-01', expenses);
      const through = (last: string) => sum(expenses.map(({ day, amount }) => (day <= last ? amount : 0)));
      const days = expenses.map(({ day }) => day).sort();
      expect(metOn).toBe(days.find((day) => through(day) >= liability) ?? null);
      expect(shortfall).toBe(Math.max(0, liability - through('2026-08-31')));
      expect(sum(steps.map(({ used }) => used))).toBe(metOn ? liability : 0);
    }),
  );
});

it('POL-35, POL-37: in any history, just the met months have coverage and patient pay, and no bill is used twice', () => {
  const move = fc.record({
    month: fc.constantFrom(...MONTHS),
    what: fc.constantFrom('decide', 'decide', 'decide', 'takeBack', 'mail'),
    days: fc.integer({ min: 1, max: 28 }),
    kind: fc.constantFrom('old', 'drugs'),
    dollars: fc.option(fc.integer({ min: 1, max: 5000 }), { freq: 2 }),
  });
  holds(
    fc.property(fc.array(move, { minLength: 4, maxLength: 10 }), (moves) => {
      const work = onWaiver({ today: '2026-11-03' });
      for (const { month, what, days, kind, dollars } of moves) {
        const standing = findSpenddown(work.records, month);
        if (what === 'mail') work.mailAll();
        else if (what === 'takeBack' && standing) expect(work.takeBack(standing.id).ok).toBe(true);
        else {
          const newBills = dollars ? [bill(kind, dollars, `${month}-10`)] : [];
          work.must(decideMonth, { ...example12(month, days), newBills });
        }
        const met = spenddownsOf(work.records).filter(({ working }) => working.metOn);
        expect(work.coverage).toEqual(met.map((each) => `018 ${each.month}-01..${lastDayOf(each.month)}`));
        expect(work.segments.map(({ begin, end }) => [begin, end])).toEqual(
          met.map(({ begin, end }) => [begin, end]),
        );
        for (const each of billsOf(work.records)) {
          expect(sum(met.map((decision) => usedOf(each.id, decision)))).toBeLessThanOrEqual(each.amount);
          expect(sum(deductionsOf(each, work.segments).map(({ amount }) => amount))).toBeLessThanOrEqual(
            each.amount,
          );
        }
      }
    }),
    40,
  );
});
