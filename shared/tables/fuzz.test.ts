import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { daysFrom } from '../kernel/property.fixture';
import { amountCell } from './cells';
import type { TableFormat } from './columns';
import { dayCell } from './date-cells';
import { readTable } from './read-table';
import { BENEFITS, CLEAN, ROWS, withSheetXml, workbookOf } from './tables.fixture';
import { writeCsv } from './write-csv';
import { writeWorkbook } from './write-workbook';

const SEEDED = { seed: 1965, numRuns: 200 };
const PIECES = [
  ',',
  ';',
  '\t',
  '"',
  "'",
  '\n',
  '\r',
  ' ',
  '=',
  '-',
  '.',
  '$',
  '0',
  '7',
  'é',
  '<',
  '>',
  '/',
  '&',
  '_x0041_',
];
const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((some) => some.join(''));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), pieces), { minLength: 1, maxLength: 4 });
const workbook = await workbookOf([
  ['Member ID', 'SSA'],
  ...ROWS.map(({ memberNumber, ssa }) => [memberNumber, ssa / 100]),
]);

const edited = (text: string, changes: [at: number, cut: number, added: string][]): string =>
  changes.reduce((soFar, [at, cut, added]) => {
    const place = at % soFar.length;
    return soFar.slice(0, place) + added + soFar.slice(place + cut);
  }, text);

async function givesRowsOrProblems(bytes: Uint8Array): Promise<void> {
  const { rows, problems } = await readTable(bytes, BENEFITS);
  expect(rows.length + problems.length).toBeGreaterThan(0);
  for (const { message } of problems) expect(message).not.toMatch(/undefined|\[object/);
  for (const { value } of rows) expect(`${value.memberNumber} ${value.ssa}`).toMatch(/^\d{12} \d+$/);
}

const flipped = fc
  .array(fc.tuple(fc.nat(workbook.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
  .map((flips) => workbook.map((byte, at) => flips.find(([place]) => place === at)?.[1] ?? byte));

test.each<[string, fc.Arbitrary<Uint8Array>]>([
  ['any bytes', fc.uint8Array({ maxLength: 200 })],
  ['damaged CSV', edits.map((changes) => strToU8(edited(CLEAN, changes)))],
  ['a damaged archive', flipped],
  ['a damaged sheet', edits.map((changes) => withSheetXml(workbook, (xml) => edited(xml, changes)))],
])('%s gives rows or problems, and never a crash', (_, files) =>
  fc.assert(fc.asyncProperty(files, givesRowsOrProblems), SEEDED),
);

test('what is written reads back the same', async () => {
  const format: TableFormat<{ text: string; day: string; amount: number }> = {
    columns: {
      text: { heading: 'Text', parse: (value) => ({ ok: true, value }), whenEmpty: { value: '' } },
      day: { heading: 'Day', parse: dayCell('2026-08-03') },
      amount: { heading: 'Amount', parse: amountCell },
    },
    otherColumns: 'refuse',
  };
  const columns = (['text', 'day', 'amount'] as const).map((kind) => ({ heading: kind, kind }));
  const text = pieces.map((each) => each.replaceAll('\r', '').trim());
  const tables = fc.array(fc.tuple(text, daysFrom('1899-01-01', 50_000), fc.nat(999_999_999)), {
    minLength: 1,
  });
  const readsBack = fc.asyncProperty(tables, async (rows) => {
    for (const file of [writeCsv({ columns, rows }), writeWorkbook({ columns, rows }, { name: 'Any' })])
      expect((await readTable(file, format)).rows.map(({ value }) => Object.values(value))).toEqual(rows);
  });
  await fc.assert(readsBack, { ...SEEDED, numRuns: 100 });
});
