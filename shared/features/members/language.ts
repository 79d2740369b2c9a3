import { LANGUAGES, Language } from '@shared/letters/language';
import type { Member } from './member';

/** A member whose own language has no wording gets English. */
export const letterLanguageOf = ({ language }: Pick<Member, 'language'>): Language =>
  Language.options.find((tag) => LANGUAGES[tag] === language) ?? 'en';
