import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatDay } from './calendar';
import { parseDay, parseEnd, parseMonth } from './parse-day';
import { daysFrom, holds } from './property.fixture';

const TODAY = '2026-06-15';

it.each(['3/1/26', '03012026', '030126', '3-1-2026', '3.1.26', ' 3 1 2026 ', '2026-03-01', '2026/3/1'])(
  'reads "%s"',
  (text) => {
    expect(parseDay(text, TODAY)).toEqual({ ok: true, value: '2026-03-01' });
  },
);

it.each([
  ['1/1/36', false, '2036-01-01'],
  ['1/1/37', false, '1937-01-01'],
  ['1/1/36', true, '1936-01-01'],
  ['6/15/26', true, '2026-06-15'],
  ['6/16/26', true, '1926-06-16'],
  ['6/16/2026', true, '2026-06-16'],
])('finds the century of %s (must be past: %s)', (text, past, value) => {
  expect(parseDay(text, TODAY, { past })).toEqual({ ok: true, value });
});

it.each([
  ['3/1', 'Write a date'],
  ['3012026', 'Write a date'],
  ['3/1/202', 'Write a date'],
  ['13/1/26', 'month comes first'],
  ['2/29/26', 'no such date'],
  ['3/1/0026', 'between 1880 and 2199'],
])('says why "%s" is no date', (text, cause) => {
  expect(parseDay(text, TODAY)).toEqual({ ok: false, message: expect.stringContaining(cause) });
});

it('reads an open end in each of its spellings', () => {
  for (const text of ['', 'Ongoing', '12/31/9999', '12319999', '9999-12-31']) {
    expect(parseEnd(text, TODAY)).toEqual({ ok: true, value: null });
  }
  expect(parseEnd('3/1/26', TODAY)).toEqual({ ok: true, value: '2026-03-01' });
});

it('reads back every date as shown, as stored and without slashes', () => {
  holds(
    fc.property(daysFrom('1880-01-01', 116_000), (value) => {
      for (const text of [value, formatDay(value), formatDay(value).replaceAll('/', '')]) {
        expect(parseDay(text, TODAY)).toEqual({ ok: true, value });
      }
    }),
  );
});

it('reads a month however it is written', () => {
  for (const text of ['3/26', '03/2026', '2026-03', 'March 2026', 'mar. 2026', '3/15/26'])
    expect(parseMonth(text, TODAY), text).toEqual({ ok: true, value: '2026-03' });
  for (const text of ['13/26', '2026', 'Soon 2026']) expect(parseMonth(text, TODAY).ok, text).toBe(false);
});
