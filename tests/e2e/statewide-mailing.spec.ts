import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { test } from '../support/network.ts';
import { ADA } from '../support/people.ts';

test("AM-19: headquarters' letter is printed by the member's own office", async ({
  headquarters,
  newStation,
}) => {
  const [staff, office] = [await newStation('State office'), await newStation('Front desk')];
  await staff.found(await headquarters.code('--office', 'headquarters'), {
    'Office name': 'Example State Agency',
  });
  await office.found(await headquarters.code('--new-office', 'Example'));
  await office.addMember(ADA);
  await office.sync();

  await staff.goTo('Mailings');
  await staff.press('Form letters');
  await staff.press('Write a letter');
  await staff.form('Write a letter').save({
    Name: 'Cards',
    Folder: 'Members',
    Title: 'New cards',
    Text: 'Dear {name}, a new card comes in May.',
  });
  await staff.goTo('Mailings');
  await staff.press('New mailing');
  await staff.press('Fetch the members');
  const form = await staff.form('New mailing').fill({
    'Name of this mailing': 'New cards',
    'Age from': '65',
    Print: 'A letter',
    Letter: 'Cards',
  });
  await expect(staff.panel('Who gets it').getByRole('status')).toHaveText(/^1 recipient/);
  await form.save();
  await staff.press('Run the mailing');
  await staff.press('List the recipients');
  await expect(staff.rows('Letters sent')).toHaveText([/Testerwick.*To print/]);
  await inspect(staff.page, 'mailing-statewide');

  await staff.sync();
  await office.sync();
  await office.goTo('Letters');
  expect(await textOf(await office.mailroom.save())).toMatch(
    /Example County Social Services.*Dear Adaline Testerwick, a new card comes in May/,
  );
});
