import { readSheet } from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { type PdfPage, readPdf } from '../../tests/support/pdf';
import { countInWords, findTotals, groupsOf, inOrder } from './groups';
import type { Report } from './report';
import { reportFile } from './report-file';
import { groupedReport, sampleReport } from './reports.fixture';

const pagesOf = async (report: Report): Promise<PdfPage[]> => readPdf(await reportFile(report, 'pdf'));
const textOf = (page?: PdfPage): string => page?.items.map(({ text }) => text).join(' ') ?? '';

test('totals the columns that ask for it', () => {
  expect(findTotals(sampleReport(4))).toEqual(['Total', null, null, 400_600, 11_050]);
  expect(findTotals(sampleReport(0))).toBeUndefined();
});

test.each([
  ['names, as a directory does', 0, false, '1320'],
  ['amounts, by value', 4, false, '3012'],
  ['downward', 3, true, '3210'],
  ['empty cells last', 2, false, '0231'],
  ['empty cells last, downward too', 2, true, '0231'],
])('sorts %s', (_, column, isDescending, expected) => {
  const { rows } = inOrder(sampleReport(4), { column, isDescending });
  expect(rows.map(({ memberId }) => memberId?.at(-1)).join('')).toBe(expected);
});

test('LOC-38: a PDF has every row once, headings on each page, and the totals at the end', async () => {
  const pages = (await pagesOf(sampleReport(120))).map(textOf);
  expect(pages.join(' ').match(/000-\d{6}-001/g)).toEqual(
    sampleReport(120).rows.map(({ cells }) => cells[1]),
  );
  for (const [index, page] of pages.entries()) {
    expect(page).toContain('Member Member ID From Old amount Change');
    expect(page).toContain(
      `from January 2027 · RS-O-070A · Run 12/10/2026 9:41 AM Confidential Page ${index + 1} of ${pages.length}`,
    );
    expect(page.includes('End of report')).toBe(index === pages.length - 1);
  }
  expect(pages[0]).toContain('O’Test, Zoë 000-000003-001 01/01/2027 $1,003.00 −$12.50');
  expect(pages.at(-1)).toContain('Total $127,140.00 $3,315.00 In all: 120 members.');
});

test('a wide PDF turns sideways, and keeps long text on the page (PDF-4)', async () => {
  const [page] = await pagesOf(sampleReport(2, `${'W'.repeat(200)} and more`));
  expect([page?.width, page?.height]).toEqual([792, 612]);
  expect(Math.max(...(page?.items ?? []).map(({ right }) => right))).toBeLessThanOrEqual(757);
  expect(textOf(page).match(/W/g)).toHaveLength(401);
});

test('a PDF says when it has no rows, or cannot print a character (PDF-2, PDF-5)', async () => {
  expect(textOf((await pagesOf(sampleReport(0)))[0])).toContain('There is nothing to report.');
  expect(textOf((await pagesOf(sampleReport(1, 'Kim 김')))[0])).toMatch(/Kim \(\?\).*cannot be printed/);
});

test('a report too long for a PDF is refused (PDF-6)', async () => {
  await expect(reportFile(sampleReport(10_001), 'pdf')).rejects.toThrow('Save it for Excel.');
});

test('CSV has the rows alone, and Excel the title and totals too', async () => {
  const report = sampleReport(1, '=A1');
  expect(new TextDecoder().decode(await reportFile(report, 'csv'))).toBe(
    `Member,Member ID,From,Old amount,Change,Why\r\n"Sample, Ann",000-000000-001,2027-01-01,1000.00,41.00,'=A1\r\n`,
  );
  const sheet = await readSheet(new Uint8Array(await reportFile(report, 'xlsx')).buffer);
  expect(sheet[0]?.[0]).toBe('Patient pay recalculated');
  expect(sheet[1]?.[0]).toMatch(/RS-O-070A.*Confidential$/);
  expect(sheet.at(-1)?.[0]).toBe('End of report');
  expect(sheet.slice(3, 5)).toEqual([
    ['Sample, Ann', '000-000000-001', new Date('2027-01-01'), 1000, 41, '=A1'],
    ['Total', null, null, 1000, 41, null],
  ]);
});

test('each group has its count and subtotals, and keeps its rows when they are sorted', () => {
  const groups = groupsOf(inOrder(groupedReport, { column: 1, isDescending: true }));
  expect(
    groups.map(({ name, rows, subtotals }) => [
      name,
      countInWords(rows),
      rows.map(({ cells }) => cells[1]),
      subtotals,
    ]),
  ).toEqual([
    ['=Haven', '1 member, 2 rows', [200, 100], ['Subtotal', 300]],
    ['Manor', '1 member', [900], ['Subtotal', 900]],
    ['No provider', '1 member', [null], ['Subtotal', null]],
  ]);
});

test('a PDF draws groups, sections, counts, notes and a warning', async () => {
  const text = textOf((await pagesOf(groupedReport))[0]).replace(/\s+/g, ' ');
  expect(text).toContain(
    [
      'Covers Example County. One record is left out.',
      '=Haven · 1 member, 2 rows Member Amount Ann $1.00 Ann $2.00 Subtotal $3.00',
      'Manor · 1 member Member Amount Bea $9.00 Subtotal $9.00',
      'No provider · 1 member Member Amount Cal Subtotal Total $12.00 In all: 3 members, 4 rows.',
      'Others Member Code Dee 020 In all: 1 row. Empty None. Read 1,234 A note.',
    ].join(' '),
  );
});

test('a report that names no member is not marked confidential', async () => {
  expect(textOf((await pagesOf({ ...groupedReport, isAnonymous: true }))[0])).not.toContain('Confidential');
});

test('in a file a group and a section are columns, and text stays text', async () => {
  const lines = new TextDecoder().decode(await reportFile(groupedReport, 'csv')).split('\r\n');
  expect(lines).toEqual([
    'Section,Provider,Member,Amount,Code',
    "Grouped,'=Haven,Ann,1.00,",
    "Grouped,'=Haven,Ann,2.00,",
    'Grouped,Manor,Bea,9.00,',
    'Grouped,No provider,Cal,,',
    'Others,,Dee,,020',
    '',
  ]);
  const sheet = await readSheet(new Uint8Array(await reportFile(groupedReport, 'xlsx')).buffer);
  expect(sheet).toContainEqual(['Grouped', '=Haven', 'Ann', 1, null]);
  expect(sheet).toContainEqual(['Grouped', null, 'Total', 12, null]);
  expect(sheet).toContainEqual(['Others', null, 'Dee', null, '020']);
  expect(sheet.map(([first]) => first)).toEqual(
    expect.arrayContaining(['One record is left out.', 'Read: 1234']),
  );
});

test('a report of counts alone has them as its rows', async () => {
  const counts = { ...groupedReport, columns: [], rows: [], sections: [] };
  expect(new TextDecoder().decode(await reportFile(counts, 'csv'))).toBe('Counted,Count\r\nRead,1234\r\n');
  expect(textOf((await pagesOf(counts))[0])).toMatch(/left out\. Read\s+1,234/);
});
