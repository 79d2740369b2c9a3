import { expect } from '@playwright/test';
import type { Desk } from '../support/desk.ts';
import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { COUNTY, test as networked } from '../support/network.ts';
import { test } from '../support/office.ts';
import { HAVEN, MANOR } from '../support/people.ts';

const SALE = {
  'Old provider': 'manor',
  'New provider': 'haven',
  'New admission date': '3/1/26',
  'Level of care': '1',
};

async function startRequest(desk: Desk) {
  await desk.goTo('Providers');
  await desk.press('Changes of ownership');
  await desk.press('Enter a request');
  return desk.form('Enter a change of ownership');
}

test('LOC-34: a supervisor moves a facility to its new owner, offline', async ({ app, desk, mailroom }) => {
  const faulty = await (await startRequest(desk)).fill({ ...SALE, 'New provider': '1000000005' });
  await faulty.submit();
  await expect(faulty.element).toContainText('This is not a valid NPI');
  await inspect(desk.page, 'ownership-form');
  await faulty.confirmWarnings();
  await faulty.save();
  await expect(desk.panel('Why it was rejected')).toContainText('This is not a valid NPI');

  await (await startRequest(desk)).save(SALE);
  await desk.goTo('Today');
  await expect(desk.main).toContainText('The change to Mock Haven has not been run');
  await desk.press('Sample Manor');
  await desk.press('Preview');
  await expect(desk.panel('What will happen')).toContainText('1 member will move');
  await inspect(desk.page, 'ownership-preview');
  await desk.press('Run the change');
  await expect(desk.main).toContainText('1 member was moved');

  await desk.press('All requests');
  await expect(desk.rows('Requests')).toHaveText([/Mock Haven.*Done/, /100-000-0005.*Rejected/]);
  await inspect(desk.page, 'ownership-requests');
  const pdf = async () => textOf(await app.savedFile(() => desk.press('Save PDF')));
  await desk.press('Members moved to a new owner');
  expect(await pdf()).toMatch(/Testerwick.*CLS.*02\/28\/2026.*New.*03\/01\/2026.*AS-O-400/s);
  await desk.page.goBack();
  await desk.press('Rejected ownership requests');
  expect(await pdf()).toMatch(/100-000-0005.*AS-O-401/s);

  await desk.goTo('Letters');
  await desk.press('AS-O-116 billing letter');
  expect(await textOf(await app.savedFile(() => desk.press('Save as PDF')))).toMatch(/MOCK HAVEN.*AS-O-116/s);
  await mailroom.markMailed();
  await desk.goTo('Today');
  await expect(desk.main).toContainText('patient pay no longer matches it');
});

networked('LOC-34: headquarters does so for every office', async ({ headquarters, newStation }) => {
  const [staff, office] = [await newStation('State office'), await newStation('Front desk')];
  await staff.found(await headquarters.code('--office', 'headquarters'), {
    'Office name': 'Example State Agency',
  });
  await office.found(await headquarters.code('--new-office', 'Example'));
  await office.addResident();
  await office.sync();
  for (const provider of [MANOR, HAVEN]) {
    await staff.goTo('Providers');
    await staff.press('Publish a provider');
    await staff.form('Publish a provider').save(provider);
  }

  await (await startRequest(staff)).save(SALE);
  await staff.press('Preview');
  await expect(staff.panel('What will happen')).toContainText('1 member in 1 office will move');
  await staff.press('Run the change');
  await expect(staff.panel('What was changed')).toContainText(COUNTY);
  await inspect(staff.page, 'ownership-statewide');
  await office.sync();
  await office.goTo('Letters');
  await expect(office.main).toContainText('Mock Haven');
});
