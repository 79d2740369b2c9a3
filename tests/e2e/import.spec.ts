import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { test as networkTest } from '../support/network.ts';
import { expect, test } from '../support/office.ts';
import { readPdf } from '../support/pdf.ts';

const AT = '7 Placeholder Lane;Sampleton;VA;24000';
const MEMBERS = `Caseload as of March 1
Medicaid ID;Surname;Forename;DOB;Street;City;State;ZIP;Aid;Begin
3000001014;Importson;Ivo;03011938;${AT};20;1/1/2026
2.5E+11;Roundtree;Rosa;4/2/1931;${AT};20;1/1/2026
999-100204-018;Testerwick;Adaline;5/4/1936;12 Placeholder Lane;Sampleton;VA;24000;20;1/1/2026
`;
const CARE = `Member ID,LOC,Admitted,Discharged,NPI
003-000001-014,1,1/5/2026,12/31/9999,1000000004
250163451111,1,2/1/2026,,1000000004
`;

test('LOC-46: a faulty file is matched, corrected, imported and reported on, offline', async ({
  app,
  desk,
}) => {
  const verdict = desk.main.getByRole('status');
  const open = (name: string, text: string): Promise<void> =>
    desk.openFile(/^Open (the|another) file$/, { name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await desk.goTo('Reports');
  await desk.press('Import and export');
  await desk.main.getByLabel('The file holds').selectOption('Members');
  await inspect(desk.page, 'import');

  await open('members.csv', MEMBERS);
  await expect(desk.main.getByRole('alert')).toContainText('The column "First name" is missing');
  await inspect(desk.page, 'import-columns');
  await desk.main.getByLabel('What Forename holds').selectOption('First name (required)');
  await desk.press('Read with these columns');
  await expect(verdict).toHaveText(/1 row is ready to load. 1 row adds nothing.*1 row has an error/);
  await expect(desk.rows('Import problems')).toHaveText([/^42.5E\+11Medicaid ID2.5E\+11.*digits are lost/]);
  await expect(desk.rows('Sound rows').first()).toContainText('003-000001-014ImportsonIvo03/01/1938020');
  await inspect(desk.page, 'import-preview');
  await desk.press('Import 1 row');
  await expect(verdict).toContainText('1 row was imported');
  await inspect(desk.page, 'import-done');
  expect(await textOf(await app.savedFile(() => desk.press('Save PDF')))).toMatch(/Medicaid ID.*Rejected 1/);

  await test.step('the rejected row is still rejected as saved, and loads once corrected', async () => {
    const buffer = await app.savedFile(() => desk.press('Save the rows to correct'));
    await desk.openFile('Open another file', { name: 'again.xlsx', mimeType: 'application/zip', buffer });
    await expect(desk.rows('Import problems')).toHaveText([/^22.5E\+11Member ID/]);
    await open('members.csv', MEMBERS.replace('2.5E+11', '250163451111').replace('Forename', 'First'));
    await desk.press('Import 1 row');
    await expect(verdict).toHaveText('1 row was imported. 2 rows add nothing to what is on file.');
  });

  await desk.main.getByLabel('The file holds').selectOption('Levels of care');
  await open('care.csv', CARE);
  await desk.press('Import 2 rows');
  await expect(verdict).toHaveText('2 rows were imported.');

  await desk.main.getByLabel('The file holds').selectOption('Cost-of-living file');
  await open('cola.csv', 'ID,Benefit\n999100204018,1545\n');
  await desk.press('Go on to the mass change');
  await expect(desk.main).toContainText('The file has 1 new benefit');

  await desk.goTo('Reports');
  await desk.press('Members by provider');
  await expect(desk.rows('Members by provider').filter({ hasText: 'Roundtree' })).toHaveCount(1);
  // The printer gets pictures of the PDF's pages.
  const pages = await readPdf(await app.savedFile(() => desk.press('Save PDF')));
  expect(pages.map(({ text }) => text).join()).toMatch(/Importson.*Roundtree/);
  expect(await readPdf(await app.printed(() => desk.press('Print')))).toHaveLength(pages.length);

  await desk.goTo('Reports');
  await desk.press('Import and export');
  await desk.openTab('Export');
  expect(String(await app.savedFile(() => desk.press('Save CSV: Members')))).toContain(
    '250-163451-111,Roundtree,Rosa',
  );
  await inspect(desk.page, 'export');
  await desk.goTo('Letters');
  await expect(desk.main).toContainText('No letter is waiting');
});

networkTest('headquarters loads members into an office', async ({ headquarters, newStation }) => {
  const [office, staff] = [await newStation('Front desk'), await newStation('State office')];
  await office.found(await headquarters.code('--new-office', 'Example County'));
  await staff.found(await headquarters.code('--office', 'headquarters'), {
    'Office name': 'Example State Agency',
  });
  await staff.goTo('Import');
  await staff.main.getByLabel('The file holds').selectOption('Members');
  await expect(staff.control('Open the file')).toBeDisabled();
  await staff.main.getByLabel('Load it into').selectOption({ index: 1 });
  const buffer = Buffer.from(MEMBERS.replace('Forename', 'First'));
  await staff.openFile('Open the file', { name: 'members.csv', mimeType: 'text/csv', buffer });
  await staff.press('Import 2 rows');
  await expect(staff.main.getByRole('status')).toContainText('2 rows were imported');
  await inspect(staff.page, 'hq-import');
  await office.sync();
  await office.goTo('Members');
  await expect(office.rows('Members')).toHaveText([/^Importson/, /^Testerwick/]);
});
