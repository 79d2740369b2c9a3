import type { Form } from '../support/form.ts';
import { inspect } from '../support/inspect.ts';
import { textOf } from '../support/mailroom.ts';
import { expect, test } from '../support/office.ts';
import { readPdf } from '../support/pdf.ts';
import { ADA } from '../support/people.ts';

async function pick(form: Form, label: string, typed: string): Promise<void> {
  const field = form.field(label);
  await field.fill(typed);
  await form.element
    .getByRole('option', { name: new RegExp(typed) })
    .first()
    .waitFor();
  await field.press('Enter');
  await field.press('Tab');
}

test('a selection becomes labels, and its copy becomes letters with their history', async ({
  app,
  desk,
  mailroom,
}) => {
  await desk.addMember({
    ...ADA,
    'First name': 'Norris',
    'Last name': 'Nowhere',
    'Member ID': '250-163451-111',
    'Birth date': '1/2/30',
    'SSN (optional)': '',
    'Street or box': 'Unknown',
  });
  await desk.goTo('Mailings');
  await desk.press('New mailing');
  const form = desk.form('New mailing');
  await form.fill({ 'Age from': '90', 'Age to': '80' });
  await form.submit();
  await expect(form.element.locator('[aria-invalid=true]')).toHaveCount(3);

  const count = desk.panel('Who gets it').getByRole('status');
  await form.fill({
    'Name of this mailing': 'Spring leaflet',
    'Age from': '85',
    'Age to': '',
    Print: 'Labels',
  });
  await expect(count).toHaveText(/^1 recipientAnd 1 exception/);
  await form.fill({ 'Age from': '' });
  await pick(form, 'Aid category', '020');
  await expect(count).toHaveText(/^2 recipients/);
  await inspect(desk.page, 'mailing-form');
  await form.save();
  await expect(desk.rows('Exceptions')).toHaveText([/Nowhere, Norris.*no real street/]);
  await inspect(desk.page, 'mailing-saved');

  await desk.press('Run the mailing');
  await desk.panel('Labels').getByRole('radio').last().check();
  const sheets = await readPdf(await app.savedFile(() => desk.press('Save PDF')));
  expect(sheets.map(({ text }) => text)).toEqual([
    'ZOË MOCKÑEZ 12 PLACEHOLDER LANE SAMPLETON VA 24000',
    'ADALINE TESTERWICK 12 PLACEHOLDER LANE SAMPLETON VA 24000',
  ]);
  for (const [sheet, left, top] of [
    [0, 409.5, 684],
    [1, 13.5, 36],
  ] as const) {
    const items = sheets[sheet]?.items ?? [];
    expect(items[0]?.left).toBeCloseTo(left + 9);
    expect(items.filter((item) => item.top < top || item.bottom > top + 72)).toEqual([]);
  }
  await desk.press('Mark as printed');
  await expect(desk.rows('History').first()).toContainText('Mailing printed');
  await inspect(desk.page, 'mailing-labels');

  await desk.goTo('Mailings');
  await desk.press('Form letters');
  await desk.press('Write a letter');
  await desk.form('Write a letter').save({
    Name: 'Moving',
    Folder: 'Members',
    Title: 'We are moving',
    Text: 'Dear {name}, we move in May.',
  });
  await desk.goTo('Mailings');
  await desk.press('Spring leaflet');
  await desk.press('Copy');
  await desk
    .form('Copy the mailing')
    .save({ 'Name of this mailing': 'Our move', Print: 'A letter', Letter: 'Moving' });
  await desk.press('Run the mailing');
  await mailroom.choose('Mailing');
  expect(await textOf(await mailroom.save())).toMatch(
    /ZOË MOCKÑEZ.*We are moving.*Dear Zoë Mockñez, we move in May/,
  );
  await mailroom.markMailed();
  await inspect(desk.page, 'mailing-letters');

  await desk.press(/^Cancel the mailing/);
  await mailroom.answer('Cancel the mailing');
  await expect(desk.main).toContainText('1 letter was taken back.');
  await desk.press('Moving, version 1');
  await desk.press('List the recipients');
  await expect(desk.rows('Letters sent')).toHaveText([
    /Mockñez.*Our move.*Mailed.*03\/10\/2026 by Sam Sample/,
    /Testerwick.*Taken back/,
  ]);
  await inspect(desk.page, 'mailing-recipients');
  await desk.press('Mockñez, Zoë');
  await desk.openTab('Mailings');
  await expect(desk.rows('Letters sent')).toHaveText([
    /Our move.*Moving, version 1.*12 Placeholder Lane.*Mailed/,
  ]);

  await desk.goTo('Mailings');
  await desk.press('New mailing');
  await form.fill({ 'Name of this mailing': 'Facilities', 'Goes to': 'Providers', Print: 'A listing' });
  await pick(form, 'Type', 'Nursing');
  await form.unfold('More criteria');
  await inspect(desk.page, 'mailing-providers');
  await form.save();
  await desk.press('Run the mailing');
  const csv = await app.savedFile(() => desk.press('Save CSV'));
  expect(csv.toString()).toMatch(
    /Name,Address,City,State,ZIP,Locality\s+Mock Haven,400 Specimen Road.*\s+Sample Manor/,
  );
  await desk.goTo('Mailings');
  await expect(desk.rows('Mailings')).toHaveText([
    /Facilities.*Run, to print/,
    /Our move.*Cancelled/,
    /Spring leaflet.*Printed/,
  ]);
  await inspect(desk.page, 'mailings');
});
