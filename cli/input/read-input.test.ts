import { expect, test } from 'vitest';
import { countyline, refusalOf } from '../command.fixture';

const TEXT = '[\r\n  {"id": "Zoë \\"[{:", "month": "2026-08", "setting": "NF", "ssa": 1500}\r\n]\r\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16 BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 LE without a mark', utf16(TEXT)],
  ['UTF-16 BE without a mark', utf16(TEXT).swap16()],
])('reads %s', (_, bytes) => {
  const { stdout } = countyline(['calculate', 'in', '--json'], { in: bytes });
  expect(JSON.parse(stdout)).toMatchObject([{ id: 'Zoë "[{:', patientPay: '1460.00' }]);
});

test.each([
  ['a code page', Buffer.from(TEXT, 'latin1'), 'Line 2 is not UTF-8 text. Save the file as UTF-8.'],
  ['UTF-32', Buffer.from('fffe00005b0000005d000000', 'hex'), 'This is not UTF-8 or UTF-16 text.'],
  ['an empty file', ' \n', 'The file is empty.'],
  ['a stray character', '[\n  {"ssa": NaN}]', 'Line 2, column 11: This is not valid JSON. Unexpected "N".'],
  ['a comma too many', '[{"ssa": 1,\n}]', 'Line 2, column 1: This is not valid JSON.'],
  ['a file cut short', '[\n{"ssa":', 'Line 2, column 8: This is not valid JSON.'],
  ['a repeated field', '[{"ssa": 1, "\\u0073sa": 2}]', 'Line 1, column 13: The field "ssa" is given twice.'],
  ['deep nesting', '['.repeat(1_000_000), 'Line 1, column 17: The file is nested more than 16 levels deep.'],
  ['a file over the limit', '['.padEnd(5 * 1024 * 1024 + 1), 'The file is larger than 5 MB.'],
  ['too many budgets', JSON.stringify(Array(100_001).fill(0)), 'top level: Keep to 100,000 budgets.'],
  ['the wrong shape', '{}', 'top level: This must be a list, in [ ].'],
  ['a workbook', 'PK\x03\x04', 'This workbook is damaged or cut short.'],
])('refuses %s', (_, content, message) => {
  expect(refusalOf(countyline(['calculate', 'in'], { in: content }))).toEqual([
    expect.stringContaining(`in: ${message}`),
  ]);
});

test.each([
  ['gone.json', 'There is no such file or folder.'],
  ['.', 'This is a folder, not a file.'],
  ['rows.CSV', 'Row 1: The column "setting" is missing.'],
])('refuses the path %s', (path, message) => {
  expect(refusalOf(countyline(['calculate', path], { 'rows.CSV': 'id,month' }))).toEqual([
    `${path}: ${message}`,
  ]);
});

test('shows the first twenty problems, and counts the rest', () => {
  const lines = refusalOf(countyline(['calculate', 'in'], { in: JSON.stringify(Array(25).fill(0)) }));
  expect(lines.slice(19)).toEqual([expect.stringContaining('budget 20:'), '…and 5 more problems.']);
});
