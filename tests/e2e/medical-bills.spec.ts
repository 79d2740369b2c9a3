import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { COUNTY, test } from '../support/network.ts';
import { readPdf } from '../support/pdf.ts';
import { ZOE } from '../support/people.ts';

const LEDGER = 'Ledger for March 2026 to August 2026';

test('CW-19, CW-20: a spenddown is met offline and its notice printed, and after a sync a late bill moves its start', async ({
  headquarters,
  newStation,
}) => {
  const front = await newStation('Front desk');
  await front.found(await headquarters.code('--new-office', 'Example'));
  await front.usePrograms('West Virginia Medicaid');
  await front.sync();
  front.line.fault = 'down';

  const { 'Aid category': _, 'Eligible from': __, ...person } = ZOE;
  await front.addMember({ ...person, 'Eligibility has been decided': false });
  await (await front.record('Applied for benefits')).save({ 'Identity shown by': "Driver's license" });
  await front.press('Spend down with bills');
  const start = front.form('Start a spenddown of medical bills');
  await start.fill({
    'Coverage group': 'SSI-related, medically needy',
    'Amount for the whole period': '900',
  });
  await inspect(front.page, 'bills-start');
  await start.save();

  await front.press('Enter medical bills');
  const bills = front.form('Enter medical bills');
  await bills.fill({ Provider: 'Sampleton Dental', 'Service date': '1/15/26', Billed: '200' });
  await bills.unfold('Payments and insurance');
  await bills.fill({ 'Unpaid when handed in': '0' });
  await bills.press('Add bill');
  await bills.fill({ Provider: 'Sample Clinic', 'Service date': '3/2/26', Billed: '432' }, 'Bill 2');
  await expect(front.panel('What will happen')).toContainText('$468.00 short');
  await bills.press('Add bill');
  await bills.fill({ Provider: 'Example Hospital', 'Service date': '3/9/26', Billed: '617' }, 'Bill 3');
  await inspect(front.page, 'bills-enter');
  await bills.save();
  await expect(front.rows(LEDGER)).toHaveText([
    /Paid, and from before the period\$200\.00\$0\.00\$900\.00/,
    /\$432\.00\$432\.00\$468\.00/,
    /\$617\.00\$468\.00\$0\.00/,
  ]);
  await front.rows(LEDGER).last().scrollIntoViewIfNeeded();
  await inspect(front.page, 'bills-ledger');

  await front.press('Approve');
  await expect(front.panel('What will happen')).toContainText(
    'covered from March 9, 2026 through August 31, 2026',
  );
  await inspect(front.page, 'bills-approve');
  await front.form('Approve the spenddown').save();
  await front.openTab('Letters');
  await front.mailroom.choose('Case Notice');
  expect(await readPdf(await front.mailroom.print())).toHaveLength(2);
  await front.mailroom.answer('Keep in the queue');
  expect(await textOf(await front.mailroom.save())).toMatch(/starts on March 9, 2026.*is \$468\.00/);
  await front.mailroom.markMailed();
  await expect(front.status).toContainText('Offline');
  await front.sync();

  const back = await newStation('Back office');
  await back.join(await headquarters.code('--office', COUNTY, '--worker', 'Sam Sample'));
  await back.find('Mock');
  await back.openTab('Case');
  await back.openTab('Medical bills');
  await expect(back.main).toContainText('Met on03/09/2026');
  await back.press('Enter medical bills');
  await back
    .form('Enter medical bills')
    .save({ Provider: 'Specimen Imaging', 'Service date': '3/4/26', Billed: '500' });
  await expect(back.main).toContainText('Met on03/04/2026');
  await back.openTab('Letters');
  await back.mailroom.choose('Case Notice');
  expect(await textOf(await back.mailroom.save())).toContain(
    'Corrected notice: your Medicaid starts on March 4, 2026',
  );
  await back.mailroom.markMailed();

  await back.openTab('Case');
  await back.openTab('Medical bills');
  await back
    .rows(LEDGER)
    .filter({ hasText: 'Specimen Imaging' })
    .getByRole('link', { name: 'Correct' })
    .click();
  await back.form('Correct a medical bill').save({ Billed: '50' });
  await back.press('Review');
  const review = back.form('Review the decision');
  await review.fill({ 'What to do': 'Let the decision stand', Reason: 'Our own slip.' });
  await inspect(back.page, 'bills-review');
  await review.save();
  await expect(back.main).toContainText('The decision was reviewed, and stands.');
  await back.sync();
});
