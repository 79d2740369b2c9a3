import { readSheet } from 'read-excel-file/universal';
import { expect, test } from 'vitest';
import { type PdfPage, readPdf } from '../../tests/support/pdf';
import { findTotals, inOrder, type Report } from './report';
import { reportFile } from './report-file';
import { sampleReport } from './reports.fixture';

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

test('a PDF has every row once, headings on each page, and the totals at the end', async () => {
  const pages = (await pagesOf(sampleReport(120))).map(textOf);
  expect(pages.join(' ').match(/000-\d{6}-001/g)).toEqual(
    sampleReport(120).rows.map(({ cells }) => cells[1]),
  );
  for (const [index, page] of pages.entries()) {
    expect(page).toContain('Member Member ID From Old amount Change');
    expect(page).toContain(`RS-O-070A · 12/10/2026 · 120 rows Page ${index + 1} of ${pages.length}`);
  }
  expect(pages[0]).toContain('O’Test, Zoë 000-000003-001 01/01/2027 $1,003.00 −$12.50');
  expect(pages.at(-1)).toContain('Total $127,140.00 $3,315.00');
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
  expect(sheet.slice(-2)).toEqual([
    ['Sample, Ann', '000-000000-001', new Date('2027-01-01'), 1000, 41, '=A1'],
    ['Total', null, null, 1000, 41, null],
  ]);
});
