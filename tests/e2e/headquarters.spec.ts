import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import type { Headquarters } from '../support/headquarters.ts';
import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { COUNTY, type Station, test } from '../support/network.ts';
import { ADA, ZOE } from '../support/people.ts';

async function setUpStaff(headquarters: Headquarters, staff: Station): Promise<Station> {
  const entries = { 'Office name': 'Example State Agency', 'Your name': 'Hana Headworth' };
  await staff.found(await headquarters.code('--office', 'headquarters'), entries);
  return staff;
}

async function makeCode(staff: Station, entries: Record<string, string>): Promise<string> {
  await staff.goTo('Offices', 'Enrollment codes');
  await staff.form('Make a code').save(entries);
  return staff.page.getByLabel('The enrollment code').innerText();
}

async function confirm(staff: Station, button: RegExp): Promise<void> {
  await staff.press(button);
  await staff.page.getByRole('dialog').getByRole('button').first().click();
  await expect(staff.page.getByRole('dialog')).toBeHidden();
}

test('staff enroll an office, review its work, look up its patient pay and read its trail', async ({
  headquarters,
  newStation,
}) => {
  const staff = await setUpStaff(headquarters, await newStation('State office'));
  await expect(staff.main).toContainText('No county office has connected yet');
  const code = await makeCode(staff, { 'Whom it is for': 'Example County' });
  await inspect(staff.page, 'hq-code');

  const office = await newStation('Front desk');
  await office.press('Connect to headquarters');
  const form = await office
    .form('Connect to headquarters')
    .fill({ 'Enrollment code': '0'.repeat(24), 'Name of this workstation': office.name });
  await form.submit();
  await expect(form.element).toContainText('Headquarters does not know this enrollment code');
  await inspect(office.page, 'connect');
  await form.press('Back');
  await office.found(code);
  await office.addResident();
  await office.addMember({ ...ZOE, 'Aid category': '023' });
  const admission = await (await office.record('Admitted')).fill({
    Provider: 'manor',
    'Admitted on': '3/2/26',
  });
  await admission.save();
  await office.sync();
  await staff.sync();

  await test.step('offices and their last sync', async () => {
    await staff.goTo('Offices');
    await expect(staff.rows('Offices').first()).toContainText(/Example County Social Services103\/10\/2026/);
    await inspect(staff.page, 'hq-offices');
    await staff.press(COUNTY);
    await expect(staff.rows('Accounts')).toHaveText([/Sam SampleSupervisor/]);
    await inspect(staff.page, 'hq-office');
  });

  await test.step('pending levels of care, and a provider to confirm', async () => {
    await staff.goTo('To review');
    await expect(staff.rows('Pending levels of care')).toHaveText([/Zoë Mockñez.*Waits for eligibility/]);
    await inspect(staff.page, 'hq-pending');
    await staff.openTab('Providers');
    await expect(staff.main).toContainText('Sample Manor');
    await inspect(staff.page, 'hq-providers');
    await staff.press(/^Confirm/);
    await staff.main.getByRole('form').locator('button[type=submit]').click();
    await expect(staff.main).toContainText('Every provider that an office uses is on the statewide list');
  });

  await test.step('the look-up, on screen and for the claims system', async () => {
    await staff.goTo('Look-up');
    await (await staff.form('Look up patient pay').fill({ 'Member ID': ADA['Member ID'] })).submit();
    await expect(staff.rows('Patient pay')).toHaveText(
      ['January', 'February', 'March'].map(
        (month) => new RegExp(`^${month} 2026Sample Manor.*\\$1,460\\.00$`),
      ),
    );
    await inspect(staff.page, 'hq-look-up');
    await staff.goTo('Offices', 'Keys for other systems');
    await staff.form('Make a key').save({ "The system's name": 'Claims' });
    const key = await staff.page.getByLabel('The key', { exact: true }).innerText();
    await inspect(staff.page, 'hq-keys');
    const answer = await fetch(`${headquarters.url}/v1/inquiries/patient-pay`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
      body: JSON.stringify({ memberNumber: ADA['Member ID'], month: '2026-02' }),
    });
    expect(await answer.json()).toMatchObject({
      matched: 1,
      rows: [{ amount: '1460.00', officeName: COUNTY }],
    });
  });

  await test.step('the audit trail', async () => {
    await staff.goTo('Audit trail');
    await expect(staff.main).toContainText(/Sam SampleFront desk.*Patient pay of \$1,460\.00/);
    await inspect(staff.page, 'hq-audit');
    await staff.openTab('At headquarters');
    await expect(staff.rows('Done at headquarters').first()).toContainText(/ClaimsLooked up/);
    await inspect(staff.page, 'hq-events');
  });

  await test.step('with the line down, the app still opens, and says which pages need it', async () => {
    await staff.sync();
    staff.line.fault = 'down';
    await staff.host.restart();
    await staff.unlock('Hana Headworth');
    await staff.goTo('Offices');
    await expect(staff.main).toContainText('This page needs the line');
    await staff.goTo('Providers');
    await expect(staff.main).toContainText('Sample Manor');
  });
});

