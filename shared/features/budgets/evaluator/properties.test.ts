import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findMarked } from '../case-budget';
import { Sheet } from '../sheet';
import { example, linesIn, person, section, tried, valuesIn, versionOf } from './evaluator.fixture';
import { fromDecimal, fromHundredths, minus, over, plus, rounded, times, whole } from './exact';

const fractions = fc.tuple(fc.integer(), fc.integer({ min: 1 })).map(([a, b]) => over(whole(a), whole(b)));
const dollars = fc.nat(500_000).map((cents) => cents / 100);

it('BT-26 undoes each operation exactly', () => {
  holds(
    fc.property(fractions, fractions, (a, b) => {
      expect(minus(plus(a, b), b)).toEqual(a);
      if (b.count !== 0n) expect(over(times(a, b), b)).toEqual(a);
    }),
  );
});

it('BT-26 rounds as the third decimal digit says, alike on both sides of zero', () => {
  holds(
    fc.property(fc.nat(999_999_999), fc.nat(9999), (cents, rest) => {
      const text = `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}${String(rest).padStart(4, '0')}`;
      const wanted = BigInt(cents + (rest >= 5000 ? 1 : 0));
      expect([rounded(fromDecimal(text)), rounded(fromDecimal(`-${text}`))]).toEqual([wanted, -wanted]);
      expect(rounded(fromHundredths(cents))).toBe(BigInt(cents));
    }),
  );
});

it('BT-24 agrees with a running total in whole cents', () => {
  const step = fc.tuple(fc.constantFrom('AF', 'SF', 'MF'), fc.nat(9));
  holds(
    fc.property(fc.array(step, { minLength: 1, maxLength: 6 }), fc.boolean(), (steps, allowsNegative) => {
      const wanted = steps.reduce((total, [operator, by]) => {
        const next = { AF: total + by, SF: total - by, MF: total * by }[operator];
        return (allowsNegative ? next : Math.max(0, next)) + 0;
      }, 0);
      const formula = steps.map((each) => each.join(' ')).join(', ');
      expect(valuesIn(tried(versionOf([section('E', 'EL', [{ formula, allowsNegative }])])), 'E')).toEqual([
        wanted,
      ]);
    }),
  );
});

it('BT-27 never gives an outcome over a missing line, and always names a cause, even for a faulty template', () => {
  const operand = fc.constantFrom('100', '200', '300', 'M-100', 'M-200', 'E-100', 'GONE-100');
  const step = fc
    .tuple(fc.constantFrom('AD', 'SU', 'MU', 'DV', 'AM', 'GR', 'PR', 'AB'), operand)
    .map((each) => each.join(' '));
  const line = fc.oneof(
    dollars,
    fc.constantFrom({ type: 'U' }, { type: 'S' }, { type: 'I' }, { type: 'E' }, 'NA', 'NM'),
    fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join(', ')),
  );
  const lines = fc.array(line, { minLength: 2, maxLength: 3 });
  holds(
    fc.property(lines, lines, fc.boolean(), (own, shared, isMultiple) => {
      const test = section('E', 'EL', [...shared, { formula: 'AD 100', calculation: 'F' }]);
      const sheet = tried(versionOf([section('M', 'CM', own, { isMultiple }), test]), {
        household: [person(), person({ wages: 1 })],
      });
      const all = Sheet.parse(sheet).parts.flatMap((part) => part.lines);
      const isWhole = all.every(({ value }) => value !== null);
      expect([sheet.outcome !== null, sheet.problems.length === 0]).toEqual([isWhole, isWhole]);
      for (const { value, how } of all) expect((value ?? 0) >= 0 && how !== '').toBe(true);
    }),
  );
});

it('more income never lowers the excess, and the bills meet it exactly when they add up to it', () => {
  holds(
    fc.property(
      dollars,
      dollars,
      dollars,
      fc.array(fc.nat(900_000), { maxLength: 4 }),
      (pension, wages, more, amounts) => {
        const bills = amounts.map((amount) => ({ day: '2025-06-01', description: 'Bill', amount }));
        const on = (earned: number) =>
          tried(example('SSIMN'), {
            household: [person({ pension, wages: earned })],
            entries: { months: 6, bills },
          });
        const [sheet, richer] = [on(wages), on(wages + more)];
        const excess = findMarked(sheet, 'excess');
        expect(findMarked(richer, 'excess')).toBeGreaterThanOrEqual(excess);
        expect(sheet.outcome === 'eligible').toBe(amounts.reduce((a, b) => a + b, 0) >= excess);
        expect(sheet.parts.at(-1).bills.rows.at(-1)?.balance ?? excess).toBe(findMarked(sheet, 'final'));
      },
    ),
    100,
  );
});

it('the order of the household changes no figure of the test', () => {
  holds(
    fc.property(fc.array(dollars, { minLength: 2, maxLength: 4 }), (wages) => {
      const others = wages.map((each) => person({ wages: each }, { part: 'income', sectionId: 'SPOUSE' }));
      const on = (some) =>
        linesIn(tried(example('GADA'), { answers: { 1: 0 }, household: [person(), ...some] }), 'ELIG');
      expect(on(others).map(({ value }) => value)).toEqual(on(others.toReversed()).map(({ value }) => value));
    }),
    50,
  );
});
