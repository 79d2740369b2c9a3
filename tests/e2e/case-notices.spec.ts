import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';

const SDX = [
  'SSN,Last name,First name,DOB,Address,City,State,ZIP,List date,Pay CD,MEDEFFDT',
  '728-01-0044,Samplewright,Dee,5/4/1996,1 Mock Road,Sampleton,WV,25000,3/9/2026,C01,12/25',
].join('\n');
const NOTE = 'Call me if you change your mind.';

test('AN-31 to AN-35, CW-37: offline, a closure is edited, held too long, moved, released and printed', async ({
  desk,
  mailroom,
}) => {
  await desk.page.context().setOffline(true);
  await desk.usePrograms('West Virginia Medicaid');
  await desk.goTo('Reports');
  await desk.press('Import and export');
  await desk.main.getByLabel('The file holds').selectOption("Social Security's SSI list (SDX)");
  await desk.openFile('Open the file', { name: 'sdx.csv', mimeType: 'text/csv', buffer: Buffer.from(SDX) });
  await desk.press('Import 1 row');
  await expect(desk.main.getByRole('status')).toContainText('1 row was imported');
  await desk.find('Samplewright');
  await desk.openTab('Case');
  await desk.openTab('Notices');
  await mailroom.preview.getByText('What it is made of').click();
  await expect(mailroom.preview).toContainText('Dee Samplewright (member)');
  await inspect(desk.page, 'notices-tab');
  await desk.press('Written by hand…');
  await inspect(desk.page, 'notice-by-hand');
  await desk.form('Record a notice written by hand').save({ 'Where its copy is kept': 'The paper file' });
  await expect(desk.rows('Written by hand')).toHaveText([/03\/10\/2026/]);

  await desk.openTab('Changes');
  await desk.press('Close coverage');
  await desk.form('Close coverage').save({ Reason: 'The client asked' });
  await desk.openTab('Notices');
  await desk.press('Edit…');
  const edit = await desk.form('Edit the notice').fill({ 'Added paragraph': NOTE });
  await inspect(desk.page, 'notice-edit');
  await edit.save();
  await desk.press('Hold…');
  const hold = await desk.form('Hold the notice').fill({ 'Why it must wait': 'She may stay on.' });
  await expect(hold.element).toContainText('If it is still held after March 18, 2026');
  await hold.confirmWarnings();
  await inspect(desk.page, 'notice-hold');
  await hold.save();
  await expect(desk.rows('Notices')).toHaveText([/She may stay on.*Held/]);
  await expect(desk.control('Print')).toBeHidden();

  await desk.comeBackOn('2026-03-19');
  await desk.goTo('Cases', 'Notices');
  await desk.main.getByText('Held (1)').click();
  await mailroom.preview.getByText('Text', { exact: true }).click();
  await expect(mailroom.preview).toContainText('ends on April 30, 2026');
  await inspect(desk.page, 'notices-held');
  await desk.press('Lift the hold');
  await desk.main.getByText('Pending (1)').click();
  await desk.press('Release for printing');
  await desk.main.getByText('Released (1)').click();
  await expect(desk.rows('Notices')).toHaveText([/Issued, not printed/]);
  const text = await textOf(await mailroom.save());
  expect(text).toMatch(/March 19, 2026.*ends on April 30, 2026.*Appeal by April 30, 2026 to keep/s);
  expect(text).toContain(NOTE);
  expect(text).toMatch(/Letter 1 · [\dA-F]{4}-[\dA-F]{4}/);
  await mailroom.markMailed();
  await expect(desk.main).toContainText('Released (0)');
});
