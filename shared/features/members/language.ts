import others from '@assets/languages.json';
import { LANGUAGES, Language } from '@shared/letters/language';
import { z } from 'zod';

/** Those that letters are written in come first. */
export const SpokenLanguage = z.enum(
  [...Object.values(LANGUAGES), ...others, 'Another language'],
  'Choose a language.',
);

/** How a letter is written for its reader. */
export type LetterFormat = {
  language: Language;
  isLargePrint: boolean;
  /** The reader's own language, where there is no wording in it and the office must have it translated. */
  translateInto: string | null;
};

export const PLAIN_FORMAT: LetterFormat = { language: 'en', isLargePrint: false, translateInto: null };

export function formatFor(member: { language: string; needsLargePrint: boolean }): LetterFormat {
  const written = Language.options.find((tag) => LANGUAGES[tag] === member.language);
  return {
    language: written ?? 'en',
    isLargePrint: member.needsLargePrint,
    translateInto: written ? null : member.language,
  };
}
