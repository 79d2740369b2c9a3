import { noticeRulesOf } from '@shared/features/notice-rules';
import {
  type Catalogue,
  findDraft,
  findVersion,
  keysOf,
  LIBRARY,
  lagsEnglish,
  languagesOf,
  type Place,
  roleOf,
  shippedIn,
  type Version,
  type Wording,
  wordingsOf,
} from '@shared/features/wording';
import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { Language } from '@shared/letters/language';

/** One text of a letter, as it stands today. */
export type LetterText = Place & {
  /** What it is for, in words: its key is only a code. */
  purpose: string;
  shipped?: string;
  current?: Version;
  /** The next change that is published. */
  next?: Version & { effective: Day };
  draft?: string;
  /** All that headquarters has published for it, in the order of taking effect. */
  wordings: Wording[];
  /** For a translation, the English of today. */
  english?: string;
  /** The translations of it that do not follow the English, each with the first such day from today. */
  lags: { language: Language; from: Day }[];
};

const ROLES = {
  title: 'Title',
  heading: 'Heading',
  lead: 'Opening words, in bold',
  label: 'Label',
  text: 'Text',
} as const;

/** The actions that the notice tables word with a paragraph. */
function usesOf(records: RecordReader): (key: string) => string {
  const { actionCodes, groupMappings, typeMappings } = noticeRulesOf(records);
  const mappings = [...groupMappings, ...typeMappings];
  return (key) => {
    const codes = new Set(mappings.filter(({ paragraph }) => paragraph === key).map(({ action }) => action));
    const actions = actionCodes.filter(({ code }) => codes.has(code));
    return actions.map(({ description }) => description).join('; ') || 'Not in the notice tables';
  };
}

/** Only headquarters sees its drafts. */
export function letterTextsOf(
  records: RecordReader,
  { catalogue, language }: Omit<Place, 'key'>,
  today: Day,
  withDrafts: boolean,
): LetterText[] {
  const shipped = shippedIn(catalogue, today, language);
  const purposeOf = catalogue === LIBRARY ? usesOf(records) : (key: string): string => ROLES[roleOf(key)];
  const languages = languagesOf(catalogue);
  return keysOf(records, catalogue, today).flatMap((key) => {
    const place = { catalogue, language, key };
    const english = findVersion(records, { ...place, language: 'en' }, today)?.text;
    const published = languages.flatMap((each) => wordingsOf(records, { ...place, language: each }));
    if (!withDrafts && english === undefined && published.length === 0) return [];
    const toCome = published
      .map(({ effective }) => effective)
      .filter((day) => day > today)
      .sort();
    const current = findVersion(records, place, today);
    const [next] = toCome.flatMap((effective) => {
      const version = findVersion(records, place, effective);
      return version && version.text !== current?.text ? { ...version, effective } : [];
    });
    const lags = languages.flatMap((each) => {
      const from = [today, ...toCome].find((day) => lagsEnglish(records, { ...place, language: each }, day));
      return from ? { language: each, from } : [];
    });
    return {
      ...place,
      purpose: purposeOf(key),
      shipped: shipped.get(key),
      current,
      next,
      draft: withDrafts ? findDraft(records, place) : undefined,
      wordings: published.filter((each) => each.language === language),
      english: language === 'en' ? undefined : english,
      lags,
    };
  });
}

/** The words to know a text by, even before any are in force. */
export const wordsToShow = ({ current, next, draft }: LetterText): string | undefined =>
  current?.text ?? next?.text ?? draft;

export const isChanged = ({ current, shipped, next }: LetterText): boolean =>
  current?.text !== shipped || next !== undefined;

export const NEW_PARAGRAPH_PATH = '/wording/new-paragraph';

export const listPath = (catalogue: Catalogue, language: Language): string =>
  `/wording/${catalogue}/${language}`;

export const pathOf = ({ catalogue, language, key }: Place): string =>
  `${listPath(catalogue, language)}/${key}`;

export const paragraphPath = (key: string): string => pathOf({ catalogue: LIBRARY, language: 'en', key });
