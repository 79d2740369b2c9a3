import applicationBlanks from '@assets/wording/application-notice/blanks.json';
import application from '@assets/wording/application-notice/en.json';
import applicationSpanish from '@assets/wording/application-notice/es.json';
import correctionBlanks from '@assets/wording/assessment-correction/blanks.json';
import correction from '@assets/wording/assessment-correction/en.json';
import billsBlanks from '@assets/wording/bill-spenddown/blanks.json';
import bills from '@assets/wording/bill-spenddown/en.json';
import billsSpanish from '@assets/wording/bill-spenddown/es.json';
import authorizationBlanks from '@assets/wording/billing-authorization/blanks.json';
import authorization from '@assets/wording/billing-authorization/en.json';
import caseBlanks from '@assets/wording/case-notice/blanks.json';
import caseNotice from '@assets/wording/case-notice/en.json';
import caseSpanish from '@assets/wording/case-notice/es.json';
import cashBlanks from '@assets/wording/cash-notice/blanks.json';
import cash from '@assets/wording/cash-notice/en.json';
import cashSpanish from '@assets/wording/cash-notice/es.json';
import changesBlanks from '@assets/wording/changes/blanks.json';
import changes from '@assets/wording/changes/en.json';
import changesSpanish from '@assets/wording/changes/es.json';
import dualBlanks from '@assets/wording/dual-enrollment/blanks.json';
import dual from '@assets/wording/dual-enrollment/en.json';
import frameBlanks from '@assets/wording/every-notice/blanks.json';
import frame from '@assets/wording/every-notice/en.json';
import frameSpanish from '@assets/wording/every-notice/es.json';
import denialBlanks from '@assets/wording/expense-denial/blanks.json';
import denial from '@assets/wording/expense-denial/en.json';
import denialSpanish from '@assets/wording/expense-denial/es.json';
import noticeBlanks from '@assets/wording/notice-of-obligation/blanks.json';
import notice from '@assets/wording/notice-of-obligation/en.json';
import noticeSpanish from '@assets/wording/notice-of-obligation/es.json';
import paragraphBlanks from '@assets/wording/paragraphs/blanks.json';
import paragraphs from '@assets/wording/paragraphs/en.json';
import paragraphsSpanish from '@assets/wording/paragraphs/es.json';
import penaltyBlanks from '@assets/wording/penalty-notice/blanks.json';
import penalty from '@assets/wording/penalty-notice/en.json';
import penaltySpanish from '@assets/wording/penalty-notice/es.json';
import referralBlanks from '@assets/wording/referral/blanks.json';
import referral from '@assets/wording/referral/en.json';
import referralSpanish from '@assets/wording/referral/es.json';
import packetBlanks from '@assets/wording/resident-packet/blanks.json';
import packet from '@assets/wording/resident-packet/en.json';
import spenddownBlanks from '@assets/wording/spenddown-notice/blanks.json';
import spenddown from '@assets/wording/spenddown-notice/en.json';
import spenddownSpanish from '@assets/wording/spenddown-notice/es.json';
import worksheetBlanks from '@assets/wording/worksheet/blanks.json';
import worksheet from '@assets/wording/worksheet/en.json';
import worksheetSpanish from '@assets/wording/worksheet/es.json';
import type { Day } from '@shared/kernel/calendar';
import { type Chooser, type Module, uses } from '@shared/kernel/packs';
import { Language } from '@shared/letters/language';
import { type Editions, textsOn, type Values } from '@shared/letters/wording';
import { z } from 'zod';

type Translations = Partial<Record<Language, Editions>>;

type Listed = {
  label: string;
  /** Whose letters it words: without this those of cases, and with null everyone's. */
  module?: Module | null;
  editions: Editions;
  translations: Translations;
  blanks: Values;
};

