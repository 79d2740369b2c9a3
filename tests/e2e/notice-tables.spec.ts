import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { test } from '../support/network.ts';

test('AN-40 to AN-44: headquarters keeps the notice tables', async ({ headquarters, newStation }) => {
  const staff = await newStation('State office');
  await staff.found(await headquarters.code('--office', 'headquarters'), {
    'Office name': 'Example State Agency',
  });
  await staff.usePrograms('Virginia Medicaid');
  await staff.goTo('Settings', 'Notice tables');
  const detail = staff.main.getByRole('region', { name: 'Detail' });
  await staff.press('18-PE');
  await expect(detail).toContainText(/Primary actions.*Approval.*Standard statements.*No right of appeal/);
  await inspect(staff.page, 'notice-types');

  await test.step('an action keeps its right of appeal', async () => {
    await staff.openTab('Actions');
    await staff.press('Change');
    const form = staff.form('Change the action A01 (Approval)');
    await form.fill({ 'S53 (Form to ask for a fair hearing)': false });
    await form.submit();
    await expect(staff.main).toContainText('The action A01 can be appealed');
    await inspect(staff.page, 'notice-action-form');
    await staff.press('Cancel');
  });

  await test.step('a mapping is turned off after a warning, and comes back', async () => {
    await staff.openTab('Group mappings');
    await staff.main.getByLabel('Search the table').fill('chm/lchp A01');
    await staff.press('Change');
    const form = staff.form('Change the mapping of A01 (Approval) for group CHM/LCHP');
    await form.fill({ Active: false });
    await expect(staff.main).toContainText(
      'No notice would tell of A01 (Approval), for Louisiana Medicaid: Child',
    );
    await form.confirmWarnings();
    await form.save();
    await expect(detail).toContainText(/Active: yes → no.*is approved.*Coverage in group CHM\/LCHP/);
    await inspect(staff.page, 'notice-group-mappings');
    await staff.press('Go back to the shipped row');
    await staff.press('Save');
    await expect(detail).toContainText('Coverage in group CHM/LCHP');
    await expect(detail).not.toContainText('Changed by headquarters');
  });

  await test.step('a new group, a new mapping, and the history', async () => {
    await staff.press('Copy a group');
    const copy = await staff.form("Copy a group's mappings").fill({ 'From group': 'BCC', 'To group': 'tb' });
    await expect(detail).toContainText(/(\d+) of \1 mappings will be copied/);
    await copy.save();
    await expect(detail).toContainText('No coverage is set to this group.');
    await staff.openTab('Type mappings');
    await staff.press('Add a type mapping');
    await staff.form('Add a type mapping').save({ 'Notice type': 'CASE', Action: 'S51', Paragraph: 'S51' });
    const csv = await staff.host.savedFile(() => staff.press('Save CSV'));
    expect(csv.toString()).toMatch(/^CASE .*S51 \(Rides to care\).*Added\r$/m);
    await staff.press('Paragraph S51');
    await expect(staff.heading('Wording')).toBeVisible();
    await staff.goTo('Settings', 'Notice tables');
    await staff.openTab('History');
    await expect(staff.main).toContainText(
      /Added: mapping of S51.*for group TB.*Active: no → yes.*Active: yes → no/,
    );
  });
});
