import authorizationBlanks from '@assets/wording/billing-authorization/blanks.json';
import authorization from '@assets/wording/billing-authorization/en.json';
import frameBlanks from '@assets/wording/every-notice/blanks.json';
import frame from '@assets/wording/every-notice/en.json';
import frameSpanish from '@assets/wording/every-notice/es.json';
import denialBlanks from '@assets/wording/expense-denial/blanks.json';
import denial from '@assets/wording/expense-denial/en.json';
import denialSpanish from '@assets/wording/expense-denial/es.json';
import noticeBlanks from '@assets/wording/notice-of-obligation/blanks.json';
import notice from '@assets/wording/notice-of-obligation/en.json';
import noticeSpanish from '@assets/wording/notice-of-obligation/es.json';
import penaltyBlanks from '@assets/wording/penalty-notice/blanks.json';
import penalty from '@assets/wording/penalty-notice/en.json';
import penaltySpanish from '@assets/wording/penalty-notice/es.json';
import spenddownBlanks from '@assets/wording/spenddown-notice/blanks.json';
import spenddown from '@assets/wording/spenddown-notice/en.json';
import spenddownSpanish from '@assets/wording/spenddown-notice/es.json';
import worksheetBlanks from '@assets/wording/worksheet/blanks.json';
import worksheet from '@assets/wording/worksheet/en.json';
import worksheetSpanish from '@assets/wording/worksheet/es.json';
import type { Day } from '@shared/kernel/calendar';
import { Language } from '@shared/letters/language';
import { type Editions, textsOn, type Values } from '@shared/letters/wording';
import { z } from 'zod';

type Translations = Partial<Record<Language, Editions>>;

export const CATALOGUES = {
  'notice-of-obligation': {
    label: 'Notice of Obligation',
    editions: notice,
    translations: { es: noticeSpanish },
    blanks: noticeBlanks,
  },
  'every-notice': {
    label: 'Every notice',
    editions: frame,
    translations: { es: frameSpanish },
    blanks: frameBlanks,
  },
  worksheet: {
    label: 'Worksheet',
    editions: worksheet,
    translations: { es: worksheetSpanish },
    blanks: worksheetBlanks,
  },
  'penalty-notice': {
    label: 'Penalty notice',
    editions: penalty,
    translations: { es: penaltySpanish },
    blanks: penaltyBlanks,
  },
  'expense-denial': {
    label: 'Denial of a medical expense',
    editions: denial,
    translations: { es: denialSpanish },
    blanks: denialBlanks,
  },
  'spenddown-notice': {
    label: 'Spenddown notice',
    editions: spenddown,
    translations: { es: spenddownSpanish },
    blanks: spenddownBlanks,
  },
  'billing-authorization': {
    label: 'Billing Authorization',
    editions: authorization,
    translations: {},
    blanks: authorizationBlanks,
  },
} satisfies Record<string, { label: string; editions: Editions; translations: Translations; blanks: Values }>;

export type Catalogue = keyof typeof CATALOGUES;
export const Catalogue = z.enum(Object.keys(CATALOGUES) as Catalogue[], 'Choose a letter.');

export type TextKey<Name extends Catalogue> = string &
  keyof (typeof CATALOGUES)[Name]['editions'][number]['texts'];

const translationsOf = (catalogue: Catalogue): Translations => CATALOGUES[catalogue].translations;

export const languagesOf = (catalogue: Catalogue): Language[] =>
  Language.options.filter((language) => language === 'en' || language in translationsOf(catalogue));

/** A text that has no translation is given in English, which serves a reader better than no letter. */
export function shippedTexts(
  catalogue: Catalogue,
  day: Day,
  language: Language = 'en',
): ReadonlyMap<string, string> {
  const translated = textsOn(translationsOf(catalogue)[language] ?? [], day);
  return new Map([...textsOn(CATALOGUES[catalogue].editions, day), ...translated]);
}

/** What a letter puts in place of a blank. */
export function findMeaning(catalogue: Catalogue, blank: string): string | undefined {
  const meanings: Values = CATALOGUES[catalogue].blanks;
  return meanings[blank];
}
