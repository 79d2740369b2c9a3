import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, firstRunTest as test } from '../support/office.ts';

test('a supervisor narrows Today, follows the overview, and hands on the cases of a worker who leaves', async ({
  app,
  desk,
}) => {
  test.slow();
  const { page } = desk;
  const choose = (label: string, option: string) =>
    desk.main.getByLabel(label).selectOption({ label: option });
  const figure = (about: string) => desk.main.getByRole('link', { name: new RegExp(`^${about}: `) });
  const countAt = async (about: string): Promise<number> => Number(await figure(about).innerText());
  const tasks = desk.rows('Tasks');
  await app.setTime('2026-12-21T09:00');
  await desk.enterSample();
  await inspect(page, 'today');

  await test.step('a choice outlasts a visit to a member, and can be saved', async () => {
    await choose('Whose cases', 'Dana Exampleton');
    await desk.main.getByText(/^Look ahead/).click();
    await desk.main.getByLabel('Kind of task').selectOption('Renewals');
    await choose('Months to look at', 'March 2027');
    await expect(tasks.filter({ hasNotText: /03\/31\/2027.*Confirm the budget/ })).toHaveCount(0);
    const before = await tasks.allTextContents();
    await inspect(page, 'today-ahead');
    const member = await tasks.getByRole('link').first().innerText();
    await desk.press(member);
    await expect(desk.panel('Timeline')).toBeVisible();
    await desk.goTo('Today');
    await expect(tasks).toHaveText(before);
    await desk.press('Print or save');
    await expect(desk.main).toContainText('Dana Exampleton · March 2027 · Renewals');
    await expect(tasks).toHaveCount(before.length);
    expect(await textOf(await app.savedFile(() => desk.press('Save PDF')))).toContain(member);
    await desk.press('Back to Today');
  });

  await desk.press('Caseload overview');
  const [office, danas] = [await countAt('The office, Members'), await countAt('Dana Exampleton, Members')];

  await test.step('a figure and a bar lead to their lists', async () => {
    const bars = desk.panel('Members by level of care').locator('.recharts-bar-rectangle');
    await expect(bars.first()).toBeVisible();
    await inspect(page, 'overview');
    const open = await countAt('Priya Patternby, Open tasks');
    await figure('Priya Patternby, Open tasks').click();
    await expect(tasks).toHaveCount(open);
    await page.goBack();
    const commonest = await desk.rows('Members by level of care').getByRole('link').first().innerText();
    await bars.first().click();
    await expect(desk.panel('Members')).toContainText(`${commonest} members`);
    await inspect(page, 'overview-members');
  });

  await desk.goTo('Settings', 'Workers');
  await desk.press('Edit Dana Exampleton');
  await desk.form('Edit Dana Exampleton').save({ Active: false });
  await expect(desk.main).toContainText(`no longer does casework here, and still has ${danas} cases`);
  const tick = (label: string | RegExp) => desk.main.getByLabel(label, { exact: true }).first().check();

  await tick('Those that I tick');
  await desk.rows('Cases').getByRole('checkbox').first().check();
  await tick('Sam Sample');
  const first = await desk.rows('Cases').first().getByRole('cell').first().innerText();
  await inspect(page, 'reassign-ticked');
  await desk.press('Reassign 1 case');
  await expect(desk.main).toContainText('1 case was reassigned.');

  await desk.goTo('Today');
  await choose('Whose cases', "Everyone's cases");
  await tasks.filter({ hasText: 'Without a worker' }).getByRole('link').click();
  await tick('Marcus Modelle');
  await tick('Priya Patternby');
  await tick('So that caseloads come out even');
  await tick('By last name');
  await desk.main.getByLabel('Through').fill('M');
  await expect(desk.rows('Cases').last()).toHaveText(/^[A-M]/);
  await inspect(page, 'reassign');
  await tick('All of them');
  const planned = await desk.rows('Caseloads afterwards').locator('b').allInnerTexts();
  await desk.press(`Reassign ${danas - 1} cases`);
  await expect(desk.main).toContainText(`${danas - 1} cases were reassigned.`);

  await desk.press('Caseload overview');
  const after = [await countAt('Marcus Modelle, Members'), await countAt('Priya Patternby, Members')];
  expect(after[0] + after[1]).toBe(office - 1);
  expect(Math.abs(after[0] - after[1])).toBeLessThan(2);
  expect(planned.map(Number)).toEqual([0, ...after, 1]);
  await expect(desk.panel('Workers')).not.toContainText('Dana');
  await desk.find(first);
  await desk.openTab('History');
  await expect(desk.rows('History').filter({ hasText: 'Reassigned' })).toContainText(
    'worker: Dana Exampleton → Sam Sample',
  );
});
