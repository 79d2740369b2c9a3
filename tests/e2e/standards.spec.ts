import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';

const ALLOWANCE = 'Personal maintenance allowance for waivers and PACE';
const SOURCE = { 'Where it is published': 'Made-up bulletin 27-1' };

test('POL-4, POL-5: a figure that runs out is warned of, challenged and entered, and its amounts are listed', async ({
  desk,
}) => {
  await desk.comeBackOn('2026-12-07');
  await desk.find('Mockñez');
  await (await desk.record('Admitted')).save({
    Provider: 'haven',
    'Level of care': 'CCC Plus waiver, elderly or disabled (9)',
    'Admitted on': '1/2/27',
  });
  const form = await (await desk.record('Set patient pay')).fill({ 'Social Security': '2900' });
  await form.press('Go ahead provisionally');
  await form.save();

  await desk.goTo('Today');
  // Nobody here has a spouse, so Today leaves out the utility standard.
  const warning = desk.rows('Tasks').filter({ hasText: 'Standards to enter' });
  await expect(warning).toHaveText([
    /1 memberRunning out on December 31, 2026: SSI rate.*waivers and PACE\./,
  ]);
  await warning.getByRole('link').click();
  await expect(desk.main.getByRole('alert')).toHaveText(
    'Not on file since October 1, 2026: Utility standard.',
  );
  await inspect(desk.page, 'standards');

  await desk.press('Enter a figure');
  await desk.form('Enter a figure: SSI rate for one person').save({ Amount: '1030', ...SOURCE });
  await desk.press(ALLOWANCE);
  await desk.press('Enter a figure');
  const figure = await desk.form(`Enter a figure: ${ALLOWANCE}`).fill({ Amount: '170', ...SOURCE });
  await expect(figure.element).toContainText('Has the decimal point slipped?');
  await figure.fill({ Amount: '1770' });
  await figure.submit();
  await expect(figure.element).toContainText(/should be about \$1,699\.50.*Tick this to save/);
  await inspect(desk.page, 'standard-challenged');
  await figure.save({ Amount: '1700' });

  await desk.goTo('Today');
  await expect(desk.rows('Tasks').filter({ hasText: 'Standards have changed' })).toHaveText([
    /Mockñez.*January 2027/,
  ]);
  await expect(warning).toBeHidden();
});

test('POL-4: the keys of one standard follow each other, and share their source', async ({ desk }) => {
  await desk.comeBackOn('2026-10-05');
  await desk.goTo('Settings', 'Standards');
  await desk.press('Enter a figure');
  await desk.form('Enter a figure: Utility standard (1 to 3 people)').save({ Amount: '380', ...SOURCE });
  await desk.form('Enter a figure: Utility standard (4 or more people)').save({ Amount: '482' });
  await expect(desk.rows('Figures that move each year').last()).toHaveText(
    /Entered here.*\$380\.00 – \$482\.0009\/30\/2027/,
  );
  await expect(desk.main.getByRole('alert')).toBeHidden();
});
