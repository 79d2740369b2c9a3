import { expect } from '@playwright/test';
import { inspect } from '../support/inspect.ts';
import { test } from '../support/network.ts';
import { ADA, addressOn, ZOE } from '../support/people.ts';

test('CW-23, CW-26, CW-43: a household is put together offline, and moves when another county accepts it', async ({
  headquarters,
  newStation,
}) => {
  const [from, to] = [await newStation('Old office'), await newStation('New office')];
  await from.found(await headquarters.code('--new-office', 'Example'));
  await to.found(await headquarters.code('--new-office', 'Specimen'), {
    'Office name': 'Specimen County',
    'Your name': 'Tess Template',
  });
  await from.usePrograms('Virginia Medicaid');
  await to.usePrograms('Virginia Medicaid');
  await from.sync();
  from.line.fault = 'down';

  await test.step('a new person, whose name follows their own record', async () => {
    await from.addMember(ZOE);
    await from.addMember(ADA);
    await from.openTab('Case');
    await from.press('Open a case');
    await from.press('Add a person');
    await from.press('Add someone who is not on file');
    const dialog = await from
      .form('Someone who is not on file')
      .fill({ 'First name': 'Bo', 'Birth date': '2/2/40' });
    await inspect(from.page, 'household-new-member');
    await dialog.save();
    const form = await from
      .form('Add a person')
      .fill({ 'Relationship to Adaline': 'Spouse', 'In the home from': '1/1/70' });
    await form.save();

    await from.press('Bo Testerwick');
    await expect(from.main).toContainText('In the household of Adaline Testerwick (spouse)');
    await from.press('Edit particulars');
    await from.form('Edit particulars').save({ 'First name': 'Beau' });
    await from.press('Open the case');
    await expect(from.rows('Household')).toHaveText([/Adaline TesterwickPayee/, /Beau TesterwickSpouse/]);
  });

  await test.step('CW-13 coverage reaches each own record, and asks before it replaces what was typed', async () => {
    await from.press('Add a person');
    await from
      .form('Add a person')
      .save({ Person: 'mockn', 'Relationship to Adaline': 'Other relative', 'In the home from': '1/1/20' });
    const application = await (await from.record('Applied for benefits')).fill({
      'Signed on': '3/2/26',
      'Identity shown by': 'Passport',
    });
    const applicants = {
      'Adaline Testerwick': false,
      'Beau Testerwick (spouse)': true,
      'Zoë Mockñez (other relative)': true,
    };
    await (await application.fill(applicants, 'Who applies')).save();
    await from.press('Approve');
    const approval = from.form('Approve the application');
    for (const name of ['Beau Testerwick', 'Zoë Mockñez'])
      await approval.fill({ 'Coverage group': 'Aged, in a waiver' }, name);
    await approval.save();

    await from.goTo('Today');
    const left = from.rows('Tasks').filter({ hasText: 'has not reached their own eligibility' });
    await expect(left).toHaveText([/Mockñez/]);
    await left.getByRole('link').click();
    await from.press('Write the eligibility');
    const form = from.form('Write the eligibility');
    await form.confirmWarnings();
    await inspect(from.page, 'household-carry');
    await form.save();
    await expect(from.rows('Eligibility periods')).toHaveText([
      /03\/01\/2026.*022.*From a case/,
      /02\/28\/2026020/,
    ]);
    await from.press('Open the case');
  });

  await test.step('the flag warns whoever writes a comment', async () => {
    await from.press('Domestic violence flag');
    await from.form('Domestic violence flag').save({ 'This is a domestic violence case': true });
    await inspect(from.page, 'household');
    const form = await from.record('Add a comment');
    await expect(form.element).toContainText('no safety plan');
    await form.save({ Comment: 'He rang.', 'Happened on, if not today': '3/6/26' });
    await from.page.getByRole('article').filter({ hasText: 'He rang.' }).getByRole('link').click();
    await inspect(from.page, 'comment-correction');
    await from.form('Correct a comment').save({ Comment: 'She rang.' });
    await expect(from.panel('Comments')).toContainText(
      /corrects the comment of 03\/06\/2026.*She rang.*Corrected.*He rang/,
    );
  });

  await test.step('it is sent, returned, and sent again', async () => {
    await (await from.record('Transfer to another office')).save({
      'New office': 'Specimen County',
      ...addressOn('9 Faraway Road'),
    });
    await from.press('Send the case');
    await from.form('Send the case').confirmWarnings();
    await from.form('Send the case').save();
    await from.goTo('Cases', 'Deadlines');
    await expect(from.rows('Tasks')).toContainText([
      /03\/31\/2026Testerwick, Adaline.*was sent to Specimen County/,
      /03\/31\/2027/,
    ]);
    from.line.fault = undefined;
    await from.sync();

    await to.sync();
    await to.goTo('Today');
    await to.press('Testerwick, Adaline');
    await expect(to.panel('The case')).toContainText(/9 Faraway Road.*Beau Testerwick, spouse/s);
    await to.press('Return it instead');
    await to.form('Return the case').save({ 'Why it is returned': 'Which apartment?' });

    await from.sync();
    await from.goTo('Cases', 'Transfers');
    await inspect(from.page, 'case-transfers');
    await from.press('Testerwick, Adaline');
    await expect(from.panel('Transfer to Specimen County')).toContainText(
      /Returned.*Tess Template · Which apartment/,
    );
    await inspect(from.page, 'case-transfer');
    await from.press('Send the case');
    await from.form('Send the case').confirmWarnings();
    await from.form('Send the case').save({ 'Note for the new office (optional)': 'It is a house.' });
    await from.sync();
  });

  await to.sync();
  await to.goTo('Cases', 'Transfers');
  await to.press('Testerwick, Adaline');
  const form = await to.form('Accept the case').fill({ Worker: 'Tess Template' });
  await inspect(to.page, 'case-offer');
  await form.save();
  await to.press('Beau Testerwick');
  await expect(to.main).toContainText(/Tess Template.*022.*From a case.*9 Faraway Road/s);
  await to.goTo('Cases', 'All cases');
  await to.page.getByLabel('Search cases').fill('beau');
  await expect(to.rows('Cases')).toHaveText([
    /Testerwick, Adaline.*3Virginia MedicaidMarch 2027Tess Template/,
  ]);
  await inspect(to.page, 'case-list');
  await from.sync();
  await from.goTo('Members');
  await expect(from.main).not.toContainText('Testerwick');
});
