import { expect, test } from '../support/office.ts';

const MONTHS = 'Amounts by month';
const SEGMENTS = 'Patient pay segments';

test('POL-41: a fall in income reported in January is repaid, and PP-19 voids it until it is issued', async ({
  desk,
  mailroom,
}) => {
  const fall = { 'Changed on': '1/15/26', 'Reported on': '1/20/26', 'Social Security': '1400' };
  const form = await (await desk.record('Income changed')).fill(fall);
  // February and March were each $100 too high.
  await expect(desk.rows(MONTHS)).toHaveText([
    /April 2026\$200\.00 of credit is repaid\.\$1,460\.00\$1,160\.00/,
    /From May 2026The credit is used up\.\$1,460\.00\$1,360\.00/,
  ]);
  await expect(desk.panel('Worksheet for May 2026')).toContainText('$1,360.00');
  await form.save();
  await expect(desk.rows(SEGMENTS)).toHaveCount(3);

  await (await desk.record('Entered by mistake')).save();
  await expect(desk.rows(SEGMENTS)).toHaveText([/01\/05\/2026 – ongoing.*\$1,460\.00/]);
  await expect(desk.control('Review and print')).toBeHidden();

  await (await desk.record('Income changed')).save(fall);
  expect(await mailroom.mailNotice()).toMatch(/\$1,160\.00.*\$1,360\.00/);
  await desk.openTab('Patient pay');
  await expect(desk.control('Entered by mistake')).toBeHidden();
});

test('PP-14: an increase in a notified month is refused, with the first date that is allowed', async ({
  desk,
  mailroom,
}) => {
  const form = await (await desk.record('Set patient pay')).fill({
    From: '3/1/26',
    'Social Security': '1600',
  });
  await expect(form.field('From')).toHaveAccessibleDescription(/April 1, 2026 at the earliest\. PP-14/);
  await form.submit();
  await expect(form.field('From')).toBeFocused();
  await form.press('Use April 1, 2026');
  await expect(form.field('From')).toHaveValue('04/01/2026');
  await expect(desk.rows(MONTHS)).toHaveText([/From April 2026\$1,460\.00\$1,560\.00/]);
  await form.save();
  expect(await mailroom.mailNotice()).toMatch(/\$1,560\.00.*April 1, 2026/);
});

test('PP-22, PP-25: new expenses lower the amount, and a renewal clears its task', async ({
  desk,
  mailroom,
}) => {
  await (await desk.record('Expenses changed')).save({ 'Medical costs not covered': '60' });
  await expect(desk.rows(SEGMENTS).first()).toHaveText(/04\/01\/2026 – ongoing.*\$1,400\.00/);
  await mailroom.mailNotice();

  await desk.comeBackOn('2026-12-07');
  await desk.goTo('Today');
  const tasks = desk.rows('Tasks').filter({ hasText: 'Testerwick' });
  await expect(tasks).toHaveText([/01\/31\/2027Testerwick.*Confirm the budget/]);
  await desk.press('Testerwick, Adaline');
  await desk.press('Renewal');
  await expect(desk.form('Renewal').field('Medical costs not covered')).toHaveValue('60.00');
  await desk.form('Renewal').save();
  await desk.goTo('Today');
  await expect(desk.rows('Tasks')).toHaveText([/list of residents/]);
});

test('PP-23, PP-24: a move and then a discharge carry the level of care with them', async ({ desk }) => {
  const move = await desk.record('Moved to another provider');
  await move.save({ 'New provider': 'haven', 'Admitted on': '2/16/26' });
  await expect(desk.rows(SEGMENTS)).toHaveText([
    /03\/01\/2026 – ongoingMock Haven.*\$1,460\.00/,
    /02\/16\/2026 – 02\/28\/2026Mock Haven.*\$0\.00/,
    /01\/05\/2026 – 02\/15\/2026Sample Manor.*\$1,460\.00/,
  ]);
  await expect(desk.panel('To do for this member')).toContainText(
    'Billing Authorization: Long-Term Care and Notice of Obligation',
  );

  await (await desk.record('Discharged')).save({ 'Discharged on': '3/9/26' });
  await expect(desk.rows(SEGMENTS).first()).toHaveText(/03\/01\/2026 – 03\/08\/2026.*\$1,460\.00/);
  await desk.openTab('Level of care');
  await expect(desk.rows('Levels of care')).toHaveText([
    /02\/16\/2026 – 03\/08\/2026.*Mock Haven/,
    /01\/05\/2026 – 02\/15\/2026.*Sample Manor/,
  ]);
});

