import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { Language } from '@shared/letters/language';
import { textsInForce } from './wording';

/** AN-44. `version` is 0 for the shipped text, and counts what headquarters has published since. */
export type Paragraph = { key: string; language: Language; version: number; template: string };

/** As a letter dated `day` has it. There is none in a language that it has not been put into. */
export function findParagraph(
  records: RecordReader,
  key: string,
  day: Day,
  language: Language = 'en',
): Paragraph | undefined {
  const template = textsInForce(records, 'paragraphs', day, language).get(key);
  return template === undefined ? undefined : { key, language, version: 0, template };
}

/** Every paragraph that is published in English. */
export const paragraphKeys = (records: RecordReader, day: Day): string[] => [
  ...textsInForce(records, 'paragraphs', day).keys(),
];
