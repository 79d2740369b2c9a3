import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { test } from '../support/network.ts';
import { ADA, OFFICE } from '../support/people.ts';

const IN_KANAWHA = { 'County or city': 'kanawha' };
const CASH = 'WV WORKS cash assistance';

test('CW-1, CW-3, CW-64 to CW-66: a West Virginia office gets its calendar and a late transmittal', async ({
  headquarters,
  newStation,
}) => {
  const staff = await newStation('State office');
  await staff.enterCode(await headquarters.code('--office', 'headquarters'));
  const setUp = await staff.form('Set up this office').fill({ ...OFFICE, ...IN_KANAWHA });
  await expect(setUp.field('State')).toHaveValue('WV');
  await setUp.unfold('Programs');
  await setUp.fill({ [CASH]: true });
  await inspect(staff.page, 'set-up-programs');
  await setUp.save();
  await staff.keepRecoveryKey();

  const office = await newStation('Front desk');
  await office.found(await headquarters.code('--new-office', 'Example'), IN_KANAWHA);
  await test.step('the office has nothing of long-term care', async () => {
    await expect(office.rail).toContainText('Manual');
    await expect(office.rail).not.toContainText('Providers');
    const { 'Aid category': _, 'Eligible from': __, ...particulars } = ADA;
    const form = await office.startMember();
    await expect(form.field('State')).toHaveValue('WV');
    await form.save(particulars);
    await (await office.record('Applied for benefits')).save({ 'Signed on': '3/5/26' });
    await expect(office.main).not.toContainText(/patient pay|level of care/i);
    await inspect(office.page, 'member-without-care');
  });

  await test.step('deadlines, a holiday and a cutoff', async () => {
    await staff.goTo('Standards', 'Deadlines');
    await staff.press("Days to report a child's long absence");
    await expect(staff.rows('Figures by date')).toHaveCount(2);
    await inspect(staff.page, 'deadlines');
    await staff.openTab('Holidays and cutoffs');
    await staff.press('Add a holiday');
    const why = 'Why, and on whose word';
    await staff.form('Add a holiday').save({ 'Observed on': '12/24/26', [why]: 'Christmas Eve, made up' });
    await staff.press('Take away October 12, 2026');
    await staff.form('Take away the holiday of October 12, 2026').save({ [why]: 'Made-up order 2' });
    await staff.press('Publish the cutoff of April 2026');
    await staff
      .form('Publish a cutoff')
      .save({ 'Cutoff day': '4/21/26', 'Where it is published': 'Made up' });
    await expect(staff.rows('Cutoffs').nth(3)).toContainText('Tue, Apr 21, 2026 Published');
    await inspect(staff.page, 'calendar');
  });

  await test.step('a transmittal that reaches back', async () => {
    await staff.goTo('Manual');
    await staff.press('Publish a transmittal');
    const form = await staff.form('Publish a transmittal').fill({ Summary: 'A made-up change.' });
    await form.press('Add pages to insert');
    await form.fill({ Pages: '73-74', Chapter: '1', Dated: '5/26', 'Text (optional)': 'Use form BFA-2.' });
    await form.press('Add rule or standard');
    await form.fill({ 'Rule or standard': 'Days to decide an application', Value: '33', From: '3/1/26' });
    await form.press('Add form');
    await form.fill({ Form: 'DFA-2: Application', 'New name': 'BFA-2', From: '5/1/26' }, 'Change of form 1');
    await form.confirmWarnings();
    await inspect(staff.page, 'transmittal-form');
    await form.save();
    await expect(staff.rows('Transmittals').first()).toContainText('Change 54 More starts 05/01/2026');
    await inspect(staff.page, 'transmittals');
    await staff.sync();
  });

  await test.step('the office reads it all offline, and reviews its application', async () => {
    await office.sync();
    office.line.fault = 'down';
    await office.goTo('Settings', 'Standards');
    await expect(office.main).not.toContainText('Utility standard');
    await inspect(office.page, 'standards-of-cases');
    await office.press('Holidays');
    await expect(office.panel('Holidays')).toContainText(/Columbus Day Taken away.*Christmas Eve, made up/);
    await office.goTo('Manual', 'As of a date');
    await expect(office.rows('Forms').first()).toContainText(/^DFA-2/);
    await office.main.getByLabel('As of', { exact: true }).fill('5/1/26');
    await expect(office.rows('Forms').first()).toContainText(/^BFA-2/);
    await expect(office.panel('Pages')).toContainText('73, 74Use form BFA-2.');
    await inspect(office.page, 'manual-as-of');
    await office.openTab('Decisions to review');
    await expect(office.rows('Decisions to review')).toHaveText([
      /was 30, giving April 4, 2026.*33, giving April 7/,
    ]);
    await inspect(office.page, 'decisions-to-review');
    await office.rows('Decisions to review').getByRole('link').click();
    await office.press('Record the review');
    await office.form('Record the review').save({ 'What you found and did': 'Still in time.' });
    await expect(office.control('Record the review')).toBeHidden();
    await office.sync();
  });

  await test.step('dropping the program is not unnoticed', async () => {
    await office.goTo('Settings', 'Office');
    await office.press('Edit the office');
    const form = await office
      .form('Edit the office')
      .fill({ 'Long-term care and patient pay': true, 'West Virginia Medicaid': false });
    await expect(form.element).toContainText('1 member has records of cases');
    await form.confirmWarnings();
    await inspect(office.page, 'dropping-a-program');
    await form.save();
    await office.goTo('Today');
    await expect(office.rows('Tasks').filter({ hasText: 'Records out of sight' })).toHaveCount(1);
  });
});
