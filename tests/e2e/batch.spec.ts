import { createHash } from 'node:crypto';
import { PDFDocument, PDFName, PDFRawStream } from 'pdf-lib';
import type { Desk } from '../support/desk.ts';
import { holdAfterOutput } from '../support/hold.ts';
import { inspect } from '../support/inspect.ts';
import { expect, test } from '../support/office.ts';
import { readPdf } from '../support/pdf.ts';

const QUEUE = 'Waiting to go out';
const SLOW = { timeout: 200_000 };

/** Imports members, and makes a one-page letter due to each of them and to the office's own two. */
async function queueMailing(desk: Desk, letters: number): Promise<string[]> {
  const places = Array.from({ length: letters - 2 }, (_, place) => 1000 + place);
  const nameOf = (place: number): string =>
    `Batch${[...String(place)].map((digit) => 'abcdefghij'[Number(digit)]).join('')}`;
  const rows = places.map(
    (place) =>
      `99930${place}010,${nameOf(place)},Ivo,3/1/1938,${place} Sample Way,Sampleton,VA,24000,20,1/1/2026`,
  );
  const buffer = Buffer.from(
    ['Member ID,Last name,First name,DOB,Street,City,State,ZIP,Aid,Begin', ...rows].join('\n'),
  );
  await desk.goTo('Reports');
  await desk.press('Import and export');
  await desk.main.getByLabel('The file holds').selectOption('Members');
  await desk.openFile('Open the file', { name: 'members.csv', mimeType: 'text/csv', buffer });
  await desk.control(`Import ${rows.length} rows`).click(SLOW);
  await expect(desk.main.getByRole('status')).toContainText('rows were imported', SLOW);

  await desk.goTo('Mailings');
  await desk.press('Form letters');
  await desk.press('Write a letter');
  await desk
    .form('Write a letter')
    .save({ Name: 'Hours', Folder: 'Office', Title: 'New hours', Text: 'We now open at 8.' });
  await desk.goTo('Mailings');
  await desk.press('New mailing');
  await desk.form('New mailing').save({
    'Name of this mailing': 'New hours',
    'No criteria: send it to every eligible member': true,
    Print: 'A letter',
    Letter: 'Hours',
  });
  await desk.press('Run the mailing');
  await expect(desk.panel(QUEUE)).toBeVisible(SLOW);
  await desk.goTo('Letters');
  return [...places.map(nameOf), 'Mockñez', 'Testerwick'];
}

async function sayWhatCameOut(desk: Desk, answer: string): Promise<void> {
  await desk.press('Say what came out');
  await desk.form('Last letter').save({ 'The last good letter': answer });
}

test('AN-37: 1,000 letters, cancelled once and killed once, each reach a file exactly once', async ({
  app,
  desk,
  mailroom,
}) => {
  test.setTimeout(480_000);
  const names = await queueMailing(desk, 1000);
  const filesSaved = (count: number) =>
    expect.poll(async () => (await app.savedFiles()).length, SLOW).toBe(count);

  const release = await holdAfterOutput(app.page);
  await desk.press('Save all as 4 PDFs');
  await filesSaved(1);
  await mailroom.dialog.getByRole('button', { name: 'Cancel' }).click();
  await release();
  await expect(mailroom.dialog).toContainText(/Saving was cancelled.*250 letters went into the PDF/, SLOW);
  await mailroom.answer('Keep in the queue');
  await expect(desk.panel(QUEUE)).toContainText(
    'Your batch of 1,000 letters stopped, with 750 still to save',
  );

  await holdAfterOutput(app.page);
  await desk.press('Go on');
  await filesSaved(2);
  const files = await app.savedFiles();
  await app.kill();
  await app.restart();
  await desk.unlock();
  await desk.press('Carry on');
  await expect(desk.panel(QUEUE)).toContainText('Sam Sample sent 250 letters to a file');
  await sayWhatCameOut(desk, 'They all came out');
  await expect(desk.panel(QUEUE)).toContainText('with 500 still to save');
  await desk.press('Go on');
  await expect(mailroom.dialog).toContainText('1,000 letters went into the PDF', SLOW);
  await mailroom.dialog.getByRole('button', { name: 'Mark as mailed today' }).click();
  await expect(desk.panel(QUEUE)).toContainText('No letter is waiting', SLOW);

  files.push(...(await app.savedFiles()));
  expect(files.map(({ name }) => name)).toEqual(
    ['1 to 250', '251 to 500', '501 to 750', '751 to 1000'].map(
      (range) => `Letters 2026-03-10, ${range}.pdf`,
    ),
  );
  const pages = (await Promise.all(files.map(({ bytes }) => readPdf(bytes)))).flat();
  expect(pages.map(({ text }) => /Batch[a-j]+|Mockñez|Testerwick/.exec(text)?.[0])).toEqual(names);
});

