import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';
import { addressOn, ZOE } from '../support/people.ts';

const MONTHS = 'Amounts by month';
const SEGMENTS = 'Patient pay segments';
const SPOUSE = 'Work out an allowance for a spouse at home';
const UTILITIES = 'The spouse pays for utilities, apart from the rent or fee';

test('the simple case takes eight fields and seven closed folds', async ({ desk }) => {
  await desk.find('zoe');
  await (await desk.record('Admitted')).save({ Provider: 'haven', 'Admitted on': '3/2/26' });
  const form = await (await desk.record('Set patient pay')).fill({ 'Social Security': '1200' });
  await expect(desk.rows(MONTHS)).toHaveText([/From March 2026.*\$1,160\.00/]);
  await expect(form.element.locator(':is(input, select, textarea):visible')).toHaveCount(8);
  await expect(form.element.locator('summary:visible')).toHaveCount(7);
  await form.save();
});

test('POL-17, POL-25, POL-28: a married member with an old bill, from the facts to the notice', async ({
  desk,
  mailroom,
}) => {
  const member = await desk.startMember();
  await member.unfold('Spouse');
  await member.fill({
    ...ZOE,
    'First name': 'Wilbur',
    'Last name': 'Fictor',
    'Member ID': '999-100204-019',
    'Has a spouse who does not live in a facility': true,
  });
  await member.fill({ "Spouse's name": 'Wanda Fictor', ...addressOn('3 Pretend Court') }, 'Community spouse');
  await member.confirmWarnings();
  await member.save();
  await (await desk.record('Admitted')).save({ Provider: 'haven', 'Admitted on': '2/2/26' });

  const form = await (await desk.record('Set patient pay')).fill({ 'Social Security': '2100' });
  await form.submit();
  await expect(form.field("Spouse's gross income")).toBeFocused();
  await form.fill({ "Spouse's gross income": '1900', Rent: '900', [UTILITIES]: true });
  await form.unfold('More income');
  await form.press('Add income');
  await expect(form.field('Kind', 'Income 1')).toBeFocused();
  await form.fill({ Kind: 'Pension, annuity or railroad retirement', 'Gross a month': '400' }, 'Income 1');
  await form.unfold('Premiums and medical bills');
  await form.press('Add premium');
  await form.fill({ Kind: 'Medicare Part B' }, 'Premium 1');
  await expect(form.field('One payment')).toBeEmpty();
  await form.press('Use $202.90, as published for February 2026');
  await form.press('Add medical bill');
  await form.fill({
    'Kind of bill': 'Old bill, from before coverage',
    'Owed after insurance': '1500',
    'Whose bill, and for what': 'Placeholder Hospital',
    'The bill, its balance and evidence of medical need are on file': true,
  });

  // The spouse needs 2,643.75 + (900 + 375 − 793.13) and has 1,900, so 2,500 − 40 − 1,225.62 = 1,234.38 is left.
  await expect(desk.rows(MONTHS)).toHaveText([
    /^February 2026.*\$1,031\.48 goes to medical bills.*\$0\.00$/,
    /^March 2026The Medicare buy-in starts\.\$468\.52 goes to medical bills.*\$765\.86$/,
    /^From April 2026No bill is left to pay off.*\$1,234\.38$/,
  ]);
  await expect(desk.panel('Worksheet for February 2026')).toContainText(
    /Spousal allowance POL-17.*\$375\.00 for utilities.*− \$1,225\.62.*\$202\.90.*Medical bills POL-28.*\$1,031\.48/,
  );
  await form.press('Later worksheet');
  await expect(desk.panel('Worksheet for March 2026')).toContainText(/Patient pay POL-32\$765\.86/);
  await expect(form.element.getByRole('img', { name: 'Chart of patient pay' })).toContainText(/Feb.*Jan/);
  await inspect(desk.page, 'married member with an old bill');
  await form.save();

  const notice = await mailroom.mailNotice();
  expect(notice).toMatch(/\$0\.00.*\$765\.86.*\$1,234\.38/);
  for (const words of ['Wanda Fictor', '$1,225.62', '$202.90', '$1,031.48', '$468.52'])
    expect(notice).toContain(words);

  // The next budget starts from the same facts, with the bill on file and not to be entered again.
  const change = await desk.record('Expenses changed');
  await expect(change.field('Rent')).toHaveValue('900.00');
  await expect(change.field('Gross a month')).toHaveValue('400.00');
  await expect(desk.rows('Bills already on file')).toHaveText([
    /Placeholder Hospital.*March 2026.*\$1,500\.00/,
  ]);
  await change.save({ [SPOUSE]: false });
  await expect(desk.rows(SEGMENTS).first()).toHaveText(/ongoing.*\$2,460\.00/);
  await desk.record('Expenses changed');
  await expect(change.field(SPOUSE)).not.toBeChecked();
});
