import { expect } from '@playwright/test';
import type { Desk } from '../support/desk.ts';
import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { COUNTY, type Station, test } from '../support/network.ts';
import { firstRunTest } from '../support/office.ts';
import { ADA, MANOR } from '../support/people.ts';

const { 'Aid category': _, 'Eligible from': __, ...APPLICANT } = ADA;
const APPLICATION = /^Application for Virginia Medicaid/;

async function openApplications(station: Desk): Promise<void> {
  await station.openTab('Case');
  await station.openTab('Applications');
}

async function chooseFromMore(desk: Desk, item: string): Promise<void> {
  await desk.press('More');
  await desk.page.getByRole('menuitem', { name: item }).click();
}

async function mailCaseNotice(station: Station): Promise<string> {
  await station.openTab('Letters');
  await station.mailroom.choose('Case Notice');
  const pdf = await station.mailroom.save();
  await station.mailroom.markMailed();
  return textOf(pdf);
}

test('an application is taken to approval offline, leads on to a Notice of Obligation, and syncs', async ({
  headquarters,
  newStation,
}) => {
  const front = await newStation('Front desk');
  await front.found(await headquarters.code('--new-office', 'Example'));
  await front.usePrograms('Virginia Medicaid');
  await front.addProvider(MANOR);
  await front.sync();
  front.line.fault = 'down';

  await test.step('CW-5 the signing date is the application date', async () => {
    const member = await front.startMember();
    await member.save({ ...APPLICANT, 'Eligibility has been decided': false });
    const form = await front.record('Applied for benefits');
    await form.fill({
      'Signed on': '3/2/26',
      'Earlier months asked for': '2 months',
      'Identity shown by': 'Passport',
    });
    await expect(front.panel('What will happen')).toContainText('A decision is due by April 16, 2026.');
    await inspect(front.page, 'application-take');
    await form.save();
  });

  await test.step('CW-9 the checklist goes out, and what is missing blocks approval', async () => {
    await front.press('Checklist');
    const form = front.form('Verification checklist');
    await form.fill({
      Income: 'Asked for',
      Resources: 'Asked for',
      'Due, as agreed with the client': '3/20/26',
    });
    await inspect(front.page, 'application-checklist');
    await form.save();
    await expect(front.panel(APPLICATION).locator('tbody tr')).toHaveText([
      /Passport/,
      /IncomeAsked for/,
      /ResourcesAsked for/,
    ]);
    await front.panel(APPLICATION).scrollIntoViewIfNeeded();
    await inspect(front.page, 'application-pending');
    expect(await mailCaseNotice(front)).toContain('We need proof from you by March 20, 2026.');
    await front.goTo('Cases', 'Pending applications');
    await expect(front.rows('Pending applications')).toHaveText([/Testerwick.*04\/16\/2026.*On time2/]);
    await inspect(front.page, 'applications-list');
    await front.press('Testerwick, Adaline');
  });

  await test.step('CW-10 a denial needs every group ruled out', async () => {
    await front.press('Deny');
    const form = front.form('Deny the application');
    await form.fill({ 'One reason for the groups that have none': 'Resources over the limit' });
    await expect(front.panel('What will happen')).toContainText('denied: Resources over the limit');
    await inspect(front.page, 'application-deny');
    await form.cancel();
  });

  await test.step('CW-2, CW-12 with its date corrected, the limit runs out today and the delay notice is queued', async () => {
    await chooseFromMore(front, 'Sign or correct');
    await front.form('Sign or correct the application').save({ 'Signed on': '1/24/26' });
    await expect(front.panel(APPLICATION)).toContainText('01/24/2026');
    await expect(front.main).not.toContainText('Send the delay notice');
    expect(await mailCaseNotice(front)).toMatch(/a decision was due by March 10, 2026.*proof of income/);
  });

  await test.step('CW-13, CW-14 the approval writes the eligibility', async () => {
    await openApplications(front);
    await front.press('Approve');
    const form = await front.form('Approve the application').fill({
      'Coverage group': 'Aged, in a facility',
      'November 2025': 'Conditions not met',
      'December 2025': 'Eligible, with unpaid bills',
    });
    await expect(form.element).toContainText('This needs proof first: Income');
    await form.element.getByRole('link', { name: 'Checklist' }).click();
    await front.form('Verification checklist').save({ Income: 'Received', Resources: 'Received' });
    await front.press('Approve');
    await expect(front.panel('What will happen')).toContainText(
      'from December 1, 2025 on. Decided on day 45, in time.',
    );
    await inspect(front.page, 'application-approve');
    await form.save();
    await expect(front.rows('Redeterminations')).toHaveText([/01\/31\/2027/]);
    await front.panel(APPLICATION).scrollIntoViewIfNeeded();
    await inspect(front.page, 'application-approved');
    expect(await mailCaseNotice(front)).toContain('Adaline Testerwick is covered from December 1, 2025 on.');
  });

  await test.step('level of care and patient pay rest on it', async () => {
    await (await front.record('Admitted')).save({ Provider: 'manor', 'Admitted on': '3/2/26' });
    await (await front.record('Set patient pay')).save({ 'Social Security': '1500' });
    await front.openTab('Letters');
    await front.mailroom.choose('Notice of Obligation');
    await front.mailroom.print();
    await front.mailroom.answer('Keep in the queue');
    expect(await textOf(await front.mailroom.save())).toContain('$1,460.00 a month to Sample Manor');
    await front.mailroom.markMailed();
    await expect(front.status).toContainText(/^Offline/);
  });

  await test.step('another workstation has all of it after a sync', async () => {
    await front.sync();
    await expect(front.panel('Latest batches')).not.toContainText('set aside');
    const back = await newStation('Back office');
    await back.join(await headquarters.code('--office', COUNTY, '--worker', 'Sam Sample'));
    await back.find('Testerwick');
    await expect(back.main).toContainText('$1,460.00');
    await openApplications(back);
    await expect(back.panel(APPLICATION)).toContainText(
      /Approved.*Aged, in a facility, 12\/01\/2025 – ongoing/,
    );
  });
});