test('SYN-3 whatever headquarters or a proxy answers, the worker keeps working and printing', async ({
  headquarters,
  newStation,
}) => {
  const office = await newStation('Front desk');
  await office.found(await headquarters.code('--new-office', 'Example'));
  await office.addResident();
  await office.sync();
  let income = 1500;
  async function workAndPrint(): Promise<void> {
    income -= 10;
    await office.find('Testerwick');
    await (await office.record('Income changed')).save({
      'Changed on': '3/10/26',
      'Reported on': '3/10/26',
      'Social Security': String(income),
    });
    expect(await office.mailroom.mailNotice()).toContain(`$${(income - 40).toLocaleString('en-US')}.00`);
  }

  for (const fault of ['sign-in page', 'empty JSON', 'bad gateway'] as const) {
    office.line.fault = fault;
    await workAndPrint();
    await office.trySync();
    await expect(office.main).toContainText('Something other than headquarters answered');
  }
  await expect(office.status).toContainText('Offline · 18 changes waiting');
  await office.sync();

  const staff = await setUpStaff(headquarters, await newStation('State office'));
  await staff.press(COUNTY);
  await confirm(staff, /^Revoke: Shut out Front desk/);
  await workAndPrint();
  await office.trySync();
  await expect(office.main.getByRole('alert')).toContainText('Headquarters has revoked this workstation');
  await inspect(office.page, 'sync-revoked');

  await office.openTab('This workstation');
  await office.press('Connect again with a new code');
  await office
    .form('Connect to headquarters')
    .save({ 'Enrollment code': await makeCode(staff, { 'Whom it is for': 'Again', Office: COUNTY }) });
  await office.sync();
  await office.press('Testerwick, Adaline');
  await expect(office.main).toContainText('made on a workstation that headquarters has revoked');
  await office.press('Redo this change');
  await expect(office.panel('Timeline')).toBeVisible();
  await expect(office.main, 'it came out the same, so the notice stands').not.toContainText(/superseded/i);

  office.line.fault = 'stalled';
  await workAndPrint();
  expect((await office.mailroom.print('Reprint')).length).toBeGreaterThan(0);
});

test('SYN-10 a member moves to another office, and SYN-5 a restore of headquarters loses none of it', async ({
  headquarters,
  newStation,
  scratchFolder,
}) => {
  const [from, to] = [await newStation('Old office'), await newStation('New office')];
  await from.found(await headquarters.code('--new-office', 'Example'));
  await to.found(await headquarters.code('--new-office', 'Specimen'), {
    'Office name': 'Specimen County',
    'Your name': 'Tess Template',
  });
  const backup = join(scratchFolder, 'headquarters.backup');
  await headquarters.run('backup', backup);
  await from.addResident();
  await from.sync();
  await from.find('Testerwick');
  await (await from.record('Transfer to another office')).save({ 'New office': 'Specimen County' });
  await expect(from.heading('Member not found')).toBeVisible();
  await to.sync();

  await headquarters.restore(backup);
  await to.trySync();
  await expect(to.main.getByRole('alert')).toContainText('must confirm this workstation');
  await headquarters.run('devices', 'confirm', '--all');
  await from.sync();
  await to.sync();
  await expect(to.main).toContainText('Headquarters was restored');

  await to.find('Testerwick');
  await expect(to.main).toContainText('$1,460.00');
  await inspect(to.page, 'member-transferred');
  await to.openTab('History');
  await expect(to.rows('History').last()).toContainText(/Sam SampleMember added/);
  await to.openTab('Letters');
  await to.mailroom.choose('Notice of Obligation');
  // Pages that had to be made again would say so in their title.
  expect(await textOf(await to.mailroom.save())).toMatch(
    /(?<!COPY: )Notice of Obligation for Long-Term Care/,
  );
  await from.goTo('Members');
  await expect(from.main).not.toContainText('Testerwick');
});

test('a standard and a text that staff publish offline reach an office by file, and its next notice', async ({
  headquarters,
  newStation,
  scratchFolder,
}) => {
  const staff = await setUpStaff(headquarters, await newStation('State office'));
  const office = await newStation('Far away');
  await office.found(await headquarters.code('--new-office', 'Example'));
  await office.addResident();
  await office.sync();
  office.line.fault = staff.line.fault = 'down';

  await staff.goTo('Standards');
  await inspect(staff.page, 'hq-standards');
  await staff.press('Personal needs allowance in a facility');
  await staff.press('Publish a figure');
  await staff
    .form('Publish: Personal needs allowance in a facility')
    .save({ Amount: '45', From: '4/1/26', 'Where it is published': 'A made-up bulletin' });
  await staff.goTo('Wording');
  await inspect(staff.page, 'hq-wording');
  await staff.press('Change');
  await staff.form('Change a text: Notice of Obligation').save({ Text: 'What You Pay for Your Care' });
  await expect(staff.status).toContainText('2 changes waiting');
  await staff.sync();

  const [request, reply] = ['request', 'reply'].map((name) => join(scratchFolder, name));
  await office.goTo('Sync', 'By file');
  await writeFile(request, await office.host.savedFile(() => office.press('Save a file for headquarters')));
  await staff.goTo('Offices', 'Sync files');
  await writeFile(reply, await staff.host.savedFile(() => staff.openFile("Open an office's file", request)));
  await expect(staff.main).toContainText(/Far away: .* The reply carries 2 entries/);
  await inspect(staff.page, 'hq-sync-files');
  await office.openFile('Open a reply', reply);
  await expect(office.main).toContainText('The reply is taken in');

  await office.find('Testerwick');
  await office.press(/^Recalculate/);
  await office.main.getByRole('form').locator('button[type=submit]').click();
  expect(await office.mailroom.mailNotice()).toMatch(/What You Pay for Your Care.*\$1,455\.00/);
});
