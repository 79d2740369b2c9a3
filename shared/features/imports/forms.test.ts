import { FILE_KINDS } from '@shared/features';
import { type FileKind, isLoadable, readImport, templateOf } from '@shared/imports';
import { formatDay, isDay } from '@shared/kernel/calendar';
import { formatMoney, plainMoney } from '@shared/kernel/money';
import { openTrialOffice } from '@shared/sample';
import { type CellKind, type CellValue, problemInWords, writeCsv, writeWorkbook } from '@shared/tables';
import { workbookOf } from '@shared/tables/tables.fixture';
import fc from 'fast-check';
import { strToU8 } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { load } from './imports.fixture';

const TODAY = '2026-08-03';
const KINDS = FILE_KINDS.filter(({ examples }) => examples.length > 0);

type Spell = (value: string | number, kind: CellKind) => unknown;
const plainly: Spell = (value, kind) => (kind === 'amount' ? plainMoney(Number(value)) : String(value));

function gridOf(kind: FileKind, spell: Spell = plainly): string[][] {
  const { columns, rows } = templateOf(kind, TODAY);
  const cell = (value: CellValue, place: number) =>
    value === null || value === '' ? '' : spell(value, columns[place].kind);
  return [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(cell))];
}

const csv = (grid: unknown[][], options = {}) => Papa.unparse(grid, options);
const days =
  (write: (day: string) => unknown): Spell =>
  (value, kind) =>
    kind === 'day' && isDay(String(value)) ? write(String(value)) : plainly(value, kind);
const withId =
  (write: (id: string) => unknown): Spell =>
  (value, kind) =>
    /^\d{3}-\d{6}-\d{3}$/.test(String(value))
      ? write(String(value).replaceAll('-', ''))
      : plainly(value, kind);
