import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';
import { ADA } from '../support/people.ts';

test('LOC-2: search forgives accents and slips, and takes part of an ID or a birth date', async ({
  desk,
}) => {
  await desk.goTo('Members');
  for (const [typed, found] of [
    ['zoe mocknez', /Mockñez/],
    ['Testrewick', /Testerwick/],
    ['100-869', /Mockñez/],
    ['5/4/36', /Testerwick/],
  ] as const) {
    await desk.page.getByLabel('Search members').fill(typed);
    await expect(desk.rows('Members')).toHaveText([found]);
  }

  await test.step('Ctrl+K in the middle of a form takes every key, and gives the form back', async () => {
    const form = await desk.startMember();
    await form.fill({ 'First name': 'Half' });
    await desk.page.keyboard.press('Control+k');
    await desk.page.keyboard.type('zoe');
    await expect(desk.page.getByRole('dialog').getByRole('textbox')).toHaveValue('zoe');
    await desk.page.keyboard.press('Escape');
    await expect(form.field('First name')).toBeFocused();
    await expect(form.field('First name')).toHaveValue('Half');
    await desk.find('zoe');
    await expect(desk.heading('Zoë Mockñez')).toBeVisible();
  });
  expect(`${desk.page.url()} ${await desk.page.title()}`).not.toMatch(/zo[eë]|mock/i);
});

test('ID-4, ID-5, ID-8: an ID in use is refused, and a lookalike must be confirmed', async ({ desk }) => {
  const form = await (await desk.startMember()).fill(ADA);
  await expect(form.field('Member ID')).toHaveAccessibleDescription(
    /Testerwick, Adaline already has this ID/,
  );
  await form.fill({ 'First name': 'Twin', 'Member ID': '999-100652-011' });
  await form.submit();
  await expect(form.element).toContainText(/has the same SSN.*has the same birth date/);
  await expect(form.field('I have checked, and it is right')).toBeFocused();
  await form.confirmWarnings();
  await form.save();
  await expect(desk.heading('Twin Testerwick')).toBeVisible();
});

test('LOC-7, LOC-11: care pends on a barred aid category, and is approved once that is corrected', async ({
  desk,
  mailroom,
}) => {
  await desk.find('zoe');
  await desk.press('Correct');
  await desk.form('Correct or end eligibility').save({ 'Aid category': 'plan first' });
  const admission = await (await desk.record('Admitted')).fill({
    Provider: 'haven',
    'Admitted on': '3/2/26',
  });
  await expect(desk.panel('What will happen')).toContainText('It will be pending');
  await admission.save();
  await expect(desk.rows('Levels of care')).toHaveText([/Pending/]);
  await inspect(desk.page, 'pending care');
  await desk.press('Approve');
  await expect(desk.form('Approve the level of care').element.getByRole('alert')).toContainText('LOC-11');
  await inspect(desk.page, 'approve care');

  await desk.form('Approve the level of care').cancel();
  await desk.openTab('Overview');
  await desk.press('Add eligibility');
  await desk.form('Add eligibility').save({ 'Aid category': '020', 'Eligible from': '3/1/26' });
  await expect(desk.rows('Eligibility periods')).toHaveText([
    /03\/01\/2026 – ongoing020/,
    /01\/01\/2026 – 02\/28\/2026080/,
  ]);
  await desk.press('Approve');
  await desk.form('Approve the level of care').save();
  await expect(desk.rows('Levels of care')).toHaveText([/Approved/]);
  await desk.openTab('Letters');
  await mailroom.preview.getByText('Text', { exact: true }).click();
  await expect(mailroom.preview).toContainText('you may now bill for Zoë Mockñez');
});

test('LOC-16: ending eligibility raises a task, and the history and Sync list each change', async ({
  desk,
}) => {
  const status = desk.page.getByRole('link', { name: /^Offline/ });
  const waiting = Number((await status.innerText()).match(/\d+/)?.[0]);
  await desk.press('Correct');
  await desk.form('Correct or end eligibility').save({ 'Eligible through': '2/28/26' });
  await desk.press('Review');
  await desk.form('Fit patient pay to care').save();
  await expect(desk.rows('Patient pay segments')).toHaveText([/01\/05\/2026 – 02\/28\/2026/]);
  await (await desk.record('Add a comment')).save({ Comment: 'Her niece called.' });
  await expect(desk.panel('Comments')).toContainText('03/10/2026 · Sam SampleHer niece called.');

  await desk.openTab('History');
  await expect(desk.rows('History').nth(2)).toContainText(/Sam Sample.*last day: ongoing → 02\/28\/2026/);
  const changes = await desk.rows('History').count();
  await desk.page.getByLabel('Show who opened this record').check();
  await expect.poll(() => desk.rows('History').count()).toBeGreaterThan(changes);

  await expect(status).toHaveText(`Offline · ${waiting + 3} changes waiting · never synced`);
  await status.click();
  await expect(desk.rows('Changes waiting')).toHaveCount(waiting + 3);
  await expect(desk.rows('Changes waiting').first()).toContainText(/Comment.*Testerwick/);
});
