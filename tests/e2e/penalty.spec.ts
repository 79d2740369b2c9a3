import { expectAccessible } from '../support/accessibility.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';

test('POL-55 to POL-60: a gift stops payment after a warning, an appeal keeps it going, and a return erases it', async ({
  desk,
  mailroom,
}) => {
  await expect(desk.page.getByRole('link', { name: 'Penalty', exact: true })).toBeHidden();
  const form = await (await desk.record('Assets transferred')).fill({
    'Applied for Medicaid on': '1/5/26',
    'Transferred on': '1/20/26',
    'What, and to whom': 'Savings, to a nephew',
    'Market value': '60,000',
  });
  await expect(desk.panel('Worksheet')).toContainText(/Whole months.*8.*Further days.*5.*10\/05\/2026/);
  await expect(desk.panel('What will happen')).toContainText('Payment for care stops on April 1, 2026');
  await expectAccessible(desk.page);
  await form.save();
  await expect(desk.page.getByRole('list', { name: 'Penalty' })).toContainText('04/01/2026 – 10/05/2026');
  await expectAccessible(desk.page);

  await desk.press('Record the referral');
  await desk.form('The penalty was referred').save({ 'How and when it was done': 'By fax today.' });
  await desk.openTab('Letters');
  await mailroom.choose('Penalty Notice');
  expect(await textOf(await mailroom.save())).toContain('from April 1, 2026 through October 5, 2026');
  await mailroom.markMailed();

  await (await desk.record('Appealed')).save();
  await desk.press('Continue payment for care');
  await desk.form('Continue payment for care').save();
  await desk.openTab('Penalty');
  await expect(desk.main).toContainText('Paid while the appeal is pending04/01/2026 – 10/05/2026');
  await desk.press('Assets returned');
  await desk.form('Assets returned').save({ 'Returned on': '3/10/26', 'All of it came back': true });
  await expect(desk.panel('Penalty 1: no days')).toBeVisible();
  await desk.openTab('Patient pay');
  await expect(desk.rows('Patient pay segments')).toHaveText([/01\/05\/2026 – ongoing.*\$1,460\.00/]);
});
