import { expect, test } from 'vitest';
import { choiceCell } from './cells';
import { dayCell } from './date-cells';
import { codeCell, memberNumberCell, providerNumberCell, ssnCell, zipCell } from './id-cells';

const born = dayCell('2026-08-03', { past: true });
const source = choiceCell(['01', '10', 'CD'], { CD: 'Converted data' });

test.each([
  [memberNumberCell, '250,163,451,111', '250163451111'],
  [providerNumberCell, '115-437-8347', '1154378347'],
  [providerNumberCell, '87008261', '0087008261'],
  [providerNumberCell, '4942761', '004942761'],
  [ssnCell, '728-01-0001', '728010001'],
  [zipCell, '24000.0', '24000'],
  [codeCell(3), '20', '020'],
  [source, '1', '01'],
  [source, '10.0', '10'],
  [source, 'converted DATA', 'CD'],
  [born, '5/4/36', '1936-05-04'],
])('ID-1 reads case %# without a doubt', (parse, text, value) =>
  expect(parse(text)).toEqual({ ok: true, value }),
);

test.each([
  [ssnCell, '28010001', '028010001'],
  [zipCell, '2134', '02134'],
])('ID-8, ID-14 puts back a zero that no check digit confirms, and says so', (parse, text, value) =>
  expect(parse(text)).toEqual({ ok: true, value, doubt: expect.stringContaining('Check it') }),
);

test.each([
  [providerNumberCell, '1.15E+09', 'digits are lost'],
  [providerNumberCell, '87008251', 'has 9 or 10 digits; this has 8'],
  [ssnCell, '7.28E+08', 'digits are lost'],
  [ssnCell, '28-01-0001', 'has 9 digits; this has 8'],
  [codeCell(3), '2.5', 'Write a code of 3 digits'],
  [source, '0.1', 'Use one of'],
  [source, '-1', 'Use one of'],
  [born, '5/4/24', 'The year could be 1924 or 2024'],
])('refuses case %# by name', (parse, text, message) =>
  expect(parse(text)).toEqual({ ok: false, message: expect.stringContaining(message) }),
);
