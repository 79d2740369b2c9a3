import {
  type Catalogue,
  lagsEnglish,
  languagesOf,
  shippedTexts,
  textsInForce,
  type Wording,
  wordingsOf,
} from '@shared/features/wording';
import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { Language } from '@shared/letters/language';

/** One text of a letter, as it stands on a day. */
export type LetterText = {
  catalogue: Catalogue;
  language: Language;
  key: string;
  shipped: string;
  current: string;
  /** All that headquarters has published for it, in the order of taking effect. */
  wordings: Wording[];
  /** The next day on which it reads otherwise. */
  changesOn?: Day;
  /** For a translation, what it translates today. */
  english?: string;
  /** The translations of it that have not followed a change to the English. */
  lagging: Language[];
};

export function letterTextsOf(
  records: RecordReader,
  catalogue: Catalogue,
  language: Language,
  today: Day,
): LetterText[] {
  const [inForce, published] = [
    textsInForce(records, catalogue, today, language),
    wordingsOf(records, catalogue, language),
  ];
  const inEnglish = language === 'en' ? undefined : textsInForce(records, catalogue, today);
  return [...shippedTexts(catalogue, today, language)].map(([key, shipped]) => {
    const current = inForce.get(key) ?? shipped;
    const wordings = published.filter((each) => each.key === key);
    const changesOn = wordings
      .map(({ effective }) => effective)
      .find((day) => day > today && textsInForce(records, catalogue, day, language).get(key) !== current);
    const lagging = languagesOf(catalogue).filter((each) => lagsEnglish(records, catalogue, key, each));
    return {
      catalogue,
      language,
      key,
      shipped,
      current,
      wordings,
      changesOn,
      english: inEnglish?.get(key),
      lagging,
    };
  });
}

export const listPath = ({ catalogue, language }: Pick<LetterText, 'catalogue' | 'language'>): string =>
  `/wording/${catalogue}/${language}`;

export const pathOf = (text: LetterText): string => `${listPath(text)}/${text.key}`;
