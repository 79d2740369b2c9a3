import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';
import { readPdf } from '../support/pdf.ts';

test('AM-30: test pages print on US Letter, and a test label on the paper of the roll', async ({
  app,
  desk,
}) => {
  const paperOf = async (button: string): Promise<string[]> => {
    const pages = await readPdf(await app.printed(() => desk.press(button)));
    await expect(desk.page.locator('#print-sheets')).toHaveCount(0);
    return pages.map(({ width, height }) => `${Math.round(width)} × ${Math.round(height)}`);
  };
  await desk.goTo('Settings', 'Printing');
  expect(await paperOf('Test Avery 5160 labels')).toEqual(['612 × 792']);

  const width = desk.page.getByLabel('Roll label width');
  await width.fill('1');
  await expect(desk.panel('Labels on a roll')).toContainText('Enter a width from 2 to 8.5 inches.');
  await width.fill('4');
  await desk.page.getByLabel('Roll label height').fill('2');
  expect(await paperOf('Print a test label')).toEqual(['288 × 144']);
  await inspect(desk.page, 'printing-settings');
});

test('AM-31: the first label is chosen by keyboard, and labels print one-sided', async ({ app, desk }) => {
  await desk.goTo('Settings', 'Printing');
  await desk.page.getByLabel('Print on both sides').check();
  await desk.goTo('Mailings');
  await desk.press('New mailing');
  await desk
    .form('New mailing')
    .save({ 'Name of this mailing': 'Leaflet', 'Age from': '1', Print: 'Labels' });
  await desk.press('Run the mailing');

  const labels = desk.panel('Labels');
  await labels.getByRole('radio').first().focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowUp']) await desk.page.keyboard.press(key);
  await expect(labels.getByRole('radio', { checked: true })).toHaveAccessibleName('Label 5: row 2, column 2');
  await expect(labels.getByRole('radio', { checked: true })).toBeFocused();
  await expect(labels.getByRole('img', { name: 'Page 1 of 1' }).locator('canvas')).toBeVisible();
  expect(await readPdf(await app.printed(() => desk.press('Print labels')))).toHaveLength(1);
  await expect(labels).toContainText('2 labels went to the printer.');
  await inspect(desk.page, 'labels');
});
