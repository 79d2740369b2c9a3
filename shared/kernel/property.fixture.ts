import fc from 'fast-check';
import { addDays, type Day } from './calendar';
import type { Period } from './period';

/** The same cases on every run. A failure prints the seed and the smallest case that shows it. */
export function holds<Values>(property: fc.IProperty<Values>, numRuns = 300): void {
  fc.assert(property, { seed: 1965, numRuns });
}

export const daysFrom = (first: Day, count: number): fc.Arbitrary<Day> =>
  fc.nat(count - 1).map((days) => addDays(first, days));

export const periodsFrom = (first: Day, count: number): fc.Arbitrary<Period> =>
  fc
    .tuple(daysFrom(first, count), fc.option(fc.nat(count)))
    .map(([begin, length]) => ({ begin, end: length === null ? null : addDays(begin, length) }));
