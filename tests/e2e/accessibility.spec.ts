import type { Desk } from '../support/desk.ts';
import type { Form } from '../support/form.ts';
import { hold } from '../support/hold.ts';
import { inspect } from '../support/inspect.ts';
import { expect, firstRunTest, test } from '../support/office.ts';
import { OFFICE, PASSPHRASE } from '../support/people.ts';

test.describe.configure({ timeout: 300_000 });

/** Inspects a form with its folds open and, after a refused submit, its errors showing. */
async function inspectRefused(desk: Desk, form: Form, name: string): Promise<void> {
  await expect(form.element).toBeVisible();
  for (const fold of await form.element.locator('details').all())
    await fold.evaluate((each) => each.setAttribute('open', ''));
  await form.submit();
  await expect(form.element.locator('[aria-invalid=true], [role=alert]').first()).toBeVisible();
  await inspect(desk.page, name);
}

async function inspectAndCancel(desk: Desk, form: Form, name: string): Promise<void> {
  await expect(form.element).toBeVisible();
  await inspect(desk.page, name);
  await form.cancel();
}

firstRunTest('the screens before the records are open, and an empty office', async ({ desk }) => {
  const { page } = desk;
  await expect(desk.heading('Welcome')).toBeVisible();
  await inspect(page, 'welcome');
  await desk.press('Set up this office');
  const setUp = desk.form('Set up this office');
  await inspectRefused(desk, setUp, 'set-up');
  await setUp.fill({ 'County or city': 'ro' });
  await inspect(page, 'list of choices');
  await setUp.save(OFFICE);
  await inspectRefused(desk, desk.form('Recovery key'), 'recovery key');
  await desk.form('Recovery key').save({ 'I have put the recovery key somewhere safe': true });
  for (const place of ['Today', 'Members', 'Letters', 'Reports', 'Providers']) {
    await desk.goTo(place);
    await inspect(page, `empty ${place}`);
  }
  await desk.lock();
  await inspectRefused(desk, await desk.form('Unlock').fill({ Passphrase: 'wrong' }), 'unlock');
  await desk.press('Forgot your passphrase?');
  await inspectRefused(desk, desk.form('Use the recovery key'), 'recover');

  const second = await page.context().newPage();
  await second.goto(page.url());
  await expect(second.getByRole('heading')).toContainText('another window');
  await inspect(second, 'second window');
});

firstRunTest("the sample county's lists, menus and member", async ({ desk }) => {
  const { page } = desk;
  const release = await hold(page, 'SubtleCrypto.deriveKey');
  await desk.press('Explore a sample county');
  await expect(desk.main).toContainText('Encrypting', { timeout: 90_000 });
  await inspect(page, 'opening the sample');
  await release();
  await expect(desk.heading('Today')).toBeVisible({ timeout: 90_000 });
  for (const place of ['Today', 'Members', 'Letters', 'Reports', 'Providers']) {
    await desk.goTo(place);
    if (place === 'Letters') await expect(page.locator('canvas').first()).toBeVisible();
    await inspect(page, place);
  }
  await desk.find('nguyen lan');
  for (const tab of ['Overview', 'Level of care', 'Patient pay', 'Letters', 'Comments', 'History']) {
    await desk.openTab(tab);
    await inspect(page, `member ${tab}`);
  }
  await desk.openTab('Comments');
  for (const menu of ['Record what happened', 'Sam Sample']) {
    await desk.press(menu);
    await expect(page.getByRole('menu')).toBeVisible();
    await inspect(page, `menu ${menu}`);
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toBeHidden();
  }
  await page.keyboard.press('Control+k');
  await page.keyboard.type('s');
  await inspect(page, 'search');
});

