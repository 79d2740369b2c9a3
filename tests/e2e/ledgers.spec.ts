import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';

const PAPERS = { 'The bill, its balance and evidence of medical need are on file': true };

test('POL-26 to POL-28, POL-41, POL-46: bills, a credit and a lump sum reach the ledgers', async ({
  desk,
  mailroom,
}) => {
  const dentures = { 'Kind of bill': 'Dental care', 'Owed after insurance': '2000', ...PAPERS };
  const bill = await (await desk.record('Medical bill')).fill(dentures);
  await expect(desk.panel('What will happen')).toContainText('nothing is deducted until the state approves');
  await inspect(desk.page, 'medical bill');
  await bill.save();
  await expect(desk.rows('Bills')).toHaveText([/Waiting for the state's approval/]);

  await desk.press('Decision on a medical bill');
  const answer = await desk.form('Decision on a medical bill').fill({ 'Amount approved': '2000' });
  await expect(desk.rows('Amounts by month').first()).toHaveText(/April 2026.*\$1,460\.00\$0\.00/);
  await inspect(desk.page, 'decision on a bill');
  await answer.save();
  await expect(desk.rows('Deductions by month')).toHaveText([
    /April 2026.*\$1,460\.00\$540\.00/,
    /May 2026.*\$540\.00\$0\.00/,
  ]);

  await desk.press('Correct');
  const typo = await desk.form('Correct a medical bill').fill({ 'Whose bill, and for what': 'Dentures' });
  await inspect(desk.page, 'correct a bill');
  await typo.save();
  await expect(desk.rows('Bills')).toHaveText([/Dentures.*Allowed/]);

  const massage = { 'Kind of bill': 'Acupuncture or massage (not allowed)', 'Owed after insurance': '180' };
  await (await desk.record('Medical bill')).save({ ...massage, ...PAPERS });
  await desk.openTab('Letters');
  await mailroom.choose('Denial Notice');
  expect(await textOf(await mailroom.save())).toMatch(/\$180\.00.*acupuncture or massage.*April 14, 2026/);
  await mailroom.markMailed();

  const fall = { 'Changed on': '1/15/26', 'Reported on': '1/20/26', 'Social Security': '1400' };
  await (await desk.record('Income changed')).save(fall);
  const backPay = { Amount: '9000', 'Received on': '3/2/26', 'Medicaid rate a day': '200' };
  const lumpSum = await (await desk.record('Lump sum received')).fill(backPay);
  await inspect(desk.page, 'lump sum');
  await lumpSum.save();
  await expect(desk.rows('Corrections and repayments')).toHaveText([
    /February 2026.*\$1,460\.00\$1,360\.00\+ \$100\.00\$100\.00/,
    /March 2026.*\$200\.00/,
    /April 2026.*− \$200\.00\$0\.00/,
  ]);
  // $10,360 of income, less the $2,000 bill, against a rate of $6,200.
  await expect(desk.rows('Lump sums received')).toHaveText([/April 2026.*\$9,000\.00\$2,160\.00/]);
  await inspect(desk.page, 'ledgers');

  await desk.press('Lump sum followed up');
  await desk.form('Lump sum followed up').save({ 'What was done, and when': 'Spent on a burial plan.' });
  await expect(desk.panel('To do for this member')).not.toContainText('resource');
});
