import type { Desk } from '../support/desk.ts';
import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';
import { ADA, addressOn } from '../support/people.ts';

async function enterAgain(desk: Desk): Promise<void> {
  const form = await (await desk.startMember()).fill({
    ...ADA,
    ...addressOn('7 Duplicate Drive'),
    'First name': 'Addie',
    'Member ID': '999-100652-011',
  });
  await form.confirmWarnings();
  await form.save();
}

test('ID-5, ID-8: a member who was entered twice is flagged, merged, and the merge undone', async ({
  desk,
  mailroom,
}) => {
  const { page } = desk;
  const prompts = desk.panel('To do for this member');
  await enterAgain(desk);
  await (await desk.record('Admitted')).save({ Provider: 'haven', 'Admitted on': '3/2/26' });
  await (await desk.record('Set patient pay')).save({ 'Social Security': '1600' });
  await (await desk.record('Add a comment')).save({ Comment: 'Her son called.' });
  await desk.goTo('Letters');
  await mailroom.save('Save all as one PDF');
  await mailroom.markMailed();

  await desk.goTo('Today');
  const flag = desk.rows('Tasks').filter({ hasText: 'the same SSN' });
  await flag.getByRole('link').click();
  await expect(prompts).toContainText('May have been entered twice');
  await inspect(page, 'duplicate-flag');

  await desk.press('Compare and merge');
  const form = desk.form('Merge two records');
  await expect(desk.heading('Addie Testerwick')).toBeVisible();
  await expect(form.element).toContainText('Keeping this record is recommended');
  await desk.press('Keep the other instead');
  await expect(desk.heading('Adaline Testerwick')).toBeVisible();
  await form.fill({ Address: true });
  await expect(desk.panel('What will happen')).toContainText(
    /other record: Address.*2 letters and 1 comment/,
  );
  await form.submit();
  await expect(form.element).toContainText('Not carried over: Patient pay of $1,560.00 to Mock Haven');
  await expect(form.field('I have checked, and it is right')).toBeFocused();
  await inspect(page, 'merge');
  await form.confirmWarnings();
  await form.save();

  await expect(prompts).toContainText('Testerwick, Addie (999-100652-011) was merged into this one');
  await expect(prompts).toContainText('Notice of');
  await expect(desk.panel('People and mail')).toContainText('7 Duplicate Drive');
  await page.getByRole('link', { name: 'Comments', exact: true }).click();
  await expect(desk.panel('Comments')).toContainText('Her son called.');
  await expect(desk.panel('Comments')).toContainText(/Not carried over.*\$1,560\.00/s);
  await inspect(page, 'merge-kept');

  await desk.goTo('Members');
  await page.getByLabel('Search members').fill('100652');
  await expect(desk.rows('Members')).toHaveText([/Testerwick, Adaline/]);
  await desk.goTo('Today');
  await expect(desk.panel('To do')).not.toContainText('Addie');

  await desk.find('Adaline');
  await desk.press('Its history');
  await expect(desk.rows('History').first()).toContainText('Merged into another record');
  await expect(prompts).toContainText('This record is read-only');
  await expect(page.getByRole('button', { name: 'Record what happened' })).toBeHidden();
  await inspect(page, 'merged-away');
  await desk.press('Undo the merge');
  await desk.form('Undo the merge').save({ 'What happened': 'They are twins.' });
  await expect(prompts).toContainText('take the wrong ID off one of them');
  await desk.goTo('Members');
  await expect(desk.rows('Members')).toHaveCount(3);
});

test('ID-8: a flagged member can be edited and told apart, and a transfer needs headquarters', async ({
  desk,
}) => {
  await enterAgain(desk);
  await desk.press('Edit particulars');
  await desk.form('Edit particulars').save({ 'Birth date': '5/5/36' });
  await desk.press('These are different people');
  await expect(desk.form('These are different people').element).toContainText('12 Placeholder Lane');
  await inspect(desk.page, 'different-people');
  await desk.form('These are different people').save();
  await expect(desk.panel('Particulars')).toBeVisible();
  await expect(desk.page.getByText('entered twice')).toBeHidden();

  await desk.page.getByRole('button', { name: 'Record what happened' }).click();
  await desk.page.getByRole('menuitem', { name: 'Transfer to another office' }).click();
  await expect(desk.panel('Transfer to another office')).toContainText('goes through headquarters');
});
