import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';

const SDX = [
  'SSN,Last name,First name,DOB,Address,City,State,ZIP,List date,Pay CD,MEDEFFDT',
  '728-01-0044,Samplewright,Dee,5/4/1996,1 Mock Road,Sampleton,WV,25000,3/9/2026,C01,12/25',
].join('\n');

test("CW-15, CW-27 to CW-46: a case opens from Social Security's list, gains a baby, is protected, and closes with notice", async ({
  desk,
  mailroom,
}) => {
  await desk.usePrograms('West Virginia Medicaid');
  await desk.goTo('Reports');
  await desk.press('Import and export');
  await desk.main.getByLabel('The file holds').selectOption("Social Security's SSI list (SDX)");
  await desk.openFile('Open the file', { name: 'sdx.csv', mimeType: 'text/csv', buffer: Buffer.from(SDX) });
  await desk.press('Import 1 row');
  await expect(desk.main.getByRole('status')).toContainText('1 row was imported');
  await desk.find('Samplewright');
  await desk.openTab('Case');
  await desk.openTab('Changes');
  await expect(desk.rows('Open coverage')).toHaveText([/SSI recipient.*12\/01\/2025 – ongoing/]);

  const birth = await (await desk.record('A change in the case')).fill({
    'What changed': 'A baby was born',
    'Born on': '3/6/26',
  });
  await expect(desk.panel('What will happen')).toContainText(
    /from March 6, 2026.*Add the newborn to the benefits, by March 17, 2026/,
  );
  await inspect(desk.page, 'change-form');
  await birth.save();
  await desk.press('Correct the day');
  await desk.form("Correct a deadline's first day").save({ 'The deadline runs from': '3/9/26' });
  await expect(desk.rows('To do and to come')).toHaveText([
    /newborn.*03\/16\/2026/,
    /Test Medicaid again for Dee/,
  ]);
  await inspect(desk.page, 'changes-tab');

  await desk.press('Add to the benefits');
  await desk.press('Add someone who is not on file');
  await desk.form('Someone who is not on file').save({ 'First name': 'Bo', 'Birth date': '3/6/26' });
  await expect(desk.panel('What will happen')).toContainText('Poverty-level child, from March 6, 2026 on');
  await desk.form('Add the newborn').save();

  await desk.openTab('SSI');
  await desk.press('Disability ended');
  const ended = await desk.form('Disability ended').fill({
    "Date of Social Security's notice": '1/5/26',
    'They have appealed to Social Security': true,
    "Social Security's letter or statement that shows it": 'Letter of January 12',
  });
  await expect(desk.panel('What will happen')).toContainText('It goes on during the appeal');
  await inspect(desk.page, 'ssi-continuation');
  await ended.save({ 'Social Security took the appeal as timely': false });
  await expect(desk.main).toContainText('protected through March 6, 2026');
  await inspect(desk.page, 'ssi-tab');

  await desk.openTab('Changes');
  await desk.press('Test again');
  const tested = await desk.form('Test eligibility again').fill({ Finding: 'No longer eligible' });
  await inspect(desk.page, 'retest');
  await tested.save();
  const closing = await desk
    .form('Close coverage')
    .fill({ Reason: 'Social Security found that disability ended' });
  await expect(closing.element).toContainText('for every other group before closing');
  await closing.press(/^None of these fits/);
  await expect(desk.panel('What will happen')).toContainText(
    /Covered through March 31, 2026.*by March 18, 2026/,
  );
  await inspect(desk.page, 'close-form');
  await closing.save();
  await desk.openTab('Letters');
  await mailroom.choose('Case Notice');
  expect(await textOf(await mailroom.save())).toContain('ends on March 31, 2026');
  await mailroom.markMailed();

  await desk.openTab('Case');
  await desk.openTab('Changes');
  await inspect(desk.page, 'closed');
  await desk.press('Take back');
  await desk.form('Take it back').save({ Why: 'Social Security accepted the late appeal.' });
  await expect(desk.rows('Open coverage')).toHaveText([/SSI recipient.*ongoing/, /Poverty-level child/]);
});