export const CATALOGUES = {
  'notice-of-obligation': {
    label: 'Notice of Obligation',
    module: 'long-term-care',
    editions: notice,
    translations: { es: noticeSpanish },
    blanks: noticeBlanks,
  },
  'every-notice': {
    label: 'Every notice',
    module: null,
    editions: frame,
    translations: { es: frameSpanish },
    blanks: frameBlanks,
  },
  worksheet: {
    label: 'Worksheet',
    module: 'long-term-care',
    editions: worksheet,
    translations: { es: worksheetSpanish },
    blanks: worksheetBlanks,
  },
  'penalty-notice': {
    label: 'Penalty notice',
    module: 'long-term-care',
    editions: penalty,
    translations: { es: penaltySpanish },
    blanks: penaltyBlanks,
  },
  'expense-denial': {
    label: 'Denial of a medical expense',
    module: 'long-term-care',
    editions: denial,
    translations: { es: denialSpanish },
    blanks: denialBlanks,
  },
  'spenddown-notice': {
    label: 'Spenddown notice',
    module: 'long-term-care',
    editions: spenddown,
    translations: { es: spenddownSpanish },
    blanks: spenddownBlanks,
  },
  paragraphs: {
    label: 'Paragraphs of case notices',
    editions: paragraphs,
    translations: { es: paragraphsSpanish },
    blanks: paragraphBlanks,
  },
  'application-notice': {
    label: 'Case notice: applications',
    editions: application,
    translations: { es: applicationSpanish },
    blanks: applicationBlanks,
  },
  'case-notice': {
    label: 'Case notice',
    editions: caseNotice,
    translations: { es: caseSpanish },
    blanks: caseBlanks,
  },
  'bill-spenddown': {
    label: 'Spenddown of medical bills',
    editions: bills,
    translations: { es: billsSpanish },
    blanks: billsBlanks,
  },
  referral: {
    label: 'Referral from Social Security',
    editions: referral,
    translations: { es: referralSpanish },
    blanks: referralBlanks,
  },
  'cash-notice': {
    label: 'Cash and SNAP benefits',
    module: 'cash',
    editions: cash,
    translations: { es: cashSpanish },
    blanks: cashBlanks,
  },
  'assessment-correction': {
    label: 'Screening returned for correction',
    module: 'long-term-care',
    editions: correction,
    translations: {},
    blanks: correctionBlanks,
  },
  changes: {
    label: 'Case notice: changes and closures',
    editions: changes,
    translations: { es: changesSpanish },
    blanks: changesBlanks,
  },
  'resident-packet': {
    label: 'Month-end packet',
    module: 'long-term-care',
    editions: packet,
    translations: {},
    blanks: packetBlanks,
  },
  'dual-enrollment': {
    label: 'Managed care and waiver',
    module: 'long-term-care',
    editions: dual,
    translations: {},
    blanks: dualBlanks,
  },
  'billing-authorization': {
    label: 'Billing Authorization',
    module: 'long-term-care',
    editions: authorization,
    translations: {},
    blanks: authorizationBlanks,
  },
} satisfies Record<string, Listed>;

export type Catalogue = keyof typeof CATALOGUES;
export const Catalogue = z.enum(Object.keys(CATALOGUES) as Catalogue[], 'Choose a letter.');

export const cataloguesOf = (office: Chooser): Catalogue[] =>
  Catalogue.options.filter((name) => {
    const { module = 'cases' }: Listed = CATALOGUES[name];
    return uses(office, module ?? undefined);
  });

export type TextKey<Name extends Catalogue> = string &
  keyof (typeof CATALOGUES)[Name]['editions'][number]['texts'];

const translationsOf = (catalogue: Catalogue): Translations => CATALOGUES[catalogue].translations;

export const languagesOf = (catalogue: Catalogue): Language[] =>
  Language.options.filter((language) => language === 'en' || language in translationsOf(catalogue));

/** Only the texts that were shipped in that language. */
export const shippedIn = (catalogue: Catalogue, day: Day, language: Language): ReadonlyMap<string, string> =>
  textsOn(
    language === 'en' ? CATALOGUES[catalogue].editions : (translationsOf(catalogue)[language] ?? []),
    day,
  );

/** A text that has no translation is given in English, which serves a reader better than no letter. */
export const shippedTexts = (
  catalogue: Catalogue,
  day: Day,
  language: Language = 'en',
): ReadonlyMap<string, string> =>
  new Map([...shippedIn(catalogue, day, 'en'), ...shippedIn(catalogue, day, language)]);

/** What a letter puts in place of a blank. */
export function findMeaning(catalogue: Catalogue, blank: string): string | undefined {
  const meanings: Values = CATALOGUES[catalogue].blanks;
  return meanings[blank];
}
