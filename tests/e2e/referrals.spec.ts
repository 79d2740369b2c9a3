import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';

const AT = '3 Sample Way,Sampleton,CA,92000';
const LIST = `MEDS-ID,Last name,First name,BIRTHDATE,Address,City,State,ZIP,Alert date,SSI-APPLICATION-DATE,DENIAL-DATE,DENIAL-REASON,RECIPIENT-TYPE,Unearned income,RESOURCES
728-01-0001,Testerwick,Adaline,05-04-1936,12 Placeholder Lane,Sampleton,VA,24000,03-09-2026,01-12-2026,03-02-2026,N01,AI,1500,ZZZZZ
219-09-9999,Specimen,Rosa,04-02-1971,${AT},03-04-2026,01-21-2025,02-25-2026,N01,DI,1240,ABZZZ
078-05-1120,Figment,Otto,07-08-1969,${AT},03-04-2026,12-01-2025,02-25-2026,N04,DI,900,ZZZZE
`;

test('CW-48 to CW-52: the daily list is imported, and the oldest referral registered and sent its packet', async ({
  desk,
  mailroom,
}) => {
  await desk.usePrograms('Medi-Cal');
  await desk.goTo('Cases', 'Referrals');
  await desk.press('Import the daily list');
  await desk.main.getByLabel('The file holds').selectOption('Referrals from Social Security');
  await desk.openFile('Open the file', { name: '9043.csv', mimeType: 'text/csv', buffer: Buffer.from(LIST) });
  await expect(desk.rows('Import problems')).toHaveText([/N04.*excess income/]);
  await desk.press('Import 2 rows');
  await expect(desk.main.getByRole('status')).toContainText('2 rows were imported');

  await desk.goTo('Cases', 'Referrals');
  await expect(desk.rows('Referrals')).toHaveText([
    /^03\/04\/2026Specimen, RosaNew.*04\/03\/2026/,
    /Testerwick/,
  ]);
  await inspect(desk.page, 'referrals');
  await desk.press('Specimen, Rosa');
  await desk.press('Register');
  await desk.form('Register the referral').save({ 'Resident of California from (optional)': '2/3/25' });
  await desk.press('Make up the packet');
  await inspect(desk.page, 'referral-packet');
  await desk.form('Make up the packet').save();
  await desk.press('Record the referral');
  await desk
    .form('Refer for a disability decision')
    .save({ 'Why it comes after its limit, if it does': 'Held by Social Security.' });
  await expect(desk.rows('Steps').nth(2)).toHaveText(/02\/13\/2025 Inherited03\/10\/2026/);
  await desk.panel(/^Packet of/).scrollIntoViewIfNeeded();
  await inspect(desk.page, 'referral');

  await desk.openTab('Letters');
  await mailroom.choose('Case Notice');
  expect(await textOf(await mailroom.save())).toMatch(
    /forms by March 20, 2026.*counts from February 3, 2025/,
  );
  await mailroom.markMailed();
  await desk.goTo('Cases', 'Referrals');
  await expect(desk.rows('Referrals').first()).toContainText('Packet sent');
});
