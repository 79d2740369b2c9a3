import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { LANGUAGES, Language } from '@shared/letters/language';
import { type Say, sayFrom } from '@shared/letters/wording';
import { v5 } from 'uuid';
import { z } from 'zod';
import { CATALOGUES, Catalogue, shippedIn, shippedTexts, type TextKey } from './catalogues';
import { canBeFilled } from './rules';

const WORDING_NAMESPACE = 'b1f5c0de-52a7-4c0b-8d3e-6a41f7e29c58';

/** One text of a letter, in one language. */
export const Place = z.strictObject({
  catalogue: Catalogue,
  language: Language.default('en'),
  key: z.string('Choose a text.').max(100),
});
export type Place = z.infer<typeof Place>;

/** Each text has its own history, and a conflict over one holds up no other. */
export const subjectOfText = ({ catalogue, key }: Pick<Place, 'catalogue' | 'key'>): string =>
  v5(JSON.stringify([catalogue, key]), WORDING_NAMESPACE);

const placeInWords = ({ catalogue, language, key }: Place): string =>
  `${CATALOGUES[catalogue].label}, ${LANGUAGES[language]} text "${key}"`;

/** AN-44: a version of one text, from a day on. It is never changed: a later one follows it. */
export const Wording = Place.extend({
  id: Id,
  /** Counts the wordings of one text. Of two for the same day, the later wins. */
  number: z.int().min(1),
  effective: Day,
  /** Null goes back to the shipped text. */
  text: z.string().nullable(),
  /** For a translation: the English that it was published for. */
  translates: z.string().nullable(),
});
export type Wording = z.infer<typeof Wording>;

export const wordingKind = defineKind({
  name: 'wording',
  format: 1,
  shelf: 'reference',
  schema: Wording,
  // Whether a due notice can be written, and in which language, rests on its paragraphs.
  outdatesSummaries: true,
  isToldWhole: true,
  describe: (wording) =>
    `${placeInWords(wording)}, version ${wording.number}, from ${dayInWords(wording.effective)}`,
});

/** Words that headquarters is still working on, and that no letter uses. `text` is null once they are done with. */
export const wordingDraftKind = defineKind({
  name: 'wording-draft',
  format: 1,
  shelf: 'reference',
  schema: Place.extend({ id: Id, text: z.string().nullable() }),
  describe: (draft) => `Draft of ${placeInWords(draft)}`,
});

export const draftIdOf = (place: Place): string => v5(place.language, subjectOfText(place));

export const findDraft = (records: RecordReader, place: Place): string | undefined =>
  records.find(wordingDraftKind, draftIdOf(place))?.text ?? undefined;

/** In the order in which they take effect. Without a `key`, those of all the catalogue's texts. */
export function wordingsOf(
  records: RecordReader,
  { catalogue, language, key }: Omit<Place, 'key'> & { key?: string },
): Wording[] {
  return records
    .all(wordingKind)
    .filter((each) => each.catalogue === catalogue && each.language === language)
    .filter((each) => key === undefined || each.key === key)
    .sort((a, b) => a.effective.localeCompare(b.effective) || a.number - b.number);
}

/** The shipped texts, then those that headquarters has added, whether published or still drafts. */
export function keysOf(records: RecordReader, catalogue: Catalogue, day: Day): string[] {
  const drafts = records.all(wordingDraftKind).filter(({ text }) => text !== null);
  const added = [...records.all(wordingKind), ...drafts].filter((each) => each.catalogue === catalogue);
  return [...new Set([...shippedIn(catalogue, day, 'en').keys(), ...added.map(({ key }) => key)])];
}

/** `number` is 0 for the shipped text, until headquarters publishes another. */
export type Version = Pick<Wording, 'number' | 'translates'> & { text: string };

/** A text as it stands on a day, if it then has words in that language. */
export function findVersion(records: RecordReader, place: Place, day: Day): Version | undefined {
  const { catalogue, language, key } = place;
  const english = shippedIn(catalogue, day, 'en').get(key);
  const shipped = language === 'en' ? english : shippedIn(catalogue, day, language).get(key);
  const own = wordingsOf(records, place).findLast(({ effective }) => effective <= day);
  if (own?.text && canBeFilled(catalogue, own.text, shipped ?? english))
    return { number: own.number, text: own.text, translates: own.translates };
  if (shipped === undefined) return undefined;
  const translates = language === 'en' ? null : (english ?? null);
  return { number: own?.text === null ? own.number : 0, text: shipped, translates };
}

/** Every text of a catalogue, as a letter dated `day` has it. */
export function textsInForce(
  records: RecordReader,
  catalogue: Catalogue,
  day: Day,
  language: Language = 'en',
): ReadonlyMap<string, string> {
  const texts = new Map(shippedTexts(catalogue, day, language));
  for (const key of new Set(wordingsOf(records, { catalogue, language }).map((each) => each.key))) {
    const version = findVersion(records, { catalogue, language, key }, day);
    if (version) texts.set(key, version.text);
  }
  return texts;
}

/** Whether, on that day, a translation is missing or was made for other English words than those in force. */
export function lagsEnglish(records: RecordReader, place: Place, day: Day): boolean {
  if (place.language === 'en') return false;
  const english = findVersion(records, { ...place, language: 'en' }, day);
  return english !== undefined && findVersion(records, place, day)?.translates !== english.text;
}

export function wordsOf<Name extends Catalogue>(
  records: RecordReader,
  catalogue: Name,
  day: Day,
  language: Language = 'en',
): Say<TextKey<Name>> {
  return sayFrom(textsInForce(records, catalogue, day, language));
}
