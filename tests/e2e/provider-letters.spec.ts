import { inspect } from '../support/inspect.ts';
import { expectMarkedCopy, textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';

test('LOC-33: a month-end packet is prepared, mailed, chased and returned', async ({ desk, mailroom }) => {
  const reminders = desk.main.getByRole('row').filter({ hasText: /list of residents|has not come back/ });
  await desk.goTo('Today');
  await reminders.getByRole('link', { name: 'February 2026' }).click();
  await desk.press('Prepare the packets');
  await expect(desk.rows('Packets')).toHaveText([/Sample Manor.*1.*To print/]);
  await inspect(desk.page, 'packets');

  await desk.press('Open the letters');
  await mailroom.choose('AS-O-317 month-end packet');
  const first = await mailroom.save();
  expect(await textOf(first)).toMatch(/return it by March 15, 2026.*Testerwick, Adaline.*\$1,460\.00/);
  await mailroom.markMailed();

  await desk.comeBackOn('2026-03-16');
  await desk.goTo('Today');
  await expect(reminders).toHaveText([/The packet for February 2026 has not come back/]);
  await reminders.getByRole('link').first().click();
  await expectMarkedCopy(await mailroom.save(), first);
  await expect(desk.rows('History').last()).toContainText('February 2026: 1 resident');
  await inspect(desk.page, 'packet');
  await mailroom.preview.getByText('Text', { exact: true }).click();
  await expect(mailroom.preview.getByRole('rowheader')).toContainText('Testerwick, Adaline');
  await inspect(desk.page, 'packet-text');

  await desk.press('Record the return');
  await desk
    .form('Record the return')
    .save({ 'Returned on': '3/16/26', 'Tracking comment (optional)': 'By fax.' });
  await desk.goTo('Providers');
  await desk.press(/^Sample Manor/);
  await expect(desk.rows('Packets')).toHaveText([/February 2026.*Returned 03\/16\/2026.*By fax\./]);
  await inspect(desk.page, 'provider-packets');
  await desk.goTo('Today');
  await expect(reminders).toHaveCount(0);

  await desk.goTo('Reports');
  await desk.press('Month-end packets sent and returned');
  await expect(desk.main).toContainText(/Sample Manor.*03\/16\/2026.*By fax\./);
  await inspect(desk.page, 'packets-report');
  await desk.goTo('Reports');
  await desk.press('Nursing home residents at month end');
  await expect(desk.main).toContainText(/Testerwick, Adaline.*\$1,460\.00/);
  await inspect(desk.page, 'residents-report');
});

test('LOC-32: a member on a waiver joins an MCO, and both providers are told', async ({ desk, mailroom }) => {
  await desk.find('Mockñez');
  await (await desk.record('Admitted')).save({
    'Level of care': 'CCC Plus waiver, elderly or disabled (9)',
    'Admitted on': '2/2/26',
  });
  const joining = await desk.record('Joined a managed care plan');
  await joining.save({ 'Name of the plan or doctor': 'Sample Health Plan', 'Enrolled from': '3/1/26' });
  await desk.press('Add a prior authorization');
  const authorization = desk.form('Prior authorization for a waiver');
  await authorization.fill({ 'Servicing provider': 'haven', 'Referring provider (optional)': 'manor' });
  await authorization.field('Authorized from').focus();
  await expect(desk.panel('What will happen')).toContainText(
    /Enrollment, for Mock Haven.*Enrollment, for Sample Manor/,
  );
  await inspect(desk.page, 'prior-authorization');
  await authorization.save();

  await desk.openTab('Letters');
  expect(await textOf(await mailroom.save('Save all as one PDF'))).toMatch(
    /servicing provider.*referring provider/,
  );
  await mailroom.markMailed();
  await desk.openTab('Managed care');
  await expect(desk.rows('Providers to tell')).toHaveText([/Told by letter/, /Told by letter/]);
  await inspect(desk.page, 'managed-care');
});
