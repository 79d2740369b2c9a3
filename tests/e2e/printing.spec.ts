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
