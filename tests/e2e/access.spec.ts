import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';
import { PASSPHRASE } from '../support/people.ts';

const NEW_PASSPHRASE = { 'New passphrase': 'quince ladder meadow', 'Type it again': 'quince ladder meadow' };

test('the idle lock hides the record, and gives the form back after the right passphrase', async ({
  desk,
}) => {
  const form = await (await desk.record('Income changed')).fill({ 'Social Security': '1,4' });
  await desk.page.clock.fastForward('14:00');
  await expect(form.element).toBeVisible();
  await desk.page.clock.fastForward('01:10');
  const unlock = await desk.form('Unlock').fill({ Passphrase: 'not the passphrase' });
  await expect(desk.page.locator('body')).not.toContainText('Testerwick');
  await unlock.submit();
  await expect(unlock.element.getByRole('alert')).toHaveText('That is not the right passphrase.');
  await expect(unlock.field('Passphrase')).toBeFocused();
  await desk.page.keyboard.type(`${PASSPHRASE}\n`);
  await expect(form.field('Social Security')).toHaveValue('1,4');
});

test('the recovery key sets a new passphrase, and the old one stops working', async ({ desk, office }) => {
  await desk.lock();
  await desk.press('Forgot your passphrase?');
  const form = await desk
    .form('Use the recovery key')
    .fill({ 'Recovery key': 'AAAA-AAAA', ...NEW_PASSPHRASE });
  await form.submit();
  await expect(form.element.getByRole('alert')).toHaveText('That is not the right recovery key.');
  await form.save({ 'Recovery key': office.recoveryKey.toLowerCase() });
  await expect(desk.heading('Adaline Testerwick')).toBeVisible();

  await desk.lock();
  await (await desk.form('Unlock').fill({ Passphrase: PASSPHRASE })).submit();
  await expect(desk.page.getByRole('alert')).toHaveText('That is not the right passphrase.');
  await desk.unlock('Sam Sample', NEW_PASSPHRASE['New passphrase']);
});

test('LOC-1: a read-only worker can look and reprint, and can open no form', async ({ desk, mailroom }) => {
  await (await desk.record('Income changed')).save({ 'Social Security': '1400' });
  await (await desk.record('Died')).fill({ 'Date of death': '3/1/26' });
  const formAddress = desk.page.url();
  await desk.goTo('Settings', 'Workers');
  await desk.press('Add a worker');
  await desk
    .form('Add a worker')
    .save({ Name: 'Rory Reader', Role: 'Read-only: looks, and changes nothing' });
  await desk.form('Passphrase').save({ 'Your own passphrase': PASSPHRASE, ...NEW_PASSPHRASE });
  await desk.lock();
  await desk.unlock('Rory Reader', NEW_PASSPHRASE['New passphrase']);
  await expect(desk.rows('Workers')).toHaveCount(2);
  await expect(desk.control('Add a worker')).toBeHidden();

  await desk.page.goto(formAddress);
  await expect(desk.main).toContainText('Your role does not allow this');
  await expect(desk.page.getByRole('form')).toHaveCount(0);
  await inspect(desk.page, 'not allowed');
  await desk.press('Go back');
  await desk.openTab('Letters');
  await expect(desk.control('Record what happened')).toBeHidden();
  await expect(mailroom.preview).toContainText('does not allow this');
  await mailroom.choose('AS-O-116');
  expect((await mailroom.save()).subarray(0, 4).toString()).toBe('%PDF');
});

test('a second window waits, and carries on when the first is closed', async ({ desk }) => {
  const second = await desk.page.context().newPage();
  await second.goto(desk.page.url());
  await expect(second.getByRole('heading')).toHaveText('Countyline is open in another window');
  await desk.page.close();
  await expect(second.getByRole('heading')).toHaveText('Unlock Countyline');
  await second.context().close();
});

test('the sample county is apart from the office, keeps its changes, and can start afresh', async ({
  desk,
}) => {
  const count = desk.main.getByRole('status');
  await desk.lock();
  await desk.enterSample();
  await desk.goTo('Members');
  await expect(count).toHaveText(/^3\d\d members$/);
  await desk.page.getByLabel('Search members').fill('Adaline Testerwick');
  await expect(count).toHaveText('0 members');
  await desk.find('nguyen lan');
  await (await desk.record('Add a comment')).save({ Comment: 'A visitor was here.' });

  await desk.lock();
  await expect(desk.form('Unlock').field('Worker').locator(':checked')).toHaveText('Sam Sample');
  await inspect(desk.page, 'sample locked');
  await desk.unlock('Priya Patternby', 'sample county');
  await expect(desk.panel('Comments')).toContainText('A visitor was here.');
  await desk.chooseFromOwnMenu('Start the sample county afresh');
  await expect(desk.heading('Today')).toBeVisible({ timeout: 90_000 });
  await desk.find('nguyen lan');
  await desk.openTab('Comments');
  await expect(desk.panel('Comments')).not.toContainText('A visitor was here.');

  await desk.chooseFromOwnMenu('Leave the sample county');
  await desk.unlock();
  await desk.goTo('Members');
  await expect(count).toHaveText('2 members');
});
