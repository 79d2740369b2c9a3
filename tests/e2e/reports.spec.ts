import { readSheet } from 'read-excel-file/universal';
import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';
import { readPdf } from '../support/pdf.ts';
import { HAVEN } from '../support/people.ts';

const FORMULA = '=1+1 Care';

test('LOC-38: a report is run, sorted, left and come back to, printed and saved', async ({ app, desk }) => {
  await desk.addProvider({ ...HAVEN, 'Provider name': FORMULA, 'NPI or other provider ID': '1154378347' });
  await desk.find('zoe');
  await (await desk.record('Admitted')).save({ Provider: '1154378347', 'Admitted on': '3/2/26' });
  await (await desk.record('Set patient pay')).save({ 'Social Security': '880' });
  await desk.goTo('Reports');
  await inspect(desk.page, 'reports');

  await desk.press('In care with patient pay');
  const rows = desk.rows('In care with patient pay');
  await expect(rows).toHaveText([/^Mockñez.*\$840\.00$/, /^Testerwick.*\$1,460\.00$/]);
  await expect(desk.main).toContainText(
    /Confidential.*RS-O-065.*Never synced.*Total\$2,300\.00.*End of report/,
  );
  await inspect(desk.page, 'report');

  await test.step('a row opens the member, and Back keeps the order', async () => {
    await desk.press('Patient pay');
    await desk.press('Patient pay');
    await expect(rows).toHaveText([/^Testerwick/, /^Mockñez/]);
    await desk.press('Mockñez, Zoë');
    await expect(desk.heading('Zoë Mockñez')).toBeVisible();
    await desk.page.goBack();
    await expect(rows).toHaveText([/^Testerwick/, /^Mockñez/]);
  });

  await test.step('paper and files have that order, and text stays text', async () => {
    const saved = (button: string) => app.savedFile(() => desk.press(button));
    const inOrder = /Testerwick.*Mockñez.*=1\+1 Care.*\$2,300\.00.*End of report/;
    expect(await textOf(await saved('Save PDF'))).toMatch(inOrder);
    // A page goes to the printer as a picture, turned upright.
    const sheets = await readPdf(await app.printed(() => desk.press('Print')));
    expect(sheets).toMatchObject([{ width: 612, height: 792 }]);
    expect((await saved('Save CSV')).toString().split('\r\n')[2]).toMatch(
      /,'=1\+1 Care,2026-03-02,.*,840\.00$/,
    );
    const sheet = await readSheet(new Uint8Array(await saved('Save Excel')).buffer);
    expect(sheet).toContainEqual(
      expect.arrayContaining(['999-100869-010', FORMULA, new Date('2026-03-02'), 840]),
    );
  });

  await test.step('another day, and SSNs only on request', async () => {
    await desk.press('All reports');
    await desk.press('Members by level of care');
    await expect(desk.main).toContainText('Mockñez');
    await expect(desk.main).not.toContainText('728-01-0001');
    const form = desk.form('What to report on');
    await (await form.fill({ 'As of': '3/1/26', 'Show full SSNs': true })).submit();
    await expect(desk.main).toContainText('728-01-0001');
    await expect(desk.main).not.toContainText('Mockñez');
    await inspect(desk.page, 'report-grouped');
  });
});

test("AN-39: the letters of a period are narrowed, and open the member's letters", async ({ app, desk }) => {
  await desk.goTo('Reports');
  await desk.press('Letters not yet mailed');
  await expect(desk.main).toContainText(/as things stand.*There is nothing to report/);
  await desk.press('All reports');
  await desk.press('Letters issued');
  await (await desk.form('What to report on').fill({ From: '1/1/26' })).submit();
  await expect(desk.main).toContainText(/Testerwick.*Mailed.*Letters2/);
  await inspect(desk.page, 'letters-issued');
  await desk.main.getByLabel('Only rows with').fill('0001 obligation');
  await expect(desk.main).toContainText(/only “0001 obligation”.*Letters1/);
  const csv = (await app.savedFile(() => desk.press('Save CSV'))).toString();
  expect(csv.match(/^Sam Sample,|,Sam Sample\r$/gm)).toHaveLength(1);
  await desk.press(/^Testerwick, /);
  await expect(desk.page).toHaveURL(/\/letters$/);
  await desk.page.goBack();
  await expect(desk.main).toContainText('only “0001 obligation”');
});
