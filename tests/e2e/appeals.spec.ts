import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';

const MONTHS = 'Amounts by month';

test('POL-64, POL-66: an increase is appealed in time, held off, and changed by the hearing', async ({
  desk,
  mailroom,
}) => {
  await (await desk.record('Income changed')).save({ 'Social Security': '1800' });
  await mailroom.mailNotice();

  const filing = await desk.record('Appealed');
  await expect(desk.panel('What will happen')).toContainText(
    /Filed in time\. The last day to appeal is April 14, 2026.*the earlier amount can continue/,
  );
  await inspect(desk.page, 'appeal-filing');
  await filing.save();
  await desk.press('Continue the earlier amount');
  await expect(desk.rows(MONTHS).last()).toHaveText(/From April 2026.*\$1,760\.00.*\$1,460\.00/);
  await desk.form('Continue the earlier amount').save();
  expect(await mailroom.mailNotice()).toMatch(/\$1,460\.00.*Held off during your appeal/);

  await desk.comeBackOn('2026-06-09');
  await desk.goTo('Today');
  await expect(desk.rows('Tasks').filter({ hasText: 'Testerwick' })).toContainText('had until June 8, 2026');
  await desk.press('Testerwick, Adaline');
  await expect(desk.panel('Appeal of letter 3')).toContainText('Held off so far$900.00');
  await inspect(desk.page, 'appeals');

  await desk.press('Record the outcome');
  const outcome = await desk.form('Record the outcome').fill({ Outcome: 'Reversed: the notice was wrong' });
  await expect(outcome.field('Social Security')).toHaveValue('1,500.00');
  await outcome.fill({ Outcome: 'Changed: partly right, partly wrong', 'Social Security': '1600' });
  await expect(desk.panel('What will happen')).toContainText('$300.00 was held off and may be recovered');
  await inspect(desk.page, 'appeal-outcome');
  await outcome.save();
  expect(await mailroom.mailNotice()).toMatch(/\$1,560\.00.*July 1, 2026.*Your appeal was decided/);

  await desk.press('Record what was done');
  await desk.form('Record what was done').save({ 'What was done, and when': 'Referred for recovery today.' });
  await expect(desk.control('Record what was done')).toBeHidden();
});
