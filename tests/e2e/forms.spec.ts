import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';

test('a choice from a long list survives Tab, and one that matches nothing is refused', async ({ desk }) => {
  const form = await desk.startMember();
  const { keyboard } = desk.page;
  const county = form.field('County or city');
  await county.focus();
  await keyboard.press('Tab');
  await expect(county).toHaveValue('Roanoke County (161)');
  await county.focus();
  await keyboard.type('roanoke');
  await keyboard.press('ArrowDown');
  const second = await desk.page.getByRole('option', { name: 'Roanoke' }).nth(1).innerText();
  await keyboard.press('Tab');
  await expect(county).toHaveValue(second);
  await county.fill('Atlantis');
  await keyboard.press('Tab');
  await expect(county).toHaveAccessibleDescription(/Nothing in the list matches/);

  await form.field('Aid category').pressSequentially('aged waiver');
  await keyboard.press('Tab');
  await expect(form.field('Aid category')).toHaveValue(/^022 /);
  await keyboard.type('soon');
  await keyboard.press('Escape');
  await expect(form.field('Eligible from')).toHaveValue('soon');
  await form.cancel();
  await desk.goTo('Today');
  await expect(desk.control('Carry on')).toBeHidden();
});

test('a fold shows its refused field, and a field that is hidden is not saved', async ({ desk }) => {
  const form = await desk.record('Expenses changed');
  await form.unfold('Medically needy');
  const needy = 'Medically needy, with the spenddown met';
  await form.fill({ [needy]: true, 'Spenddown liability': 'lots' });
  await form.unfold('Medically needy');
  await form.submit();
  await expect(form.field('Spenddown liability')).toBeFocused();
  await form.save({ [needy]: false, 'Medical costs not covered': '10' });
  await expect(desk.rows('Patient pay segments').first()).toContainText('$1,450.00');
});

test('a form resumed days later keeps its dates, and does not undo what was saved since', async ({
  desk,
}) => {
  await (await desk.record('Income changed')).fill({ 'Social Security': '1400' });
  await desk.find('Testerwick');
  await (await desk.record('Expenses changed')).save({ 'Medical costs not covered': '60' });
  await desk.comeBackOn('2026-03-16');
  await desk.goTo('Today');
  await desk.press('Carry on');
  const form = desk.form('Income changed');
  await expect(form.element).toContainText('Check that its dates still hold');
  await expect(form.field('Reported on')).toHaveValue('03/10/2026');
  await expect(form.field('Social Security')).toHaveValue('1,400.00');
  await expect(form.field('Medical costs not covered')).toHaveValue('60.00');
  await form.cancel();
  await desk.record('Income changed');
  await expect(form.field('Social Security')).toHaveValue('1,500.00');
  await expect(form.field('Reported on')).toHaveValue('03/16/2026');
});

test('Enter pressed twice saves once, and a form whose record was voided says so', async ({ desk }) => {
  const unchanged = await desk.record('Income changed');
  await unchanged.field('Social Security').press('Enter');
  await unchanged.cancel();
  const comment = await (await desk.record('Add a comment')).fill({ Comment: 'Only once.' });
  await comment.element.evaluate(async (form: HTMLFormElement) => {
    form.requestSubmit();
    await Promise.resolve();
    form.requestSubmit();
  });
  await expect(desk.page.getByRole('article')).toHaveCount(1);

  await expect(desk.control('Review and print')).toBeHidden();

  await desk.openTab('Level of care');
  await desk.press('Correct');
  await desk.form('Correct the level of care').fill({ 'Admitted on': '1/6/26' });
  await desk.page.goBack();
  await desk.press('Void');
  const voiding = desk.form('Level of care entered by mistake');
  await voiding.confirmWarnings();
  await voiding.save();
  await desk.openTab('Comments');
  await expect(desk.page.getByRole('article')).toHaveCount(1);
  await desk.goTo('Today');
  await desk.press('Carry on');
  await expect(desk.heading('This form no longer applies')).toBeVisible();
  await inspect(desk.page, 'form that no longer applies');
  await desk.goTo('Today');
  await desk.press('Discard');
  await expect(desk.control('Carry on')).toBeHidden();
});

test('a first budget with no income is saved only once that is confirmed', async ({ desk }) => {
  await desk.find('zoe');
  await (await desk.record('Admitted')).save({ Provider: 'haven', 'Admitted on': '3/2/26' });
  const form = await desk.record('Set patient pay');
  await form.submit();
  await expect(form.element).toContainText('No income is entered.');
  await form.confirmWarnings();
  await form.save();
  await expect(desk.rows('Patient pay segments')).toHaveText([/\$0\.00/]);
});
