import { mergePdfs } from '@shared/letters/batch';
import { renderPdf } from '@shared/letters/render-pdf';
import { windowLines } from '@shared/letters/window.fixture';
import { preparePackets } from '@shared/sample/packet-work';
import { mailDueLetters } from '@shared/sample/trial-office';
import { expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { MANOR, TrialCase } from '../office.fixture';
import { setPatientPay } from '../patient-pay';
import { addProvider } from '../providers';
import { packetIdFor, preparePacket, type Resident } from '.';
import { another, resident } from './packets.fixture';

async function pdfOf({ office }: TrialCase, packetId = ''): Promise<Uint8Array> {
  const copy = mailDueLetters(office, packetId)[0]?.copies[0];
  if (!copy) throw new Error('No packet was due');
  return (await renderPdf(copy)).bytes;
}

function print(residents: Resident[], name: string = MANOR.name): Promise<Uint8Array> {
  const trial = new TrialCase('020', {}, '2016-04-01');
  const providerId = trial.office.must(addProvider, { ...MANOR, name, number: '1205942703' });
  const key = { officeId: trial.office.officeId, providerId, month: '2016-03' };
  trial.office.must(preparePacket, { ...key, residents });
  return pdfOf(trial, packetIdFor(key));
}

const many = (count: number) =>
  Array.from({ length: count }, (_, place) => resident(`Person${1000 + place}, Pat`));

it('LOC-33 has a cover to sign, and then the list, with no SSN or Medicare number', async () => {
  const trial = new TrialCase('020', { medicareNumber: '1EG4TE5MK73' }, '2016-04-01');
  trial.admit();
  trial.must(setPatientPay, { reason: 'IA', begin: '2016-03-10', budget: { setting: 'NF', ssa: 120_000 } });
  another(trial, 'Waiting', {}, { eligibility: null });
  const pages = await readPdf(await pdfOf(trial, preparePackets(trial.office, '2016-03')[0]));
  const [cover = '', list = ''] = pages.map(({ text }) => text);
  expect(pages).toHaveLength(2);
  expect(windowLines(pages)).toEqual([
    'ATTN ADMINISTRATOR',
    'SAMPLE MANOR NURSING CENTER',
    '400 SPECIMEN ROAD SUITE 2',
    'SAMPLETON VA 24000',
  ]);
  for (const fact of [
    'Medicaid Residents for March 2016',
    'NPI 115-437-8347',
    'return it by April 15, 2016',
    'delay your Medicaid payments',
    'every Medicaid resident whom our office has on record',
    'write the date and where they went',
    'hospital stay of under 30 days',
    '600 East Broad Street, Richmond, VA 23219',
    'true, accurate and complete. Signature',
    'AS-O-317',
  ])
    expect(cover).toContain(fact);
  expect(cover).not.toContain('Example, Ada');
  expect(list).toContain(
    'Example, Ada B. 250-163451-111 05/04/1936 020 Medicare 03/10/2016 Ongoing $1,160.00',
  );
  expect(list).toContain('Waiting, Ada B. 250-163451-111 Pending 05/04/1936 Not set');
  expect(list).toContain('Residents on this list: 2');
  expect(cover + list).not.toMatch(/728-?01-?0001|1EG4/);
});

it('runs a long list over pages under its headings, with each resident once and in order', async () => {
  const residents = many(120);
  const [, ...pages] = await readPdf(await print(residents.toReversed()));
  const listing = pages.filter(({ text }) => text.includes('Person'));
  expect(listing.length).toBeGreaterThan(4);
  for (const { text } of listing) {
    expect(text).toMatch(
      /^Medicaid residents on March 31, 2016 Resident and member ID Born.*Discharged to Person/,
    );
    expect(text.match(/Person/g)?.length).toBe(text.match(/\$1,160\.00/g)?.length);
  }
  expect(listing.flatMap(({ text }) => text.match(/Person\d+, Pat/g))).toEqual(
    residents.map(({ name }) => name),
  );
});

it('prints the longest names and the largest amount whole, clear of the blanks', async () => {
  const [name, facility] = [
    `${'W'.repeat(28)} WWWW, ${'M'.repeat(24)} W.`,
    'WWWWWWWWW '.repeat(6).replace(/ $/, 'X'),
  ];
  const pay = { begin: '2016-03-01', end: '2016-03-31', amount: 999_999_99 };
  const pages = await readPdf(await print([resident(name, { pay, isPending: true })], facility));
  expect(pages).toHaveLength(2);
  expect(pages[1]?.text).toContain(
    `${name} 250-163451-111 Pending 05/04/1936 020 Medicare 03/01/2016 03/31/2016 $999,999.99`,
  );
  const items = pages[1]?.items ?? [];
  const blanks = items.find(({ text }) => text.startsWith('Date of'))?.left ?? 0;
  const own = items.filter(({ text }) => /^(W{28}|M{24})|250-|\$999/.test(text));
  expect(own.length).toBeGreaterThan(2);
  for (const { right } of own) expect(right).toBeLessThan(blanks);
});

it('AM-36 starts each packet of a two-sided batch, and its list, on a sheet of its own', async () => {
  const pages = await readPdf(
    await mergePdfs([await print(many(25)), await print(many(1))], { duplex: true }),
  );
  expect(pages.flatMap(({ text }, place) => (text.includes('ATTN') ? place : []))).toEqual([0, 4]);
  expect(pages.flatMap(({ text }, place) => (text ? [] : place))).toEqual([1, 5, 7]);
});
