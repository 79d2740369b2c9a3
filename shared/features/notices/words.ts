import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { type Language, PHRASING, type Phrasing } from '@shared/letters/language';
import type { Say } from '@shared/letters/wording';
import { formatFor, getMember } from '../members';
import { type Catalogue, type TextKey, wordsOf } from '../wording';

/** A catalogue's texts, and the way to fill their blanks: `say('ends', { end: say.day(end) })`. */
export type NoticeWords<Name extends Catalogue> = Say<TextKey<Name>> & Phrasing;

/** In the language of the member whose records these are, unless another is given. */
export function noticeWords<Name extends Catalogue>(
  records: RecordReader,
  catalogue: Name,
  day: Day,
  language: Language = formatFor(getMember(records)).language,
): NoticeWords<Name> {
  return Object.assign(wordsOf(records, catalogue, day, language), PHRASING[language]);
}