/** A printer gets pictures, so a letter is known by the hash of its own. */
async function picturesIn(job: Uint8Array): Promise<string[]> {
  const { context } = await PDFDocument.load(job);
  return context
    .enumerateIndirectObjects()
    .flatMap(([, object]) =>
      object instanceof PDFRawStream && object.dict.get(PDFName.of('Filter')) === PDFName.of('DCTDecode')
        ? createHash('sha256').update(object.contents).digest('hex')
        : [],
    );
}

test('AN-37, AN-38: a printer run goes on from the last good letter, and is re-created the next day', async ({
  app,
  desk,
  mailroom,
}) => {
  test.setTimeout(300_000);
  await desk.goTo('Settings', 'Printing');
  // With its blank back, each letter fills two of a job's 50 sides.
  await desk.page.getByLabel('Print on both sides').check();
  const names = await queueMailing(desk, 27);
  await holdAfterOutput(app.page);
  const first = await picturesIn(await mailroom.print('Print all 27'));
  await app.kill();
  await app.restart();
  await desk.unlock();
  await desk.goTo('Letters');
  await inspect(desk.page, 'batch in doubt');
  await desk.press('Say what came out');
  await inspect(desk.page, 'batch last letter');
  await desk
    .form('Last letter')
    .save({ 'The last good letter': `${names[22]}, Ivo: Mailing, letter 1 (23 of 25)` });
  await inspect(desk.page, 'batch stopped');
  const second = await picturesIn(await mailroom.print('Go on'));
  expect([first.length, second.length, new Set([...first.slice(0, 23), ...second]).size]).toEqual([
    25, 4, 27,
  ]);
  expect(second.slice(0, 2), 'the two that jammed').toEqual(first.slice(23));

  await expect(mailroom.dialog).toContainText('27 letters went to the printer');
  await mailroom.dialog.getByRole('button', { name: 'start again from a letter' }).click();
  const again = await desk
    .form('Last letter')
    .fill({ 'The last good letter': 'Mockñez, Zoë: Mailing, letter 1 (26 of 27)' });
  expect(await picturesIn(await app.printed(() => again.submit()))).toEqual(second.slice(3));
  await mailroom.answer('Keep in the queue');

  await desk.press('Manifest');
  await expect(mailroom.dialog).toContainText('27 letters in 27 envelopes, printed on both sides');
  await inspect(desk.page, 'manifest');
  await mailroom.answer('Close');

  await desk.comeBackOn('2026-03-11');
  await desk.press('Re-create letters');
  await desk.press('Count them');
  await expect(desk.control('Re-create 27 letters')).toBeVisible();
  await inspect(desk.page, 're-create');
  await desk.press('Re-create 27 letters');
  await expect(desk.main).toContainText("27 letters have today's date");
  await desk.press('Back to the letters');
  expect((await readPdf(await mailroom.save()))[0]?.text).toContain('March 11, 2026');
});