test('PP-24, PP-25: a death ends patient pay, allows past medical costs, and can be undone', async ({
  desk,
}) => {
  await (await desk.record('Died')).save({ 'Date of death': '3/6/26' });
  await expect(desk.main).toContainText('Died 03/06/2026');
  await expect(desk.rows(SEGMENTS)).toHaveText([/01\/05\/2026 – 03\/05\/2026/]);

  const allowance = await desk.record('Retroactive allowance');
  await expect(allowance.field('From')).toHaveValue('03/01/2026');
  await expect(allowance.field('From')).not.toHaveAttribute('aria-invalid', 'true');
  await allowance.save({ From: '2/1/26', 'Medical costs not covered': '300' });
  await expect(desk.rows(SEGMENTS)).toHaveText([
    /02\/01\/2026 – 03\/05\/2026.*\$1,160\.00/,
    /01\/05\/2026 – 01\/31\/2026.*\$1,460\.00/,
  ]);

  await (await desk.record('Death entered by mistake')).save({ 'What happened': 'It was another resident.' });
  await expect(desk.heading('Adaline Testerwick')).toBeVisible();
  await expect(desk.main).not.toContainText('Died 03/06/2026');
});

test('PP-4, PP-20: an override needs its reason, and home maintenance stops after six months', async ({
  desk,
}) => {
  const override = await desk.record('Set patient pay');
  await override.unfold('Override');
  await override.fill({ 'Patient pay': '900' });
  await override.submit();
  const why = 'Why the calculated amount does not apply';
  await expect(override.field(why)).toBeFocused();
  await override.save({ [why]: 'Ordered at a hearing.' });
  await desk.press('04/01/2026 – ongoing');
  await expect(desk.panel(/^Worksheet/)).toContainText(/\$1,460\.00.*\$900\.00.*Ordered at a hearing/);

  const expenses = await desk.record('Expenses changed');
  for (const fold of ['Guardian and typed allowances', 'Type an allowance']) await expenses.unfold(fold);
  await expenses.fill({ 'Home maintenance': '300' });
  await expenses.press('Stop it after June 30, 2026');
  await expenses.save();
  await expect(desk.rows(SEGMENTS)).toHaveText([
    /07\/01\/2026 – ongoing.*\$1,460\.00/,
    /04\/01\/2026 – 06\/30\/2026.*\$1,160\.00/,
    /01\/05\/2026 – 03\/31\/2026.*\$1,460\.00/,
  ]);
});

test('POL-4, PP-6: a missing standard is provisional until it is entered and recalculated', async ({
  desk,
}) => {
  // Far enough ahead that no edition of the shipped standards has the year.
  await desk.comeBackOn('2040-01-09');
  await desk.find('Mockñez');
  const waiver = 'CCC Plus waiver, elderly or disabled (9)';
  await (await desk.record('Admitted')).save({
    Provider: 'haven',
    'Level of care': waiver,
    'Admitted on': '1/2/40',
  });
  const form = await (await desk.record('Set patient pay')).fill({ 'Social Security': '2900' });
  await expect(form.element.getByRole('alert')).toContainText('is not on file for January 2040');
  await form.press('Enter the missing figure');
  await expect(desk.page.getByRole('dialog')).toContainText('Personal maintenance allowance');
  await desk.press('Go back');
  await form.press('Go ahead provisionally');
  await form.save();
  await expect(desk.rows(SEGMENTS)).toHaveText([/Provisional/]);

  await desk.goTo('Settings', 'Standards');
  const standard = 'Personal maintenance allowance for waivers and PACE';
  await desk.press(standard);
  await desk.press('Enter a figure');
  const figure = await desk.form(`Enter a figure: ${standard}`).fill({
    Amount: '2500',
    From: '1/1/2040',
    Through: '12/31/2040',
    'Where it is published': 'Made-up bulletin 40-1',
  });
  await figure.confirmWarnings();
  await figure.save();

  await desk.goTo('Today');
  await desk.rows('Tasks').filter({ hasText: 'Standards have changed' }).getByRole('link').click();
  await desk.press('Recalculate');
  await desk.form('Recalculate').save();
  await expect(desk.rows(SEGMENTS).first()).toHaveText(/ongoing.*\$400\.00/);
  await expect(desk.rows(SEGMENTS).first()).not.toContainText('Provisional');
});
