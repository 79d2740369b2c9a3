import { strFromU8 } from 'fflate';
import { readSheet } from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { writeCsv } from './write-csv';
import { writeWorkbook } from './write-workbook';
import type { WrittenTable } from './written-table';

const TABLE: WrittenTable = {
  columns: [
    { heading: 'Name', kind: 'text' },
    { heading: 'From', kind: 'day' },
    { heading: 'Change', kind: 'amount' },
  ],
  rows: [
    ['=1+1', '2026-03-01', -4050],
    ['007', null, 146_000],
    ['Zoë "Z" <&>;=A1 _x0041_', '1899-01-01', null],
  ],
};

test('CSV keeps a formula from running, and a negative amount a number', () => {
  expect(strFromU8(writeCsv(TABLE).subarray(3)).split('\r\n')).toEqual([
    'Name,From,Change',
    "'=1+1,2026-03-01,-40.50",
    '007,,1460.00',
    '"Zoë ""Z"" <&>;=A1 _x0041_",1899-01-01,',
    '',
  ]);
});

test('a workbook holds text as text, and dates and amounts as its own', async () => {
  const file = writeWorkbook(TABLE, {
    name: 'Changes: 1/2',
    titles: ['Changes'],
    totals: ['Total', null, 141_950],
  });
  expect(await readSheet(file.buffer, 'Changes 12')).toEqual([
    ['Changes', null, null],
    ['Name', 'From', 'Change'],
    ['=1+1', new Date('2026-03-01'), -40.5],
    ['007', null, 1460],
    ['Zoë "Z" <&>;=A1 _x0041_', '1899-01-01', null],
    ['Total', null, 1419.5],
  ]);
});
