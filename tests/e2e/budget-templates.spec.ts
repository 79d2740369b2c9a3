import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { type Station, test } from '../support/network.ts';
import { ZOE } from '../support/people.ts';

async function addLine(staff: Station, entries: Record<string, string>): Promise<void> {
  await staff.press('Add a line to ELIG');
  await staff.form('Add a line to ELIG').save(entries);
}

test('headquarters builds, tests and releases a template, on which a workstation works offline', async ({
  headquarters,
  newStation,
}) => {
  const staff = await newStation('State office');
  await staff.found(await headquarters.code('--office', 'headquarters'), {
    'Office name': 'Example State Agency',
  });
  await staff.usePrograms('Virginia Medicaid');

  await test.step('a table, and a template with a section from an example', async () => {
    await staff.goTo('Templates', 'Tables');
    await staff.press('Add a table');
    await staff
      .form('Add a table')
      .save({ Name: 'qmb', 'Where it is published': 'Made up', 'Index 1': '1+', 'Amount 1': '1300' });
    await inspect(staff.page, 'template-tables');
    await staff.openTab('All templates');
    await staff.press('Add a template');
    await staff.form('Add a template').save({ ID: 'qmb', Name: 'Medicare costs' });
    await staff.press('Copy sections');
    const copy = await staff
      .form('Copy sections')
      .fill({ 'Copy from': 'SSIMN, example', 'Eligibility (ELIG)': false, 'Medical bills (BILLS)': false });
    await copy.confirmWarnings();
    await copy.save();
    await staff.press('Add a section');
    await staff.form('Add a section').save({ ID: 'elig', Type: 'Eligibility', Name: 'Eligibility' });
    await expect(staff.main).toContainText('Section ELIG has no lines');
  });

  await test.step('lines and a formula', async () => {
    await addLine(staff, { Description: 'Income', Value: "Members' countable income" });
    await addLine(staff, {
      Description: 'People',
      Value: 'Formula',
      'Step 1': 'People in the assistance unit',
    });
    await addLine(staff, {
      Description: 'Limit',
      Value: 'Standard from a table',
      Table: 'QMB',
      'Looked up by': '200 People',
    });
    await staff.press('Add a line to ELIG');
    const line = await staff
      .form('Add a line to ELIG')
      .fill({ Description: 'Over the limit', Value: 'Formula', 'Line of step 1': '100 Income' });
    await line.press('Add step');
    await line.fill({
      'Step 2': 'Subtract a line',
      'Line of step 2': '300 Limit',
      'Calculation identifier': 'F · Final amount',
    });
    await expect(staff.panel('How the section reads')).toContainText('Line 100 − line 300');
    await inspect(staff.page, 'template-line');
    await line.save();
    await staff.press('Renumber ELIG');
    await staff.form('Renumber the lines of ELIG').save({ 'First number': '10', Gap: '10' });
    await expect(staff.rows('Lines of ELIG').last()).toContainText('Line 10 − line 30');
    await staff.press('Mark complete: ELIG');
    await expect(staff.main).toContainText('This version is valid');
    await inspect(staff.page, 'template-sections');
    await staff.openTab('Links and versions');
    await inspect(staff.page, 'template-about');
    await staff.press('Link coverage groups');
    await staff.form('Link coverage groups').save({ 'Medicare costs only (QMB) (Virginia)': true });
  });

  await test.step('a test run, and a release that the next opening makes by itself', async () => {
    await staff.press('Move to Test');
    await staff.form('Move to Test').save();
    await staff.openTab('Test runs');
    const run = await staff.form('Test run').fill({ 'First month': 'April 2026' });
    await run.press('Add income or expense');
    await run.fill({ 'Type 1': 'Social Security', 'Amount 1': '1320' });
    await expect(staff.panel('Result')).toContainText('Eligible.');
    await staff.sync();
    await staff.goTo('Templates');
    await staff.press('Medicare costs');
    await staff.press('Set the release date');
    await staff.form('Set the release date').save();
    await staff.goTo('Templates');
    await expect(staff.control('Release now')).toBeVisible();
    await inspect(staff.page, 'template-list');
    await staff.lock();
    await staff.unlock();
    await expect(staff.rows('Statewide templates')).toHaveText([/0326 Current From 04\/01\/2026/]);
    await staff.openTab('History');
    await inspect(staff.page, 'template-history');
    await staff.sync();
  });

  const office = await newStation('Front desk');
  await office.found(await headquarters.code('--new-office', 'Example'));
  office.line.fault = 'down';

  await test.step('the worksheet and the blank form, offline', async () => {
    await office.usePrograms('Virginia Medicaid');
    await office.addMember(ZOE);
    await office.openTab('Case');
    await office.press('Open a case');
    await office.openTab('Income');
    await office.press('Add income');
    await office.form('Add income').save({ Type: 'Social Security', 'Gross amount a month': '1320.01' });
    await office.openTab('Budgets');
    await office.press('Work out a budget');
    const budget = await office
      .form('Work out a budget')
      .fill({ 'First month': 'April 2026', 'Coverage group': 'Medicare costs only (QMB)' });
    await expect(office.rows('Eligibility').last()).toHaveText(/Over the limit.*0\.01$/);
    await budget.save();
    await expect(office.panel('In progress')).toContainText('Ineligible.');

    await office.goTo('Settings', 'Templates');
    await office.press('Medicare costs');
    await expect(office.rows('Lines of ELIG')).toHaveCount(4);
    await expect(office.control(/^Change/)).toBeHidden();
    await office.openTab('Print');
    await office.page.getByLabel('Blank form').check();
    await expect(office.control('Save PDF')).toBeEnabled();
    await inspect(office.page, 'template-print');
    expect(await textOf(await office.mailroom.save('Save PDF'))).toMatch(
      /QMB, version 0326.*Certification period.*Over the limit/s,
    );
  });
  await office.sync();
});
