import type { MemoryOffice } from '@shared/kernel/memory-office';
import type { Language } from '@shared/letters/language';
import { textsOfBlock } from '@shared/letters/printed-text';
import { templateFaults } from '@shared/letters/template';
import { beforeEach, expect, it } from 'vitest';
import { openHeadquarters } from '../headquarters.fixture';
import { refusalsOf, refused, warned } from '../office.fixture';
import {
  ALWAYS_FILLED,
  addParagraph,
  Catalogue,
  discardWordingDraft,
  draftWording,
  exampleOfText,
  findDraft,
  findParagraph,
  LIBRARY,
  languagesOf,
  PARAGRAPH_RULES,
  paragraphKeys,
  publishWording,
  restoreWording,
  rulesFor,
  shippedTexts,
} from '.';

const [TODAY, APRIL, MAY] = ['2026-03-02', '2026-04-01', '2026-05-01'];
const NEW = { catalogue: LIBRARY, language: 'en', key: 'S60' } as const;

let headquarters: MemoryOffice;
beforeEach(() => {
  headquarters = openHeadquarters(TODAY);
});
const records = () => headquarters.recordsOf('');
const publish = (key: string, text: string, effective = TODAY, language: Language = 'en') =>
  headquarters.run(publishWording, { catalogue: LIBRARY, key, text, effective, language });
const versionsOn = (key: string, language: Language, ...days: string[]) =>
  days.map((day) => findParagraph(records(), key, day, language)?.version);
const warningsOf = (outcome: ReturnType<typeof publish>) =>
  outcome.ok ? outcome.warnings.map(({ message }) => message).join(' ') : 'Refused';

it('AN-44: a new paragraph is a draft that no letter uses, and then has dated versions that never change', () => {
  headquarters.must(addParagraph, { key: 'S60', text: 'Call {fone}.' });
  expect(findDraft(records(), NEW)).toBe('Call {fone}.');
  expect(paragraphKeys(records(), MAY)).not.toContain('S60');
  expect(refused(publish('S60', 'Call {fone}.'))).toEqual(['AN-44 text']);

  publish('S60', '# Help\nCall {phone}.', APRIL);
  publish('S60', 'Call {office} at {phone}.', MAY);
  expect(findDraft(records(), NEW)).toBeUndefined();
  expect([TODAY, APRIL].map((day) => paragraphKeys(records(), day).includes('S60'))).toEqual([false, true]);
  expect(versionsOn('S60', 'en', TODAY, APRIL, MAY)).toEqual([undefined, 1, 2]);
  expect(findParagraph(records(), 'S60', APRIL)?.template).toBe('# Help\nCall {phone}.');
  expect(refused(headquarters.run(restoreWording, { ...NEW, effective: MAY }))).toEqual(['INPUT key']);
});

it('a code is given once, and is free again when its draft is discarded', () => {
  const add = (key: string) => headquarters.run(addParagraph, { key, text: 'Words.' });
  expect([add('s52'), add('a/b')].flatMap(refused)).toEqual(['AN-44 key', 'INPUT key']);
  expect([add('S60').ok, add('S60').ok]).toEqual([true, false]);
  headquarters.must(discardWordingDraft, NEW);
  expect(refused(publish('S60', 'Words.'))).toEqual(['INPUT key']);
  expect(add('S60').ok).toBe(true);
});

it('a draft of a shipped paragraph changes no letter', () => {
  const shipped = findParagraph(records(), 'S52', TODAY);
  headquarters.must(draftWording, { ...NEW, key: 'S52', text: 'Other words.' });
  expect(findParagraph(records(), 'S52', TODAY)).toEqual({ ...shipped, version: 0 });
});

it('there is no Spanish until it is published, which takes its English', () => {
  headquarters.must(addParagraph, { key: 'S60', text: 'Hello.' });
  publish('S60', 'Hello.', APRIL);
  expect(refusalsOf(publish('S60', 'Hola.', TODAY, 'es'))[0]?.message).toContain('Publish the English first');
  publish('S60', 'Hola.', MAY, 'es');
  expect(versionsOn('S60', 'es', APRIL, MAY)).toEqual([undefined, 1]);
});

it('a Spanish text does not go out while it lags the English, even after a change on the same day', () => {
  expect(warningsOf(publish('S52', 'One.', APRIL))).toContain(
    'go out in English until its Spanish is published',
  );
  expect(versionsOn('S52', 'es', TODAY, APRIL)).toEqual([0, undefined]);
  publish('S52', 'Uno.', APRIL, 'es');
  expect(versionsOn('S52', 'es', APRIL)).toEqual([1]);
  publish('S52', 'Just one.', APRIL);
  expect(versionsOn('S52', 'es', APRIL)).toEqual([undefined]);
  publish('S52', 'Uno.', APRIL, 'es');
  expect(versionsOn('S52', 'es', APRIL)).toEqual([2]);

  const restoring = { ...NEW, key: 'S52', effective: MAY };
  headquarters.must(restoreWording, restoring);
  expect(versionsOn('S52', 'es', APRIL, MAY)).toEqual([2, undefined]);
  headquarters.must(restoreWording, { ...restoring, language: 'es' });
  expect(findParagraph(records(), 'S52', MAY, 'es')?.template).toBe(
    shippedTexts(LIBRARY, MAY, 'es').get('S52'),
  );
});

it('warns of a variable that is dropped, or that the action may lack', () => {
  headquarters.must(addParagraph, { key: 'S60', text: 'Words.' });
  publish('S60', '{names} until {lastDay}.');
  const warnings = warningsOf(publish('S60', '{names} {is|are} at {office} by {callBy}.'));
  expect(warnings).toContain('The version before has {lastDay}, and');
  expect(warnings).toContain('Not every action has a value for {callBy}.');
  expect(warningsOf(publish('S60', '{names}, {office}.', TODAY, 'es'))).toContain('The English has {callBy}');
  expect(warned(publish('S60', '{names}, {office}, {callBy}.', TODAY, 'es'))).toEqual([]);
  expect(Object.keys(PARAGRAPH_RULES.variables)).toEqual(expect.arrayContaining([...ALWAYS_FILLED]));
});

it.each(Catalogue.options)('each shipped text of %s passes the check, and has an example', (catalogue) => {
  for (const language of languagesOf(catalogue))
    for (const [key, text] of shippedTexts(catalogue, TODAY, language)) {
      expect(templateFaults(text, rulesFor(catalogue, text)), key).toEqual([]);
      const { title, blocks } = exampleOfText(records(), { catalogue, language, key }, text, TODAY);
      expect([title, ...blocks.flatMap(textsOfBlock)].join(' '), key).toMatch(/^[^{}]+$/);
    }
});