test('the forms of members, care and providers', async ({ desk }) => {
  const { page } = desk;
  const open = async (button: string, title: string): Promise<Form> => {
    await desk.press(button);
    return desk.form(title);
  };
  const edit = await open('Edit particulars', 'Edit particulars');
  await inspectAndCancel(desk, await edit.fill({ 'Member ID': '999-100204-019' }), 'warning');
  const eligibility = await open('Add eligibility', 'Add eligibility');
  await inspectRefused(desk, eligibility, 'add eligibility');
  await desk.press('Calendar');
  await expect(desk.control('March 2026')).toBeVisible();
  await inspect(page, 'calendar');
  await page.keyboard.press('Escape');
  await eligibility.cancel();
  await inspectAndCancel(desk, await open('Correct', 'Correct or end eligibility'), 'correct eligibility');
  await inspectAndCancel(desk, await open('Void', 'Eligibility entered by mistake'), 'void eligibility');
  await desk.openTab('Level of care');
  await inspectAndCancel(desk, await open('Correct', 'Correct the level of care'), 'correct care');
  await inspectAndCancel(desk, await open('Void', 'Level of care entered by mistake'), 'void care');
  for (const event of ['Admitted', 'Add a comment']) {
    await inspectRefused(desk, await desk.record(event), event);
    await desk.form(event).cancel();
  }

  const member = await desk.startMember();
  for (const fold of ['Representative and mail', 'Spouse', 'Language and large print', 'More'])
    await member.unfold(fold);
  for (const part of await member.element.getByRole('checkbox').all()) await part.check();
  await member.press('Add former member ID');
  await inspectRefused(desk, member, 'add member');
  await desk.goTo('Today');
  await inspect(page, 'unfinished form');
  await desk.goTo('Providers');
  await inspectRefused(desk, await open('Add a provider', 'Add a provider'), 'add provider');
  await desk.goTo('Providers');
  await inspectAndCancel(desk, await open('Mock Haven', 'Mock Haven'), 'provider');
  await desk.goTo('Sync');
  await expect(desk.rows('Changes waiting').first()).toBeVisible();
  await inspect(page, 'Sync');
  await page.goto(page.url().replace(/#.*/, '#/members/nobody'));
  await expect(desk.heading('Member not found')).toBeVisible();
  await inspect(page, 'member not found');
});

test('the forms of patient pay, and the dialogs of printing', async ({ desk, mailroom }) => {
  const { page } = desk;
  const set = await (await desk.record('Set patient pay')).fill({
    From: '3/1/26',
    'Social Security': '1600',
  });
  await inspectRefused(desk, set, 'set patient pay');
  await set.cancel();
  for (const event of ['Moved to another provider', 'Discharged', 'Died']) {
    await inspectRefused(desk, await desk.record(event), event);
    await desk.form(event).cancel();
  }
  for (const event of ['Expenses changed', 'Renewal'])
    await inspectAndCancel(desk, await desk.record(event), event);
  const income = await (await desk.record('Income changed')).fill({ 'Social Security': '1600' });
  await inspect(page, 'Income changed');
  await income.save();
  await inspectAndCancel(desk, await desk.record('Entered by mistake'), 'Entered by mistake');

  await desk.openTab('Letters');
  await mailroom.save();
  await expect(mailroom.dialog).toContainText('Saved as PDF');
  await inspect(page, 'did they come out');
  await mailroom.answer('Keep in the queue');
  await desk.comeBackOn('2026-03-25');
  await desk.press('Withdraw…');
  await mailroom.preview.getByText('Text', { exact: true }).click();
  await inspect(page, 'late notice as text');

  await (await desk.record('Died')).save({ 'Date of death': '3/20/26' });
  await inspectAndCancel(desk, await desk.record('Retroactive allowance'), 'Retroactive allowance');
  await inspectRefused(desk, await desk.record('Death entered by mistake'), 'Death entered by mistake');

  // Only a task leads to these, and with no task each shows its refusal.
  for (const path of ['setting', 'recalculate', 'fit-pay', 'refund', 'referral']) {
    const before = await page.getByRole('form').getAttribute('aria-label');
    await page.goto(page.url().replace(/[^/]+$/, path));
    await expect(page.getByRole('form')).not.toHaveAttribute('aria-label', before ?? '');
    await inspect(page, path);
  }
});

test('the settings', async ({ desk }) => {
  const { page } = desk;
  for (const tab of ['Printing', 'Office', 'Workers', 'Standards']) {
    await desk.goTo('Settings', tab);
    await inspect(page, `settings ${tab}`);
  }
  await desk.press('SSI rate for one person');
  await desk.press('Enter a figure');
  await inspectRefused(desk, desk.form('Enter a figure: SSI rate for one person'), 'enter a figure');
  await desk.openTab('Office');
  await desk.press('Edit the office');
  await inspectRefused(desk, await desk.form('Edit the office').fill({ 'Office phone': '1' }), 'edit office');
  await desk.openTab('Workers');
  await desk.press('Add a worker');
  await inspectRefused(desk, desk.form('Add a worker'), 'add worker');
  await desk.openTab('Passphrase');
  await inspectRefused(desk, desk.form('Passphrase'), 'passphrase');
  await desk.press('Make a new one');
  const confirm = desk.form('Confirm that it is you');
  await inspectRefused(desk, confirm, 'confirm passphrase');
  await confirm.save({ 'Your passphrase': PASSPHRASE });
  await inspect(page, 'new recovery key');
});
