import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, firstRunTest as test } from '../support/office.ts';
import { ADA, OFFICE } from '../support/people.ts';

const IN_LOUISIANA = { 'ZIP code': '70800', State: 'LA' };

test('a parish office approves a presumptive finding, then the regular application, and hears an appeal', async ({
  desk,
  mailroom,
}) => {
  const { page } = desk;
  const openCase = async (tab: string): Promise<void> => {
    await desk.openTab('Case');
    await desk.openTab(tab);
  };
  const mailNotice = async (): Promise<string> => {
    await desk.openTab('Letters');
    await mailroom.choose('18-');
    const pdf = await mailroom.save();
    await mailroom.markMailed();
    return textOf(pdf);
  };
  await desk.setUp({ ...OFFICE, 'County or city': 'east baton rouge', ...IN_LOUISIANA });

  await test.step('AN-45 the office adds its own qualified provider', async () => {
    await desk.goTo('Settings', 'Partners');
    await desk.press('Add a partner');
    const form = desk.form('Add a partner');
    await form.fill({
      Name: 'Sample Clinic',
      'Street or box': '1 Sample Way',
      City: 'Sampleton',
      ...IN_LOUISIANA,
    });
    await inspect(page, 'partner-form');
    await form.save();
    await expect(desk.rows('Partners')).toHaveText([/Sample Clinic.*Region 2, Capital Area.*This office/]);
    await inspect(page, 'partners');
  });

  await test.step('AN-17, AN-46 the finding is approved with no proof, and its notice is due', async () => {
    const { 'Aid category': _, 'Eligible from': __, ...applicant } = ADA;
    await desk.addMember({
      ...applicant,
      'Birth date': '5/4/2001',
      ...IN_LOUISIANA,
    });
    const taking = await desk.record('Applied for benefits');
    await taking.fill({
      'Made by': "A qualified provider's presumptive finding",
      "Day of the provider's finding": '3/6/26',
      'Regular application': 'Not received yet',
      'Qualified provider': 'Sample Clinic, Sampleton',
    });
    await inspect(page, 'presumptive-take');
    await taking.save();
    await desk.press('Approve');
    await expect(desk.panel('What will happen')).toContainText('April 30, 2026');
    await inspect(page, 'presumptive-approve');
    await desk.form('Approve the application').save();
    await expect(desk.panel(/^Presumptive application/)).toContainText('Sample Clinic');
    const notice = await mailNotice();
    expect(notice).toContain('April 30, 2026');
    expect(notice).toContain('Sample Clinic');
  });

  await test.step('AN-22, AN-8 the regular application is approved with QMB, and a start date is corrected', async () => {
    await (await desk.record('Applied for benefits')).save({ 'Identity shown by': 'Passport' });
    await desk.press('Approve');
    const approving = desk.form('Approve the application');
    await approving.fill({
      'Coverage group': 'Parent or caretaker',
      'Help with Medicare too': 'Medicare costs only (QMB)',
    });
    await approving.unfold('More that the notice must say');
    await approving.field('Office that takes the case over').scrollIntoViewIfNeeded();
    await inspect(page, 'louisiana-approve');
    await approving.save();
    await desk.openTab('Household');
    await desk.press('Correct a start date');
    const form = desk.form('Correct a start date');
    await form.field('Coverage').selectOption({ index: 1 });
    await form.fill({ 'Starts on': '2/1/26', 'What was wrong': 'February was left out.' });
    await inspect(page, 'correct-start');
    await form.save();
    await expect(desk.panel('Coverage')).toContainText('02/01/2026');
    expect(await mailNotice()).toContain('February 1, 2026');
  });

  await test.step('AN-27 a hearing that is asked for in time keeps the coverage going', async () => {
    await openCase('Changes');
    await desk.press('Close coverage');
    await desk.form('Close coverage').save({ Reason: 'The client asked' });
    await mailNotice();
    await openCase('Changes');
    await desk.press('Hearing asked for');
    await desk.form('A hearing was asked for').save();
    await expect(desk.panel('Closures and moves')).toContainText('Goes on until the hearing');
    await desk.panel('Closures and moves').scrollIntoViewIfNeeded();
    await inspect(page, 'hearing-open');
    await desk.press('Record the outcome');
    const form = desk.form("The hearing's outcome");
    await form.fill({ Outcome: "The office's action was upheld" });
    await inspect(page, 'hearing-outcome');
    await form.save();
    await expect(desk.rows('Closures and moves')).toHaveText([/Mail by/, /was upheld/]);
  });
});