firstRunTest(
  "CW-8, CW-10, CW-11, CW-16 a family's application, from the interview to its redetermination",
  async ({ desk }) => {
    await desk.setUp();
    await desk.usePrograms('West Virginia Medicaid');
    await desk.addMember({ ...APPLICANT, 'Birth date': '5/4/90', 'Eligibility has been decided': false });
    await desk.openTab('Case');
    await desk.press('Open a case');
    await desk.press('Add a person');
    await desk.press('Add someone who is not on file');
    await desk.form('Someone who is not on file').save({ 'First name': 'Bo', 'Birth date': '2/2/20' });
    await desk
      .form('Add a person')
      .save({ 'Relationship to Adaline': 'Child', 'In the home from': '2/2/20' });
    const take = await desk.record('Applied for benefits');
    await take.fill({ 'Signed on': '2/2/26', 'Identity shown by': 'School record' });
    await inspect(desk.page, 'application-take-family');
    await take.save();

    await desk.press('Interview');
    const interview = await desk.form('Interview').fill({ 'Lump sums': true });
    await expect(interview.element).toContainText('Not explained: Child support');
    await interview.confirmWarnings();
    await inspect(desk.page, 'application-interview');
    await interview.save();

    await chooseFromMore(desk, 'Medical review');
    const medical = desk.form('Medical review');
    await medical.fill({ 'Whose disability': 'Adaline Testerwick', 'Medical reports requested': '2/9/26' });
    await inspect(desk.page, 'application-medical-review');
    await medical.save();
    await desk.press('Why it is still pending');
    await desk.form('Why it is still pending').save({
      Reason: 'Waiting for a third party',
      'What is awaited, and what you did': 'Called the clinic.',
    });
    await expect(desk.panel(/^Application for/)).toContainText(/Excused.*Next review04\/09\/2026/);
    await desk.panel(/^Application for/).scrollIntoViewIfNeeded();
    await inspect(desk.page, 'application-excused');

    await desk.press('Approve');
    const approval = desk.form('Approve the application');
    await approval.fill({ 'Coverage group': 'Poverty-level child' }, 'Bo Testerwick');
    await approval.fill(
      {
        'Coverage group': 'Not eligible',
        'One reason for the groups that have none': 'Resources over the limit',
      },
      'Adaline Testerwick',
    );
    await inspect(desk.page, 'application-approve-family');
    await approval.save();
    await expect(desk.panel(/^Application for/)).toContainText(
      /Bo Testerwick: Poverty-level child, 02\/01\/2026 – ongoing.*Adaline Testerwick: Resources over the limit/,
    );

    await desk.press('Bring forward');
    await desk
      .form('Bring the redetermination forward')
      .save({ 'Redetermine in': '4/2026', Why: 'Seasonal work.' });
    await desk.press('Redetermine');
    await inspect(desk.page, 'application-redetermine');
    await desk.form('Redetermined: still eligible').save();
    await expect(desk.rows('Redeterminations')).toHaveText([/04\/30\/2027/]);
  },
);
