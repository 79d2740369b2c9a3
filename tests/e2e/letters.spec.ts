import { hold } from '../support/hold.ts';
import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';
import { readPdf } from '../support/pdf.ts';
import { addressOn } from '../support/people.ts';

const QUEUE = 'Waiting to go out';

test('POL-63, AM-36: each copy of a two-sided batch starts on its own sheet', async ({ desk, mailroom }) => {
  await desk.press('Edit particulars');
  const form = desk.form('Edit particulars');
  await form.unfold('Representative and mail');
  await form.fill({ 'Has an authorized representative': true, "Representative's name": 'Rex Standin' });
  await form.fill(addressOn('7 Proxy Place'), 'Representative');
  await form.unfold('Spouse');
  await form.fill({
    'Has a spouse who does not live in a facility': true,
    "Spouse's name": 'Sol Testerwick',
  });
  await form.fill(addressOn('8 Homestead Row'), 'Community spouse');
  await form.save();
  await (await desk.record('Expenses changed')).save({ 'Medical costs not covered': '60' });
  await desk.find('zoe');
  await (await desk.record('Admitted')).save({ Provider: 'haven', 'Admitted on': '3/2/26' });
  await desk.goTo('Settings', 'Printing');
  await desk.page.getByLabel('Print on both sides').check();

  await desk.goTo('Letters');
  const pages = await readPdf(await mailroom.save('Save all as one PDF'));
  await expect(mailroom.dialog).toContainText('2 letters went into the PDF, with 4 envelopes to fill');
  await mailroom.markMailed();
  await expect(desk.panel(QUEUE)).toContainText('No letter is waiting');
  const firstPages = [...pages.entries()].filter(([, { text }]) => text.includes('Page 1 of'));
  expect(firstPages.map(([, { text }]) => text)).toEqual(
    ['400 SPECIMEN', '12 PLACEHOLDER', '7 PROXY', '8 HOMESTEAD'].map((street) =>
      expect.stringContaining(street),
    ),
  );
  expect(firstPages.map(([place]) => place % 2)).toEqual([0, 0, 0, 0]);
  expect(pages[1]?.text).toBe('');
});

test('AM-36: a cancelled batch prints nothing, and printing it again pads it for two sides', async ({
  app,
  desk,
  mailroom,
}) => {
  await (await desk.record('Moved to another provider')).save({
    'New provider': 'haven',
    'Admitted on': '3/1/26',
  });
  await desk.goTo('Settings', 'Printing');
  await desk.page.getByLabel('Print on both sides').check();
  await desk.goTo('Letters');

  const release = await hold(desk.page, 'HTMLCanvasElement.toBlob');
  await desk.press(/^Print all/);
  await expect(mailroom.dialog).toContainText('Sending to the printer');
  await inspect(desk.page, 'printing');
  await mailroom.dialog.getByRole('button', { name: 'Cancel' }).click();
  await release();
  await expect(mailroom.dialog).toContainText('Printing was cancelled');
  await inspect(desk.page, 'printing cancelled');
  await mailroom.answer('Close');
  expect(await app.printJobs()).toEqual([]);
  await expect(desk.rows(QUEUE).first()).toContainText('Issued, not printed');

  const saved = await readPdf(await mailroom.save('Save all as one PDF'));
  await mailroom.answer('Keep in the queue');
  expect(saved.map(({ text }) => text)).toContain('');
  const printed = await readPdf(await mailroom.print('Print them again'));
  await mailroom.answer('Keep in the queue');
  await expect(desk.rows(QUEUE).first()).toContainText('Printed, to mail');
  expect(printed).toHaveLength(saved.length);
  await inspect(desk.page, 'printed letters');
  await desk.press('Mark them as mailed today');
  await expect(desk.panel(QUEUE)).toContainText('No letter is waiting');
});

test('POL-42: a notice that missed its day is withdrawn, and its increase postponed', async ({
  desk,
  mailroom,
}) => {
  await (await desk.record('Income changed')).save({ 'Social Security': '1600' });
  await desk.goTo('Today');
  await expect(desk.rows('Tasks').filter({ hasText: 'Testerwick' })).toHaveText([
    /Mail the notice in time.*\$1,560\.00 from Apr 1, 2026/,
  ]);
  await desk.press('Testerwick, Adaline');
  await mailroom.save();
  await mailroom.answer('Keep in the queue');

  await desk.comeBackOn('2026-03-25');
  await expect(desk.rows('Letters').first()).toContainText('Not mailed on 03/10/2026');
  await desk.press('Withdraw…');
  await desk.press('Withdraw it');
  await expect(desk.rows('Letters').first()).toContainText('Too late for its date');
  await expect(mailroom.preview).toContainText('It can now start on May 1, 2026');
  await expect(desk.control('Print')).toBeHidden();
  await desk.press('Postpone the increase');
  await expect(desk.rows('Letters').first()).toContainText('$1,560.00 from May 1, 2026');
  expect(await mailroom.mailNotice()).toMatch(/March 25, 2026.*\$1,560\.00.*May 1, 2026/);
  await expect(desk.rows('Letters')).toHaveText([/Mailed$/, /Withdrawn$/, /Mailed$/, /Mailed$/]);
});
