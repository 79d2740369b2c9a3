import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Amount, divide, formatMoney, groupedMoney, parseMoney, percentOf, plainMoney, sum } from './money';
import { holds } from './property.fixture';

describe('typing an amount', () => {
  it.each([
    ['1500', 150_000],
    ['1,500.00', 150_000],
    ['$1,500', 150_000],
    [' $ 19.99 ', 1999],
    ['.5', 50],
    ['7.', 700],
    ['1.100', 110],
    ['0', 0],
    ['9,999,999.99', 999_999_999],
  ])('reads %s', (text, value) => {
    expect(parseMoney(text)).toEqual({ ok: true, value });
  });

  it.each([
    ['', 'like 1500'],
    ['$.', 'like 1500'],
    ['1,50', 'like 1500'],
    ['1.500,00', 'like 1500'],
    ['1e3', 'like 1500'],
    ['-$5', 'negative'],
    ['(5.00)', 'negative'],
    ['1.005', 'two decimal places'],
    ['10000000', 'stop at'],
  ])('refuses "%s", and a form that hands it on gets the same reason', (text, cause) => {
    expect(parseMoney(text)).toEqual({ ok: false, message: expect.stringContaining(cause) });
    expect(Amount.safeParse(text).error?.issues[0]?.message).toContain(cause);
  });

  it('reads back every amount in every way that it is written', () => {
    const formats = fc.constantFrom(plainMoney, groupedMoney, formatMoney);
    holds(
      fc.property(fc.nat(999_999_999), formats, (value, format) => {
        expect(parseMoney(format(value))).toEqual({ ok: true, value });
      }),
    );
  });
});

it('shows cents, commas and the sign', () => {
  expect([5, 146_000, -123_456_789].map(formatMoney)).toEqual(['$0.05', '$1,460.00', '−$1,234,567.89']);
  expect(plainMoney(-146_000)).toBe('-1460.00');
});

it('POL-1 holds whole cents, and rounds half up', () => {
  expect(Amount.safeParse(0.5).success).toBe(false);
  expect([divide(1, 2), divide(5, 2), divide(100, 3), divide(200, 3)]).toEqual([1, 3, 33, 67]);
  expect([percentOf(10, 500), percentOf(9, 500), percentOf(99_400, 16_500)]).toEqual([1, 0, 164_010]);
  expect(sum([10, 20])).toBe(30);
});
