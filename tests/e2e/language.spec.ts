import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';

test('POL-62: notices follow the language and print size of the member, and issued ones stay', async ({
  desk,
  mailroom,
}) => {
  await desk.press('Edit particulars');
  const form = desk.form('Edit particulars');
  await form.unfold('Language and large print');
  await form.fill({ Language: 'Spanish', 'Send notices in large print': true });
  await inspect(desk.page, 'language fields');
  await form.save();
  await (await desk.record('Income changed')).save({ 'Social Security': '1600' });
  await desk.press('Review and print');
  await expect(desk.rows('Letters').first()).toContainText(/In Spanish\s*Large print/);
  await inspect(desk.page, 'Spanish letter');
  expect(await mailroom.mailNotice()).toMatch(/A partir del 1 de abril de 2026, usted paga \$1,560\.00/);

  await desk.openTab('Overview');
  await desk.press('Edit particulars');
  await form.save({ Language: 'Korean', 'Send notices in large print': false });
  await (await desk.record('Income changed')).save({ 'Social Security': '1500' });
  await desk.press('Review and print');
  await expect(mailroom.preview).toContainText("Member's language: Korean. Arrange a translation");
  await expect(desk.rows('Letters').nth(0)).toContainText('Needs translation');
  await expect(desk.rows('Letters').nth(1)).toContainText(/In Spanish\s*Large print/);
  await inspect(desk.page, 'letter to translate');
});
