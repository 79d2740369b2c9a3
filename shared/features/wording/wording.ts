import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { LANGUAGES, Language } from '@shared/letters/language';
import { blanksIn, type Say, sayFrom } from '@shared/letters/wording';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { CATALOGUES, Catalogue, shippedTexts, type TextKey } from './catalogues';

/** What headquarters says in place of one shipped text, from a day on. It is never changed: a later one follows it. */
export const Wording = z.strictObject({
  id: Id,
  catalogue: Catalogue,
  language: Language,
  key: z.string(),
  /** Counts the wordings of one text. Of two for the same day, the later wins. */
  number: z.int().min(1),
  effective: Day,
  /** Null goes back to the shipped text. */
  text: z.string().nullable(),
});
export type Wording = z.infer<typeof Wording>;

export const wordingKind = defineKind({
  name: 'wording',
  format: 1,
  shelf: 'reference',
  schema: Wording,
  describe: ({ catalogue, language, key, effective }) =>
    `${CATALOGUES[catalogue].label}, ${LANGUAGES[language]} text "${key}", from ${dayInWords(effective)}`,
});

/** In the order in which they take effect. */
export function wordingsOf(
  records: RecordReader,
  catalogue: Catalogue,
  language: Language = 'en',
): Wording[] {
  return records
    .all(wordingKind)
    .filter((each) => each.catalogue === catalogue && each.language === language)
    .sort((a, b) => a.effective.localeCompare(b.effective) || a.number - b.number);
}

/** Every text of a catalogue, as a letter dated `day` has it. */
export function textsInForce(
  records: RecordReader,
  catalogue: Catalogue,
  day: Day,
  language: Language = 'en',
): ReadonlyMap<string, string> {
  const shipped = shippedTexts(catalogue, day, language);
  const texts = new Map(shipped);
  for (const { key, effective, text } of wordingsOf(records, catalogue, language)) {
    const original = shipped.get(key);
    if (effective > day || original === undefined) continue;
    // A release may give a text other blanks, which a wording written before it cannot fill.
    texts.set(key, text !== null && isEqual(blanksIn(text), blanksIn(original)) ? text : original);
  }
  return texts;
}

/** Whether the English of a text has changed since this translation of it last did. */
export function lagsEnglish(
  records: RecordReader,
  catalogue: Catalogue,
  key: string,
  language: Language,
): boolean {
  const [english, translated] = (['en', language] as const).map((each) =>
    wordingsOf(records, catalogue, each).findLast((wording) => wording.key === key),
  );
  if (!english || (english.text === null && !translated?.text)) return false;
  return !translated || translated.effective < english.effective;
}

export function wordsOf<Name extends Catalogue>(
  records: RecordReader,
  catalogue: Name,
  day: Day,
  language: Language = 'en',
): Say<TextKey<Name>> {
  return sayFrom(textsInForce(records, catalogue, day, language));
}
