import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  addDays,
  addMonths,
  ageOn,
  Day,
  dayInWords,
  daysBetween,
  earliest,
  formatDay,
  formatMonth,
  isDay,
  lastDayOf,
  latest,
  localDay,
  Month,
  monthsFrom,
  shortDay,
} from './calendar';
import { daysFrom, holds } from './property.fixture';

it('knows which dates exist', () => {
  expect(['2024-02-29', '2000-02-29', '1880-01-01', '2199-12-31'].every(isDay)).toBe(true);
  expect(['2026-02-29', '1900-02-29', '2026-04-31', '2026-3-1', '1879-12-31'].filter(isDay)).toEqual([]);
  expect(['2026-12', '2026-13'].map((text) => Month.safeParse(text).success)).toEqual([true, false]);
});

it.each([
  [undefined, 'Enter a date.'],
  [' ', 'Enter a date.'],
  ['2/30/26', 'Write a real date, like 3/1/26 or 03012026.'],
  ['3/1/1026', 'The year must lie between 1880 and 2199.'],
  ['9999-12-31', 'The year must lie between 1880 and 2199.'],
])('says why %s is no date', (text, message) => {
  expect(Day.safeParse(text).error?.issues).toMatchObject([{ message }]);
});

it('counts days there and back, in the order that the strings sort', () => {
  holds(
    fc.property(daysFrom('1900-01-01', 90_000), fc.integer({ min: -5000, max: 5000 }), (day, days) => {
      const other = addDays(day, days);
      expect([isDay(other), daysBetween(day, other), other > day]).toEqual([true, days, days > 0]);
    }),
  );
});

it('counts months across a new year', () => {
  expect([addMonths('2026-01', -13), addMonths('2026-12', 1)]).toEqual(['2024-12', '2027-01']);
  expect(monthsFrom('2025-12', '2026-02')).toEqual(['2025-12', '2026-01', '2026-02']);
  expect(['2024-02', '2100-02', '2026-12'].map(lastDayOf)).toEqual([
    '2024-02-29',
    '2100-02-28',
    '2026-12-31',
  ]);
  expect([earliest('2026-02', '2025-12'), latest('2026-02', '2025-12')]).toEqual(['2025-12', '2026-02']);
});

it('adds a year of age on the birthday', () => {
  expect([ageOn('1961-03-01', '2026-02-28'), ageOn('1961-03-01', '2026-03-01')]).toEqual([64, 65]);
});

it('takes the day from the local clock, at either end of it', () => {
  const moments = [new Date(2026, 2, 8, 0, 1), new Date(2026, 2, 8, 23, 59)];
  expect(moments.map(localDay)).toEqual(['2026-03-08', '2026-03-08']);
});

it('writes a day for tables and for sentences', () => {
  const written = [formatDay, dayInWords, shortDay, formatMonth].map((format) => format('2026-03-01'));
  expect(written).toEqual(['03/01/2026', 'March 1, 2026', 'Mar 1, 2026', 'March 2026']);
});
