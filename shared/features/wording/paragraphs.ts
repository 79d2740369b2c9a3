import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { Language } from '@shared/letters/language';
import { LIBRARY } from './rules';
import { findVersion, lagsEnglish, type Place, textsInForce } from './wording';

/** AN-44. `version` is 0 for the shipped text, and counts what headquarters has published since. */
type Paragraph = { key: string; language: Language; version: number; template: string };

/**
 * As a letter dated `day` has it. There is none in a language that it has not been put into, and none while the
 * translation is of other words than that day's English.
 */
export function findParagraph(
  records: RecordReader,
  key: string,
  day: Day,
  language: Language = 'en',
): Paragraph | undefined {
  const place: Place = { catalogue: LIBRARY, language, key };
  const version = findVersion(records, place, day);
  if (!version || lagsEnglish(records, place, day)) return undefined;
  return { key, language, version: version.number, template: version.text };
}

/** Every paragraph that is published in English, and in force on that day. */
export const paragraphKeys = (records: RecordReader, day: Day): string[] => [
  ...textsInForce(records, LIBRARY, day).keys(),
];
