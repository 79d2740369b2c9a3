import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { test } from '../support/network.ts';

test('headquarters writes a paragraph and a form letter, which an office reads and copies offline', async ({
  headquarters,
  newStation,
}) => {
  const staff = await newStation('State office');
  await staff.found(await headquarters.code('--office', 'headquarters'), {
    'Office name': 'Example State Agency',
  });
  await staff.usePrograms('Virginia Medicaid');
  const example = staff.panel('Example');

  await test.step('AN-44: a paragraph, from its draft to its Spanish', async () => {
    await staff.goTo('Wording');
    await expect(example.locator('canvas').last()).toBeVisible();
    await inspect(staff.page, 'wording');
    await staff.press('Add a paragraph');
    const adding = await staff.form('Add a paragraph').fill({ Code: 'S60', Text: '# Your card\n' });
    await adding.press('Insert a variable');
    await inspect(staff.page, 'wording-variables');
    await staff.page.getByRole('menuitem', { name: /^\{names\}/ }).click();
    await staff.page.keyboard.type(' ');
    await adding.press('Singular or plural');
    await staff.page.keyboard.type(' getting a card by {soon}.');
    await expect(adding.field('Text')).toHaveValue('# Your card\n{names} {is|are} getting a card by {soon}.');
    await adding.save();

    await staff.press('Open the draft');
    const change = staff.form('Change a text: paragraph S60');
    await expect(change.element).toBeVisible();
    await change.submit();
    await expect(change.element).toContainText('Nothing fills {soon}');
    await change.fill({ Text: '# Your card\n{names} {is|are} getting a new card.' });
    await expect(example.locator('canvas').last()).toBeVisible();
    await inspect(staff.page, 'wording-editor');
    await example.getByText('Text', { exact: true }).click();
    await example.getByText('One', { exact: true }).click();
    await expect(example).toContainText('Pat Sample is getting a new card.');
    await change.confirmWarnings();
    await change.save();

    await expect(staff.panel('Detail')).toContainText('go out in English');
    await staff.main.getByText('Spanish', { exact: true }).click();
    await staff.press('Translate');
    const spanish = staff.form('Change a text: paragraph S60, in Spanish');
    await spanish.fill({ Text: '{names} {recibirá|recibirán} una tarjeta nueva.' });
    await spanish.press('Save as a draft');
    await staff.press('Open the draft');
    await spanish.save();
    await expect(staff.panel('Detail')).not.toContainText('go out in English');
  });

  await test.step('AM-23: a statewide letter of two pages at most', async () => {
    await staff.press('Form letters');
    await staff.press('Write a letter');
    const form = await staff
      .form('Write a letter')
      .fill({ Name: 'New cards', Folder: 'Members', Title: 'A new card', Text: 'A line.\n'.repeat(90) });
    await form.submit();
    await expect(form.element.getByRole('alert')).toContainText('Shorten it to 2');
    await form.save({
      Text: 'Dear {name},\n# What to do\n- Look for it in the mail.\n- Call {officePhone}.',
    });
    await staff.sync();
  });

  const office = await newStation('Front desk');
  await office.found(await headquarters.code('--new-office', 'Example'));
  await office.usePrograms('Virginia Medicaid');
  await office.sync();
  office.line.fault = 'down';

  await test.step('AM-21, AM-25: the office copies the letter, then revises and retires its own', async () => {
    await office.goTo('Letters');
    await office.press('Form letters');
    await office.press('New cards');
    await expect(office.main).toContainText('Statewide');
    await expect(office.control('Revise')).toBeHidden();
    await office.press('Make a copy');
    await office.form('Copy: New cards').save({ Name: 'Our cards' });
    await office.press('Revise');
    const form = await office.form('Revise: Our cards').fill({ Title: 'Your card is coming' });
    await expect(office.panel('Example').locator('canvas').last()).toBeVisible();
    await inspect(office.page, 'form-letter-editor');
    await form.save();
    await expect(office.rows('Versions')).toHaveText([/Version 2/, /Version 1/]);
    await inspect(office.page, 'form-letter');
    await office.press('Retire');
    await expect(office.control('Bring back')).toBeVisible();
    await office.press('All form letters');
    await expect(office.rows('Form letters')).toHaveText([/New cards/]);
    await office.main.getByLabel('Show retired letters').check();
    await inspect(office.page, 'form-letters');
    await office.main.getByLabel('Search the letters').fill('our cards');
    await expect(office.rows('Form letters')).toHaveText([/Our cards/]);
  });

  await office.goTo('Letters');
  await office.press('Wording');
  await office.main.getByLabel('Search the texts').fill('getting a new card s60');
  await expect(office.panel('Detail')).toContainText('Today, version 1');
  await expect(office.control('Change')).toBeHidden();
  await office.main.getByLabel('Search the texts').fill('interpreter');
  await inspect(office.page, 'wording-search');
});
