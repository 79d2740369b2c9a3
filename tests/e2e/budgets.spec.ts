import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { test as networkTest } from '../support/network.ts';
import { expect, test } from '../support/office.ts';
import { ZOE } from '../support/people.ts';

const STRIKE = 'Is the client or the spouse on strike?';

test('SSIMN example a is worked out live, completed, printed and redone', async ({ desk, mailroom }) => {
  await desk.usePrograms('Virginia Medicaid');
  await desk.find('Mockñez');
  await desk.openTab('Case');
  await desk.press('Open a case');
  await desk.openTab('Income');
  await desk.press('Add income');
  await desk.form('Add income').save({ Type: 'Social Security', 'Gross amount a month': '270' });

  await desk.openTab('Budgets');
  await desk.press('Work out a budget');
  const form = desk.form('Work out a budget');
  const outcome = desk.panel('Outcome');
  await expect(outcome).toContainText('$300.00');
  await desk.press('Add income');
  await desk.form('Add income').save({ Type: 'Wages', 'Gross amount a month': '265' });
  await expect(desk.rows('Eligibility').last()).toHaveText(/Excess left after bills.*900\.00$/);
  await form.press('Add bill');
  await expect(outcome).toContainText('Finish the entry');
  await form.fill({ 'Date 1': '3/2/26', 'Amount 1': '432' });
  await expect(outcome).toContainText(/Ineligible.*468\.00/);
  await inspect(desk.page, 'budget-form');
  await form.save();

  await desk.press('Complete');
  const completing = desk.form('Complete the budget');
  await completing.confirmWarnings();
  await inspect(desk.page, 'budget-completing');
  await completing.save();
  await expect(desk.panel('Complete')).toContainText('Excess to spend down$900.00');
  await inspect(desk.page, 'budget');
  await desk.press('Print');
  await expect(desk.control('Save PDF')).toBeEnabled();
  expect(await textOf(await mailroom.save('Save PDF'))).toMatch(
    /03\/02\/2026\s+Medical bill\s+432\.00\s+468\.00/,
  );

  await desk.press('Back to the budget');
  await desk.press('Redo');
  const again = desk.form('Redo the budget');
  await again.press('Add bill');
  await again.save({ 'Date 2': '3/9/26', 'Amount 2': '617' });
  await expect(desk.panel('In progress')).toContainText('Eligible.');
  await desk.openTab('Budgets');
  await expect(desk.rows('Budgets')).toHaveText([/Budget 2.*In progress/, /Budget 1.*Ineligible\$900\.00/]);
  await desk.openTab('Income');
  await expect(desk.panel('Income')).toContainText('In March$535.00');
  await inspect(desk.page, 'case-income');
});

test('PICKLE example BACK_OUT carries the benefit down the years', async ({ desk }) => {
  await desk.usePrograms('West Virginia Medicaid');
  await desk.find('Mockñez');
  await desk.openTab('Case');
  await desk.press('Open a case');
  await desk.openTab('Budgets');
  await desk.press('Work out a budget');
  const form = desk.form('Work out a budget');
  await form.field('Coverage group').selectOption('wv-pickle');
  await form.fill({ 'First month': '6/2025', 'Year in which SSI was lost': '2023' });
  await desk.press('Add income');
  await desk.form('Add income').save({ Type: 'Social Security', 'Gross amount a month': '1100' });
  await expect(desk.panel('Outcome')).toContainText('Enter the monthly benefit in 2025');
  await form.fill({ 'Monthly benefit in 2025': '1100' });
  await expect(form.field('Monthly benefit in 2024')).toHaveAttribute('placeholder', '1,073.17');
  await expect(desk.panel('Outcome')).toContainText(/Ineligible.*0\.89/);
  await inspect(desk.page, 'budget-increases');
});

networkTest(
  'BT-33 and BT-34: staff test a version, and an office tries it on a case',
  async ({ headquarters, newStation }) => {
    const staff = await newStation('State office');
    await staff.found(await headquarters.code('--office', 'headquarters'), {
      'Office name': 'Example State Agency',
    });
    await staff.usePrograms('Virginia Medicaid');
    await staff.goTo('Templates');
    await staff.press('Copy General assistance');
    await staff.form('Add a template').save({ ID: 'OWN' });
    await staff.press(/^Change line 200 of ELIG/);
    const line = staff.form('Change line 200 of ELIG');
    await line.unfold('Options');
    await line.save({ 'The worker may override it, with a reason': true });
    await staff.press('Mark complete: ELIG');
    await expect(staff.control('Reopen: ELIG')).toBeVisible();
    await staff.press('Move to Test');
    await staff.form('Move to Test').confirmWarnings();
    await staff.form('Move to Test').save();
    await staff.openTab('Test runs');

    const run = staff.form('Test run');
    await run.press('Add income or expense');
    await run.fill({ 'Type 1': 'Wages', 'Amount 1': '160' });
    await expect(staff.panel('Result')).toContainText('Question 1 has no answer');
    await run.fill({
      [STRIKE]: '0',
      'Name of the example': 'Over the limit',
    });
    await inspect(staff.page, 'test-run');
    await run.submit();
    await expect(staff.rows('Saved examples')).toHaveText([/Over the limit.*IneligiblePasses/]);
    await run.fill({ 'What to test': 'Only Eligibility', 'Total countable income': '135' });
    await expect(staff.panel('Result')).toContainText('Eligible.');
    await run.press('Override: Income limit (example)');
    await run.fill({ 'Use instead': '130', Reason: 'A lower limit' });
    await expect(staff.rows('Eligibility').nth(1)).toContainText('It came to 150.00');
    await expect(staff.panel('Result')).toContainText('Ineligible.');
    await inspect(staff.page, 'test-section');
    await staff.sync();

    const office = await newStation('Front desk');
    await office.found(await headquarters.code('--new-office', 'Example'));
    await office.usePrograms('General assistance for disabled adults');
    await office.addMember(ZOE);
    await office.openTab('Case');
    await office.press('Open a case');
    await office.openTab('Budgets');
    await office.press('Try a version that is in test');
    await office.form('Try a version that is in test').fill({ [STRIKE]: '1' });
    await expect(office.panel('Outcome of the trial')).toContainText('Ineligible. Pretest line 100');
    await inspect(office.page, 'case-trial');
    await office.press('End the trial');
    await office.press('Work out a budget');
    await office.form('Work out a budget').field('Coverage group').selectOption('wv-ga');
    await expect(office.panel('Outcome')).toContainText('Question 1 has no answer');
    await office.press('Answer the question');
    await office.form('Answer the question').save({ [STRIKE]: 'No' });
    await expect(office.panel('Outcome')).toContainText('Eligible.');
  },
);
