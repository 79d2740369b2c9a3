import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import type { TableFormat } from './columns';
import { dayCell, endCell } from './date-cells';
import { labelCell } from './id-cells';
import { MEGABYTE, MOST_BYTES, MOST_ROWS } from './limits';
import { readTable } from './read-table';
import { ANN, BOB, CLEAN, outcomeOf, ROWS, withSheetXml, workbookOf } from './tables.fixture';

const HEADINGS = ['Member ID', 'New monthly benefit'];
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const under = (rows: string): string => `${HEADINGS}\n${rows}`;
const saying = (...starts: string[]): unknown[] => starts.map((start) => expect.stringContaining(start));
const clean = await workbookOf([HEADINGS, [Number(ANN), 1542], [Number(BOB), 987.5]]);

const VISITS: TableFormat<{ name: string; begin: string; end: string | null }> = {
  columns: {
    name: { heading: 'Name', parse: labelCell },
    begin: { heading: 'Begin', kind: 'day', parse: dayCell('2026-08-03') },
    end: { heading: 'End', kind: 'day', parse: endCell('2026-08-03'), whenEmpty: { value: null } },
  },
  otherColumns: 'refuse',
};

describe('CSV', () => {
  test.each<[string, string | Uint8Array]>([
    ['a clean file', CLEAN],
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16 with tabs', utf16(`\uFEFF${CLEAN.replaceAll(',', '\t')}`)],
    ['big-endian UTF-16 without a mark', utf16(CLEAN).swap16()],
    ['semicolons, announced', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['bars', CLEAN.replaceAll(',', ' | ')],
    ['mixed line ends', CLEAN.replace('\n', '\r').replace('\n', '\r\n')],
    ['a title with commas', `Benefits, January 2027\nMember ID\n\n${CLEAN.replaceAll(',', ';')}`],
    ['empty rows', CLEAN.replaceAll('\n', '\n,\n\n')],
    ['repeated headings', under(`${ANN},1542\n${HEADINGS}\n${BOB},987.5`)],
    ['separators at the ends of rows', under(`${ANN},1542,\n${BOB},987.5,,`)],
    ['other headings, in another order', `NEW_SSA,Name,medicaid id\n1542,Ann,${ANN}\n987.5,Bob,${BOB}`],
    ['dollars and hyphens', under(`250-163451-111,"$1,542.00"\n="${BOB}", $987.50 `)],
    ['an ID without its zeros', under(`${ANN},1542\n${Number(BOB)},987.5`)],
  ])('reads %s', async (_, file) => expect(await outcomeOf(file)).toEqual(ROWS));

  test.each([
    ['2.5E+11,5', 'Row 2, column "Member ID": A spreadsheet turned this ID into a rounded number'],
    ['250163000000,5', 'A spreadsheet turned this ID into a rounded number'],
    ['25016345112,5', 'Row 2, column "Member ID": A member ID has 12 digits; this has 11.'],
    [`\n\n${ANN},-5`, 'Row 4, column "New monthly benefit": An amount cannot be negative. Found "-5".'],
    [`${ANN},`, 'This cell is empty.'],
    [`${ANN},1.542`, 'The point could mark thousands or cents.'],
    [`${ANN},"1542,50"`, 'Write the cents after a point'],
    [`${ANN},1,542.00`, 'Row 2: Column C has "542.00" and no heading.'],
    [`${ANN},#N/A`, "This is a spreadsheet's error, #N/A"],
    [`${ANN},5\n${BOB},"6\n`, 'Row 3: A quotation mark is not closed'],
    ['', 'The file has headings and no rows.'],
  ])('refuses the row %j', async (row, message) =>
    expect(await outcomeOf(under(row))).toEqual(saying(message)),
  );

  test.each<[string, string | Uint8Array]>([
    ['The file is empty.', ' \n,,\n'],
    ['No row of headings was found. Put "Member ID" and "New monthly benefit" above', `${ANN},5`],
    ['Row 1: The column "New monthly benefit" is missing.', `Member ID,Old benefit\n${ANN},5`],
    ['Row 1, column "Amount": This means the same as "SSA".', `ID,SSA,Amount\n${ANN},5,6`],
    ['Row 2: This row has more cells than there are headings.', `ID,SSA,Note\n${ANN},1,542.00,`],
    ['This is an old Excel file (.xls)', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['This is a web page or XML', '<html><table>'],
    ['This is neither CSV text nor an Excel workbook.', '%PDF-1.7\n\0'],
    ['Line 2 is not UTF-8 text.', Buffer.concat([Buffer.from('é\n'), Buffer.from('é,', 'latin1')])],
  ])('says: %s', async (message, file) => expect(await outcomeOf(file)).toEqual(saying(message)));

  test("reads Excel's code page, and says so", async () => {
    const { rows, notes } = await readTable(
      Buffer.from('Name,Begin\nZoë O\x92Test,3/1/12', 'latin1'),
      VISITS,
    );
    expect([rows[0]?.value.name, ...notes]).toEqual(['Zoë O’Test', ...saying('Windows-1252')]);
  });

  test('reads dates in every usual form', async () => {
    const begins = [
      '3/1/2012',
      '03012012',
      '3012012',
      '2012-03-01',
      '3/1/2012 0:00',
      '3/1/2012 2:30 PM',
      '20120301',
      '1-Mar-12',
      '"March 1, 2012"',
    ];
    const file = `Name,Begin,End\n${begins.map((begin) => `a,${begin},12/31/9999`).join('\n')}`;
    const { rows } = await readTable(strToU8(file), VISITS);
    expect(rows.map(({ value }) => value)).toEqual(
      begins.map(() => ({ name: 'a', begin: '2012-03-01', end: null })),
    );
  });

  test.each([
    ['a,40969,', "This could be Excel's number for a date"],
    ['a,01.03.2012,', 'With points, the day or the month could come first.'],
    ['a,3/1/12,12/31/99', 'This could be the open end'],
    ['a,2012-03-01T23:00:00-05:00,', 'Write a date like'],
    ['a,03/04/2012,12/31/9999\nb,25/03/2012,', '"25/03/2012" has the day before the month'],
    ['a,03042012,\nb,25032012,', '"25032012" has the day before the month'],
  ])('guesses no date in %j', async (rows, message) => {
    const reading = await readTable(strToU8(`Name,Begin,End\n${rows}`), VISITS);
    expect([reading.rows, reading.problems.map((each) => each.message)]).toEqual([[], saying(message)]);
  });

  test('takes one impossible date for a slip, where another shows that the month comes first', async () => {
    const { rows, problems } = await readTable(strToU8('Name,Begin\na,25/03/2012\nb,03/25/2012'), VISITS);
    expect([rows.map(({ row }) => row), problems.map(({ row }) => row)]).toEqual([[3], [2]]);
  });

  test('offers headings that it does not know for matching, and reads them as matched', async () => {
    const file = strToU8('Visits\nWho;Since;Note\nAda;3/1/2012;x');
    expect((await readTable(file, VISITS)).layout).toEqual({
      headings: ['Who', 'Since', 'Note'],
      matching: [undefined, undefined, undefined],
      examples: ['Ada', '3/1/2012', 'x'],
      rowCount: 1,
    });
    const { rows } = await readTable(file, { ...VISITS, otherColumns: 'ignore' }, ['name', 'begin']);
    expect(rows).toEqual([{ row: 3, value: { name: 'Ada', begin: '2012-03-01', end: null } }]);
  });

  test('refuses a misspelt heading, where the format asks for that', async () => {
    const { problems } = await readTable(strToU8('Name,Begin,Edn\na,3/1/12,3/2/12'), VISITS);
    expect(problems).toMatchObject([{ row: 1, column: 'Edn' }]);
  });
});

describe('Excel', () => {
  const withAmount = (cell: string): Uint8Array =>
    withSheetXml(clean, (xml) => xml.replace(/<c r="B2".*?<\/c>/, cell));

  test('reads IDs and amounts that are numbers', async () => {
    expect(await outcomeOf(clean)).toEqual(ROWS);
    expect(await outcomeOf(withAmount('<c r="B2"><f>A1*2</f><v>1542.0000000000002</v></c>'))).toEqual(ROWS);
  });

  test('reads its own dates, on whichever sheet has the headings', async () => {
    const row = ['a', new Date('2012-03-01'), new Date('9999-12-31')];
    const file = await workbookOf([['Read me']], [['Visits'], [], ['Name', 'Begin', 'End'], row]);
    expect(await readTable(file, VISITS)).toMatchObject({
      rows: [{ row: 4, value: { name: 'a', begin: '2012-03-01', end: null } }],
      problems: [],
      notes: ['Only the sheet "Sheet 2" was read.'],
    });
  });

  test.each<[string, () => Uint8Array | Promise<Uint8Array>]>([
    ["This is a spreadsheet's error, #REF!", () => withAmount('<c r="B2" t="e"><f>X</f><v>#REF!</v></c>')],
    ['This formula has no result.', () => withAmount('<c r="B2"><f>1+1</f><v/></c>')],
    ['The sheets "Sheet 1" and "Sheet 2" have the same columns.', () => workbookOf([HEADINGS], [HEADINGS])],
    ['This workbook is damaged or cut short.', () => clean.subarray(0, 900)],
    ['This is not an Excel workbook.', () => zipSync({ 'content.xml': strToU8('<a/>') })],
    ['more than 256 columns', () => withAmount('<c r="XFD2"><v>1</v></c>')],
    ['more than 200,000 rows', () => withAmount('<c r="B1000000"><v>1</v></c>')],
    [
      'more than 10,000,000 cells',
      () => withSheetXml(clean, (xml) => xml.replace('row r="3"', 'row r="2e9"')),
    ],
  ])('says: %s', async (message, file) => expect(await outcomeOf(await file())).toEqual(saying(message)));

  test('refuses an archive that swells, even if it understates its size', async () => {
    const bomb = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(201 * MEGABYTE) }, { level: 1 }));
    expect(await outcomeOf(bomb)).toEqual(saying('unpacks to more than 200 MB'));
    bomb.writeUInt32LE(1000, 22);
    bomb.writeUInt32LE(1000, bomb.lastIndexOf('PK\x01\x02') + 24);
    expect(await outcomeOf(bomb)).toEqual(saying('unpacks to more than 200 MB'));
  }, 60_000);
});

describe('limits', () => {
  test('reads the most rows, and refuses one more', async () => {
    const file = under(Array.from({ length: MOST_ROWS }, (_, index) => `${250e9 + 1 + index},5\n`).join(''));
    expect(await outcomeOf(file + ',\n'.repeat(1000))).toHaveLength(MOST_ROWS);
    expect(await outcomeOf(`${file}${BOB},5`)).toEqual(saying('more than 200,000 rows'));
  }, 60_000);

  test('refuses too many bytes or cells, and stops after 10,000 problems', async () => {
    expect(await outcomeOf(new Uint8Array(MOST_BYTES + 1))).toEqual(saying('larger than 50 MB'));
    expect(await outcomeOf(under(`${','.repeat(10_000_001)}5`))).toEqual(
      saying('more than 10,000,000 cells'),
    );
    const problems = await outcomeOf(under('x,5\n'.repeat(15_000)));
    expect([problems.length, problems[0]]).toEqual([
      10_001,
      ...saying('Reading stopped after 10,000 problems.'),
    ]);
  });
});
