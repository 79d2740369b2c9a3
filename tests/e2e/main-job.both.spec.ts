import type { Page } from '@playwright/test';
import { expectMarkedCopy, textOf } from '../support/mailroom.ts';
import { expect, firstRunTest as test } from '../support/office.ts';
import { readPdf } from '../support/pdf.ts';
import { ADA, MANOR, PASSPHRASE, ZOE } from '../support/people.ts';
import { scanProfile } from '../support/profile-scan.ts';

const ADAS_SECRETS = ['Adaline', 'Testerwick', ADA['Member ID'], ADA['SSN (optional)'], 'Placeholder Lane'];

test('from first run to both letters, which reprint exactly after a restart and a move of house', async ({
  app,
  desk,
  mailroom,
}) => {
  const recoveryKey = await desk.setUp();
  await desk.addMember(ADA);

  await test.step('admit her to a provider that is not yet on file', async () => {
    await desk.press('Record the admission');
    const admission = await desk.form('Admitted').fill({ 'Admitted on': '3/2/26' });
    await desk.press('Add a provider that is not listed');
    await desk.form('Add a provider').save(MANOR);
    await expect(admission.field('Provider')).toHaveValue(/^Sample Manor/);
    await expect(admission.field('Admitted on')).toHaveValue('03/02/2026');
    await admission.save();
  });

  await test.step('set patient pay', async () => {
    await desk.press('Set patient pay');
    const form = await desk.form('Set patient pay').fill({
      'Social Security': '$1,500',
      'Other unearned': '212.50',
      'Medical costs not covered': '35',
    });
    await expect(desk.rows('Worksheet').last()).toContainText('$1,637.50');
    await form.save();
  });

  await desk.press('Review and print');
  const saved = new Map<string, Buffer>();
  for (const letter of ['AS-O-116', 'Notice of Obligation']) {
    await test.step(`print, save and mail ${letter}`, async () => {
      await mailroom.choose(letter);
      const printed = await readPdf(await mailroom.print());
      await mailroom.answer('Keep in the queue');
      const pdf = await mailroom.save();
      await mailroom.markMailed();
      expect(printed.map(({ width, height }) => [width, height])).toEqual(
        (await readPdf(pdf)).map(() => [612, 792]),
      );
      saved.set(letter, pdf);
    });
  }

  const [billing, notice] = await Promise.all([...saved.values()].map(textOf));
  for (const text of ['Adaline Testerwick', '999-100204-018', 'March 10, 2026']) {
    expect(billing).toContain(text);
    expect(notice).toContain(text);
  }
  for (const text of ['AS-O-116', 'SAMPLE MANOR', '123-456-7893', '03/02/2026'])
    expect(billing).toContain(text);
  expect(notice).toContain('12 PLACEHOLDER');
  expect(notice).toMatch(/\$1,500\.00.*\$212\.50.*\$1,712\.50.*\$40\.00.*\$35\.00.*\$1,637\.50/);
  expect(`${billing} ${notice}`).not.toMatch(/728-?01-?0001/);
  expect((await app.savedFiles()).map(({ name }) => name)).toEqual([
    'AS-O-116 2026-03-10.pdf',
    'Notice of Obligation 2026-03-10.pdf',
  ]);

  await test.step('a week later, everything is still there', async () => {
    await app.setTime('2026-03-17T09:00');
    await app.restart();
    await desk.unlock();
    await desk.find('Testerwick');
    await expect(desk.main).toContainText(/Sample Manor\s*Patient pay this month\s*\$1,637\.50/);
    await desk.press('Edit particulars');
    await desk.form('Edit particulars').save({ 'Street or box': '9 Elsewhere Court' });
    await expect(desk.panel('People and mail')).toContainText('9 Elsewhere Court');
    await desk.openTab('Letters');
    await expect(desk.rows('Letters')).toHaveText([/Mailed$/, /Mailed$/]);
    for (const [letter, first] of saved) {
      await mailroom.choose(letter);
      await expectMarkedCopy(await mailroom.save(), first);
      await expect(mailroom.dialog).toBeHidden();
    }
  });

  await app.quit();
  const secrets = [...ADAS_SECRETS, 'Elsewhere Court', PASSPHRASE, recoveryKey];
  expect(await scanProfile(app.profileFolder, secrets)).toEqual([]);
});

test('a kill loses neither a save nor a half-filled form, and leaves nothing readable', async ({
  app,
  desk,
}) => {
  await desk.setUp();
  await desk.addMember(ADA);
  await app.kill();
  await app.restart();
  await desk.unlock();
  await desk.find(ADA['Member ID']);
  await expect(desk.heading('Adaline Testerwick')).toBeVisible();

  await desk.goTo('Members');
  await desk.page.getByLabel('Search members').fill('Soughtafter');
  await expect(desk.main).toContainText('No member matches');
  await desk.press('Add a member');
  await desk.form('Add a member').fill({ ...ZOE, 'Last name': 'Draftington', 'Eligible from': '2/' });
  // Writes are made in order, so once a later one shows, the form's is on disk.
  await desk.addProvider(MANOR);
  await storeInClear(desk.page, ['Controlword', 'Wide-ő-Controltext']);
  await app.kill();

  const secrets = [...ADAS_SECRETS, 'Soughtafter', 'Draftington', ZOE['Member ID']];
  const found = await scanProfile(app.profileFolder, [...secrets, 'Controlword', 'Controltext']);
  expect([...new Set(found.map(({ text }) => text))]).toEqual(['Controlword', 'Controltext']);

  await app.restart();
  await desk.unlock();
  await desk.press('Carry on');
  const form = desk.form('Add a member');
  await expect(form.field('Last name')).toHaveValue('Draftington');
  await expect(form.field('Eligible from')).toHaveValue('2/');
  await form.save({ 'Eligible from': '2/1/26' });
  await expect(desk.heading('Zoë Draftington')).toBeVisible();
});

/** The scan's positive control. IndexedDB keeps text as UTF-16 once it has a letter outside Latin-1. */
function storeInClear(page: Page, texts: string[]): Promise<void> {
  return page.evaluate(
    (values) =>
      new Promise<void>((resolve) => {
        const opening = indexedDB.open('control');
        opening.onupgradeneeded = () => opening.result.createObjectStore('texts', { autoIncrement: true });
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('texts', 'readwrite', { durability: 'strict' });
          for (const value of values) transaction.objectStore('texts').add(value);
          transaction.oncomplete = () => resolve();
        };
      }),
    texts,
  );
}
