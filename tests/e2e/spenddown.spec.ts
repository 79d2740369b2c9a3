import { expectAccessible } from '../support/accessibility.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';
import { ZOE } from '../support/people.ts';

const DECISIONS = 'Spenddown decisions';

test('POL example 11: a month falls short and is notified, and a late bill then meets it', async ({
  desk,
  mailroom,
}) => {
  await desk.comeBackOn('2026-09-03');
  const { 'Aid category': _, 'Eligible from': __, ...person } = ZOE;
  await desk.addMember({
    ...person,
    'First name': 'Milo',
    'Last name': 'Specimen',
    'Member ID': '999100311019',
    'Birth date': '2/2/39',
    'Eligibility has been decided': false,
  });
  await (await desk.record('Admitted')).save({ Provider: 'manor', 'Admitted on': '8/23/26' });

  const form = await desk.record('Decide a spenddown');
  await form.unfold('Premiums');
  await form.press('Add premium');
  await form.fill({ Kind: 'Health insurance or Medigap', 'One payment': '150' }, 'Premium 1');
  await form.fill({
    'Aid category, if it is met': '018 Aged, medically needy',
    'Other unearned': '4200',
    'Medicaid rate a day': '260',
    'Private rate a day': '340',
  });
  await expect(desk.panel('Spenddown for August 2026')).toContainText('Not met: short $484.42.');
  await expect(desk.rows('Running total').last()).toHaveText(/Aug 31.*\$340\.00\$3,210\.00/);
  await expectAccessible(desk.page);
  await form.save();
  await expect(desk.rows(DECISIONS)).toHaveText([/August 2026Not met.*None/]);

  await desk.openTab('Letters');
  await mailroom.choose('Spenddown Notice');
  expect(await textOf(await mailroom.save())).toContain('Short by $484.42');
  await mailroom.markMailed();

  await desk.openTab('Spenddown');
  await desk.press('Decide again');
  const again = desk.form('Decide the spenddown again');
  await again.unfold('Services that Medicaid covers');
  await again.press('Add service');
  await again.save({ 'Service 1': 'Ambulance', 'Given on 1': '8/23/26', 'Charge 1': '900' });
  await expect(desk.rows(DECISIONS)).toHaveText([/August 2026Met on Aug 30, 2026.*\$2,340\.00/]);
  await expectAccessible(desk.page);
  expect(await mailroom.mailNotice()).toContain('For August 2026, you pay $2,340.00');
});
