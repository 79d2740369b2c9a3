import type { MemoryOffice } from '@shared/kernel/memory-office';
import { attempt } from '@shared/kernel/refusal';
import { renderPdf } from '@shared/letters/render-pdf';
import { EXAMPLE_ADDRESSEE } from '@shared/letters/specimen';
import { beforeEach, describe, expect, it } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { openHeadquarters, publishTo } from '../headquarters.fixture';
import { refusalsOf, refused, TrialCase, warned } from '../office.fixture';
import {
  exampleLetter,
  type FormLetterVersion,
  findFormLetter,
  findOverrun,
  foldersOf,
  formLetterReference,
  formLettersOf,
  officeLetters,
  statewideLetters,
  writeFormLetter,
} from '.';
import { MOVING, writeLetter } from './form-letter.fixture';

const DAY = '2026-03-02';
const OFFICE = { name: 'Example County', address: EXAMPLE_ADDRESSEE.address, phone: '5405550100' };
const inEnglish = (template: string) => ({ en: { title: 'News', template }, es: null });

describe('the directory', () => {
  let office: MemoryOffice;
  beforeEach(() => {
    office = new TrialCase().office;
  });
  const letterOf = ({ letterId }: FormLetterVersion) => findFormLetter(office.recordsOf(''), letterId);
  const create = (changes: object) =>
    office.run(officeLetters.create, { ...MOVING, letterId: office.newId(), ...changes });
  const revision = (...from: [FormLetterVersion, ...FormLetterVersion[]]) => ({
    ...MOVING,
    letterId: from[0].letterId,
    follows: from.map(({ id }) => id),
  });

  it('AM-21, AM-23: a letter needs a name, a folder and a text', () => {
    expect(refused(create({ name: ' ', folder: '', texts: inEnglish('# \n-') }))).toEqual([
      'INPUT name',
      'INPUT folder',
      'INPUT texts.en.template',
    ]);
    expect(refused(office.run(officeLetters.retire, { letterId: office.newId() }))).toEqual([
      expect.stringContaining('AM-21'),
    ]);
  });

  it('AM-22: lists letters by folder and name, and warns of a name that is taken', () => {
    writeLetter(office, { folder: 'Providers' });
    writeLetter(office);
    writeLetter(office, { name: 'a reminder' });
    const records = office.recordsOf('');
    expect(formLettersOf(records).map(({ latest }) => `${latest.folder}: ${latest.name}`)).toEqual([
      'Members: a reminder',
      'Members: We are moving',
      'Providers: We are moving',
    ]);
    expect(foldersOf(records)).toEqual(['Members', 'Providers']);
    expect(warned(create({ name: 'WE ARE MOVING' }))).toEqual(['AM-22 name']);
  });

  it('AM-24: an unknown variable blocks saving, in every field that has one', () => {
    const texts = {
      en: { title: 'For {name}', template: 'Your SSN is {ssn}.' },
      es: { title: 'Hola', template: '{' },
    };
    expect(refused(create({ texts }))).toEqual([
      'AM-24 texts.en.title',
      'AM-24 texts.en.template',
      'AM-24 texts.es.template',
    ]);
    expect(refusalsOf(create({ texts: inEnglish('x'.repeat(6001)) }))[0]?.message).toContain(
      '6,000 characters',
    );
  });

  it('AM-25: a revision is a new version, and leaves the earlier one as it was', () => {
    const first = writeLetter(office);
    expect(refusalsOf(office.run(officeLetters.revise, revision(first)))[0]?.message).toContain(
      'Nothing differs',
    );
    const second = office.must(officeLetters.revise, { ...revision(first), texts: inEnglish('Later.') });
    expect(letterOf(first)).toMatchObject({ latest: { number: 2 }, versions: [first, second], rivals: [] });
    const other = writeLetter(office, { name: 'Other' });
    expect(office.run(officeLetters.revise, { ...revision(first), follows: [other.id] }).ok).toBe(false);
    expect(create({ letterId: first.letterId }).ok).toBe(false);
  });

  it('warns where the Spanish is left behind, or has other variables', () => {
    const first = writeLetter(office);
    const texts = { ...MOVING.texts, en: { title: 'News', template: 'Dear {name}.' } };
    expect(warned(office.run(officeLetters.revise, { ...revision(first), texts }))).toEqual([
      'AM-24 texts.es.template',
      'AM-25 texts.es.template',
    ]);
  });

  it('AM-25: a letter is retired and never deleted, and has a reference from its key', () => {
    const first = writeLetter(office);
    office.must(officeLetters.retire, { letterId: first.letterId });
    expect(letterOf(first)).toMatchObject({ isRetired: true, versions: [first] });
    office.must(officeLetters.restore, { letterId: first.letterId });
    expect(letterOf(first)?.isRetired).toBe(false);
    expect(formLetterReference('0198c0de-0000-7000-8000-1234567890ab')).toBe('L-57E0-5075');
  });

  it("an office can copy headquarters' letter, and cannot change or retire it", () => {
    const theirs = publishTo(office, statewideLetters.create, { ...MOVING, letterId: office.newId() });
    for (const outcome of [
      office.run(officeLetters.revise, { ...revision(theirs), name: 'Ours' }),
      office.run(officeLetters.retire, { letterId: theirs.letterId }),
    ])
      expect(refusalsOf(outcome)[0]?.message).toContain('Make a copy');
    expect(writeLetter(office, { name: 'Ours', texts: theirs.texts }).isStatewide).toBe(false);
    const headquarters = openHeadquarters(DAY);
    expect(headquarters.run(officeLetters.create, { ...MOVING, letterId: headquarters.newId() }).ok).toBe(
      false,
    );
  });
});

