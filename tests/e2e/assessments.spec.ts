import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { test as online } from '../support/network.ts';
import { expect, test } from '../support/office.ts';
import { addressOn } from '../support/people.ts';

test('LOC-2, LOC-20, LOC-31: a person without an ID is screened, pended, written to, approved and given an ID', async ({
  app,
  desk,
  mailroom,
}) => {
  const { page } = desk;
  const person = await (await desk.startMember()).fill({
    'First name': 'Otto',
    'Last name': 'Standin',
    'Was screened, and has no ID yet': true,
    'Birth date': '2/3/39',
    ...addressOn('7 Placeholder Lane'),
    'Eligibility has been decided': false,
  });
  await expect(person.field('Member ID')).toHaveValue(/^Provisional \w{8}$/);
  await inspect(page, 'member-provisional');
  await person.save();

  const form = await (await desk.record('Add an assessment')).fill({
    'Assessment date': '3/2/26',
    Source: 'PSAC · Screening by a hospital',
    'Level I screener': 'haven',
    'Number of medicines': '4',
    'MMSE score (optional)': '42',
  });
  for (const button of await form.element.getByRole('button', { name: 'Answer the rest with No' }).all())
    await button.click();
  for (const list of await form.element.locator('select').all())
    if ((await list.inputValue()) === '') await list.selectOption({ index: 1 });
  await form.fill({ Bathing: '', 'Medicaid authorization': '1 · Nursing facility' });
  await expect(desk.panel('When you save').getByRole('listitem')).toHaveText([/^Bathing/, /^MMSE score/]);
  await inspect(page, 'assessment-form');
  await form.confirmWarnings();
  await form.save();
  await expect(desk.rows('Assessments')).toHaveText([/03\/02\/2026.*Nursing facility \(1\)Pended/]);
  await inspect(page, 'assessments');

  await desk.openTab('Letters');
  await mailroom.choose('AS-O-111');
  expect(await textOf(await mailroom.save())).toMatch(
    /MOCK HAVEN.*Provisional.*1\. Bathing.*\*\* MMSE score 42/,
  );
  await mailroom.markMailed();

  await desk.goTo('Today');
  await expect(desk.main).toContainText('It went back to its screener on March 10, 2026.');
  await desk.find('Standin');
  await desk.press('Correct the assessment');
  await page.getByLabel('** Bathing').selectOption('3');
  await page.getByLabel('** MMSE score').fill('24');
  await expect(desk.panel('When you save')).toContainText('The assessment is approved.');
  await desk.press('Save');
  await expect(desk.rows('Assessments')).toHaveText([/Approved/]);

  await desk.press('Printout');
  expect(await textOf(await app.savedFile(() => desk.press('Save PDF')))).toContain(
    'Bathing Hands-on help (3)',
  );
  await inspect(page, 'assessment-printout');
  await desk.press('Back to the assessments');

  await desk.press('Delete');
  await page.getByLabel('Why').fill('Entered for the wrong person.');
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(desk.rows('Assessments')).toHaveText([/Deleted/]);
  await desk.press('Restore');
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(desk.rows('Assessments')).toHaveText([/Approved/]);

  await desk.press('Enter the member ID');
  await desk.form('Enter the member ID').save({ 'Member ID': '975-000001-016' });
  await expect(desk.main).toContainText('975-000001-016');
  await expect(desk.control('Enter the member ID')).toBeHidden();
  await desk.openTab('History');
  await expect(desk.main).toContainText('items to correct: 2 → 0; status: pended → approved');

  await desk.goTo('Reports');
  await desk.press('Changes to assessments');
  await expect(desk.main.getByRole('row', { name: /Standin.*Changed.*MMSE score.*42.*24/ })).toBeVisible();
  await inspect(page, 'assessment-changes');
});

test("LOC-21, LOC-44: a vendor's file is loaded and answered", async ({ app, desk }) => {
  await desk.goTo('Reports');
  await desk.press('Import and export');
  await desk.main.getByLabel('The file holds').selectOption('Electronic assessments');
  const template = String(await app.savedFile(() => desk.press('Save CSV template')));
  const [headings, example] = template.trim().split('\r\n');
  const sound = example.replace('000-000000-019', '').replace('199-999-9992', '1000000004');
  const faulty = sound.replace('Ada', 'Ida').replace(',1,2026-01-02,PSAC', ',2,2026-01-02,ZZ');
  const open = (row: string): Promise<void> =>
    desk.openFile(/^Open (the|another) file$/, {
      name: 'vendor.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(`${headings}\n${row}`),
    });
  await open(faulty);
  await expect(desk.rows('Import problems')).toHaveText([/"ZZ" is not in use/]);
  await desk.press('Record the responses');
  await expect(desk.main.getByRole('status')).toContainText('1 row was left out');
  await open(sound);
  await expect(desk.rows('Import problems')).toHaveText([/Provisional.*person was added/]);
  await inspect(desk.page, 'assessment-intake');
  await desk.press('Import 1 row');
  await expect(desk.main.getByRole('status')).toContainText('1 row was imported');

  await desk.goTo('Reports');
  await desk.press('Responses to electronic assessments');
  await expect(desk.main).toContainText(/Example, AdaProvisional.*Approved.*Example, Ida.*Denied/);
  await inspect(desk.page, 'assessment-responses');
});

online('LOC-17: headquarters adds an answer', async ({ headquarters, newStation }) => {
  const staff = await newStation('State office');
  await staff.found(await headquarters.code('--office', 'headquarters'), {
    'Office name': 'Example State Agency',
    'Your name': 'Hana Headworth',
  });
  await expect(staff.main).toContainText('No county office has connected yet');
  await staff.goTo('Answer lists');
  await staff.press('Add an answer');
  const form = await staff
    .form('Medicaid authorization: add an answer')
    .fill({ Code: '16', Meaning: 'Trial waiver' });
  await form.element.getByRole('checkbox').first().check();
  await inspect(staff.page, 'answer-form');
  await form.press('Publish');
  await expect(staff.rows('Answers').last()).toHaveText(/^16Trial waiver 1/);
  await inspect(staff.page, 'answers');
});