const utf16 = (text: string, isBig = false) =>
  new Uint8Array(isBig ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le'));
const framed = ([headings, ...rows]: unknown[][]) => [
  ['Caseload of Sample County'],
  [''],
  headings,
  [''],
  ...rows.flatMap((row) => [row, row.map(() => '')]),
];
const native: Spell = (value, kind) => {
  if (kind === 'amount') return Number(value) / 100;
  if (kind === 'day') return new Date(`${isDay(String(value)) ? value : '9999-12-31'}T00:00Z`);
  return /^[1-9]\d*$/.test(String(value)) ? Number(value) : String(value);
};
const sheet = (grid: unknown[][]) =>
  workbookOf(grid.map((row) => row.map((cell) => (cell === '' ? null : cell))));

const FORMS: [string, (kind: FileKind) => string | Uint8Array | Promise<Uint8Array>][] = [
  ['our CSV template', (kind) => writeCsv(templateOf(kind, TODAY))],
  ['our Excel template', (kind) => writeWorkbook(templateOf(kind, TODAY), { name: kind.label })],
  ['a byte-order mark', (kind) => `\ufeff${csv(gridOf(kind))}`],
  ['UTF-16 with tabs', (kind) => utf16(`\ufeff${csv(gridOf(kind), { delimiter: '\t' })}`)],
  ['big-endian UTF-16 with no mark', (kind) => utf16(csv(gridOf(kind)), true)],
  ['semicolons', (kind) => csv(gridOf(kind), { delimiter: ';', newline: '\n' })],
  ['bars and old Mac line ends', (kind) => csv(gridOf(kind), { delimiter: '|', newline: '\r' })],
  [
    'headings in capitals, in reverse',
    (kind) =>
      csv(
        gridOf(kind).map((row, at) =>
          row.map((cell) => (at ? cell : cell.toUpperCase().replaceAll(' ', '_'))).reverse(),
        ),
      ),
  ],
  ['a title and empty rows', (kind) => csv(framed(gridOf(kind)))],
  [
    'dates as 3/1/2012',
    (kind) =>
      csv(
        gridOf(
          kind,
          days((day) => formatDay(day).replace(/\b0/g, '')),
        ),
      ),
  ],
  [
    'dates as 03012012',
    (kind) =>
      csv(
        gridOf(
          kind,
          days((day) => formatDay(day).replaceAll('/', '')),
        ),
      ),
  ],
  [
    'dates as 3012012',
    (kind) =>
      csv(
        gridOf(
          kind,
          days((day) => Number(formatDay(day).replaceAll('/', ''))),
        ),
      ),
  ],
  ['an open end left empty', (kind) => csv(gridOf(kind)).replaceAll('12/31/9999', '')],
  [
    'amounts with $ and commas',
    (kind) =>
      csv(gridOf(kind, (value, of) => (of === 'amount' ? formatMoney(Number(value)) : String(value)))),
  ],
  ['IDs without hyphens', (kind) => csv(gridOf(kind, withId(String)))],
  ["a workbook with Excel's own dates and numbers", (kind) => sheet(gridOf(kind, native))],
  ['a workbook with a title and empty rows', (kind) => sheet(framed(gridOf(kind, native)))],
];

async function outcomeOf(kind: FileKind, file: string | Uint8Array) {
  const { rows, problems } = await readImport(typeof file === 'string' ? strToU8(file) : file, kind, TODAY);
  return problems.length > 0 ? problems.map(problemInWords) : rows.map(({ value }) => value);
}

describe.each(KINDS)('$name', (kind) => {
  const clean = () => outcomeOf(kind, csv(gridOf(kind)));

  test('the clean file gives its examples', async () =>
    expect(await clean()).toMatchObject(kind.examples.map((example) => kind.row.parse(example))));

  test.each(FORMS)('%s gives the same rows', async (_, form) =>
    expect(await outcomeOf(kind, await form(kind))).toEqual(await clean()),
  );

  test('an ID that a spreadsheet rounded is refused by name', async () => {
    const place = gridOf(kind)[0].findIndex((heading) => /^(Member ID|Provider ID|SSN)$/.test(heading));
    const grid = gridOf(kind).map((row, at) => (at === 1 ? row.with(place, '2.5E+11') : row));
    expect(await outcomeOf(kind, csv(grid))).toEqual([
      expect.stringMatching(
        /^Row 2, column "(\w+ ID|SSN)": A spreadsheet turned this ID into a rounded number/,
      ),
    ]);
  });

  test('damaged cells give rows or named problems, and loading them never crashes', async () => {
    const office = openTrialOffice(TODAY);
    for (const earlier of KINDS.slice(0, KINDS.indexOf(kind)).filter(isLoadable))
      await load(office, earlier, csv(gridOf(earlier)));
    const odd = fc.oneof(
      fc.constantFrom(
        '',
        '0',
        '-1',
        '2.5E+11',
        '1/1/1800',
        '1/1/1950',
        '12/30/9999',
        '2/30/2026',
        '99999999',
        '=1+1',
        '{"jobs":7}',
        '{"__proto__":{"a":1}}',
        'yes',
        'x'.repeat(600),
        '\u0000',
        '李',
      ),
      fc.constantFrom(...KINDS.flatMap((each) => gridOf(each).flat()).filter(Boolean)),
      fc.string(),
    );
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(), odd), { minLength: 1, maxLength: 3 });
    const survives = fc.asyncProperty(damage, async (edits) => {
      const grid = gridOf(kind);
      for (const [row, place, text] of edits)
        grid[1 + (row % (grid.length - 1))][place % grid[0].length] = text;
      if (!isLoadable(kind)) return void expect(await outcomeOf(kind, csv(grid))).not.toEqual([]);
      const { read, loaded, rejected, bypassed, faults } = await load(office, kind, csv(grid), {
        isTrial: true,
      });
      expect(loaded + rejected + bypassed).toBe(read);
      if (rejected > 0) expect(faults.filter((fault) => fault.startsWith('Row'))).not.toEqual([]);
      for (const fault of faults) expect(fault).not.toMatch(/undefined|\[object|Invalid|NaN|expected/);
    });
    await fc.assert(survives, { seed: 1965, numRuns: 150 });
  });
});