describe('on the page', () => {
  const recipient = { ...EXAMPLE_ADDRESSEE, kind: 'provider', number: null } as const;
  const facts = { recipient, office: OFFICE, day: DAY };

  it('AM-24: every variable is filled', async () => {
    const texts = inEnglish('{name}; {address}; {id}; {date}; {office}; {officePhone}; {officeAddress}.');
    const [page] = await readPdf((await renderPdf(exampleLetter(texts, 'en', OFFICE, DAY))).bytes);
    expect(page?.text.replace(/\s+/g, ' ')).toContain(
      'Pat Sample; 12 Example Lane, Sampleton, VA 23219; 000-000000-018; March 2, 2026; Example County; (540) 555-0100; 12 Example Lane, Sampleton, VA 23219.',
    );
  });

  it('is in Spanish only where it has been put into Spanish', () => {
    expect(writeFormLetter(MOVING, facts, 'es')).toMatchObject({
      language: 'es',
      title: 'Nos mudamos',
      particulars: [{ label: 'Fecha', value: '2 de marzo de 2026' }],
    });
    expect(writeFormLetter({ name: 'News', texts: inEnglish('On {date}.') }, facts, 'es')).toMatchObject({
      language: 'en',
      blocks: [{ text: 'On March 2, 2026.' }],
    });
  });

  it('is refused where it prints an ID that is kept off it', () => {
    const outcome = attempt(() => writeFormLetter({ name: 'News', texts: inEnglish('{id}') }, facts));
    expect(outcome).toMatchObject({
      refusals: [{ message: expect.stringContaining('needs a value for {id}') }],
    });
  });

  it('AM-23: has two pages at most in each language, with the longest name and address', async () => {
    const texts = { ...inEnglish('{name} lives at {address}.\n'.repeat(30)) };
    expect((await renderPdf(exampleLetter(texts, 'en', OFFICE, DAY))).pages).toBe(2);
    expect(await findOverrun(texts, OFFICE, renderPdf)).toMatch(/the English takes \d pages/);
    expect(await findOverrun({ en: MOVING.texts.en, es: texts.en }, OFFICE, renderPdf)).toContain(
      'the Spanish',
    );
    expect(await findOverrun(inEnglish('A line.\n'.repeat(35)), null, renderPdf)).toBeUndefined();
  });
});
