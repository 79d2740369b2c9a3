import { expect } from '@playwright/test';
import type { Form } from '../support/form.ts';
import { inspect } from '../support/inspect.ts';
import { type Station, test } from '../support/network.ts';
import { ZOE } from '../support/people.ts';

const WORKS = 'WV WORKS cash assistance';

async function choose(station: Station, menu: string | RegExp, item: string): Promise<Form> {
  await station.press(menu);
  await station.page.getByRole('menuitem', { name: item, exact: true }).click();
  return station.form(item);
}

async function openCash(station: Station): Promise<void> {
  await station.find('Specimen');
  await station.openTab('Case');
  await station.openTab('Cash');
}

test('CW-4, CW-54, CW-57, CW-63: a benefit is approved offline, deposited, reissued, and paid under a published limit', async ({
  headquarters,
  newStation,
}) => {
  const staff = await newStation('State office');
  const entries = { 'Office name': 'Example State Agency', 'Your name': 'Hana Headworth' };
  await staff.found(await headquarters.code('--office', 'headquarters'), entries);
  await staff.usePrograms(WORKS);
  await staff.goTo('Cash tables');
  await staff.press('Add an expense');
  await staff.form('Publish a support limit').save({ Expense: 'Tools', 'Most in a fiscal year': '150' });
  await inspect(staff.page, 'cash-tables');
  await staff.goTo('Standards', 'Holidays and cutoffs');
  await staff.main.getByLabel('State').selectOption('WV');
  await staff.press('Publish the cutoff of March 2026');
  await staff.form('Publish a cutoff').save({ 'Cutoff day': '3/12/26', 'Where it is published': 'Made up' });
  await staff.sync();

  const desk = await newStation('Front desk');
  await desk.found(await headquarters.code('--new-office', 'Example'));
  await desk.usePrograms(WORKS);
  const { 'Aid category': _, 'Eligible from': __, ...person } = ZOE;
  await desk.addMember({
    ...person,
    'First name': 'Mina',
    'Last name': 'Specimen',
    'Birth date': '2/2/1996',
    'Eligibility has been decided': false,
  });
  desk.line.fault = 'down';
  await (await desk.record('Applied for benefits')).save({ 'Identity shown by': "Driver's license" });
  await desk.press('Interview');
  const interview = await desk.form('Interview').fill({ 'Direct deposit': true });
  await interview.confirmWarnings();
  await interview.save();

  await test.step('Today warns of a cash action until it is synced', async () => {
    await desk.openTab('Cash');
    await desk.press('Contract and orientation');
    await desk
      .form('Contract and orientation')
      .save({ 'Part 1 signed': '3/10/26', 'Part 2 signed': '3/10/26' });
    await desk.goTo('Today');
    await expect(desk.main).toContainText(/1 cash action.*Sync by the cutoff, March 12, 2026/);
    await inspect(desk.page, 'cash-today');
    await desk.sync();
    await desk.goTo('Today');
    await expect(desk.main).toContainText('has yet to complete orientation');
    await expect(desk.main).not.toContainText('cash action');
    desk.line.fault = 'down';
  });

  await test.step('example 13', async () => {
    await desk.comeBackOn('2026-03-20');
    await openCash(desk);
    await desk.press('Contract and orientation');
    await desk.form('Contract and orientation').save({ 'Orientation attended': '3/20/26' });
    await desk.press('Approve the benefit');
    const form = await desk
      .form('Approve WV WORKS')
      .fill({ 'Monthly benefit': '300', 'Special needs a month': '25' });
    await expect(desk.rows('New in the ledger')).toHaveText([/First benefit.*March 2026EBT\$141\.00/]);
    await inspect(desk.page, 'cash-approve');
    await form.save();
    await (await choose(desk, 'More', 'Enroll in direct deposit')).save({
      'First month deposited': '4/2026',
      'The account is in the name of Mina Specimen': true,
    });
  });

  await desk.comeBackOn('2026-04-03');
  await desk.goTo('Today');
  await desk.press('1 monthly benefit');
  await inspect(desk.page, 'cash-month');
  await desk.press('Record all as issued');
  await expect(desk.main).toContainText('Recorded the benefits of 1 case.');

  await openCash(desk);
  await (await choose(desk, /^Monthly benefit of/, 'The deposit failed')).save();
  await desk.press('Reissue it');
  await desk.form('Reissue it').save({ 'What came of reaching the client': 'The account was closed.' });
  await (await choose(desk, 'More', 'Pay a work expense')).save({
    Expense: 'Tools, $150.00 left this year',
    Amount: '80',
    'Work activity': 'Job search',
  });
  await desk.press('Change the benefit');
  const change = await desk
    .form('Change the benefit')
    .fill({ 'New monthly benefit': '220', 'It happened on': '3/12/26' });
  await expect(desk.panel('What will happen')).toContainText('It takes effect on May 1, 2026.');
  await inspect(desk.page, 'cash-change');
  await change.save();
  await expect(desk.rows('Ledger')).toHaveText([
    /Overpayment claim.*April 2026.*\$80\.00/,
    /Support payment Tools.*Check.*\$80\.00/,
    /Replacement.*EBT.*\$325\.00/,
    /Monthly benefit.*Direct deposit.*Replaced/,
    /First benefit.*\$141\.00/,
  ]);
  await expect(desk.panel('Benefits')).toContainText(/\$245\.00, once its notice is issued.*2 of 60/);
  await inspect(desk.page, 'cash-tab');
});
