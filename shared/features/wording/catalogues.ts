import authorizationBlanks from '@assets/wording/billing-authorization/blanks.json';
import authorization from '@assets/wording/billing-authorization/en.json';
import denialBlanks from '@assets/wording/expense-denial/blanks.json';
import denial from '@assets/wording/expense-denial/en.json';
import noticeBlanks from '@assets/wording/notice-of-obligation/blanks.json';
import notice from '@assets/wording/notice-of-obligation/en.json';
import penaltyBlanks from '@assets/wording/penalty-notice/blanks.json';
import penalty from '@assets/wording/penalty-notice/en.json';
import spenddownBlanks from '@assets/wording/spenddown-notice/blanks.json';
import spenddown from '@assets/wording/spenddown-notice/en.json';
import worksheetBlanks from '@assets/wording/worksheet/blanks.json';
import worksheet from '@assets/wording/worksheet/en.json';
import type { Day } from '@shared/kernel/calendar';
import { type Editions, textsOn, type Values } from '@shared/letters/wording';
import { z } from 'zod';

export const CATALOGUES = {
  'notice-of-obligation': { label: 'Notice of Obligation', editions: notice, blanks: noticeBlanks },
  worksheet: { label: 'Worksheet', editions: worksheet, blanks: worksheetBlanks },
  'penalty-notice': { label: 'Penalty notice', editions: penalty, blanks: penaltyBlanks },
  'expense-denial': { label: 'Denial of a medical expense', editions: denial, blanks: denialBlanks },
  'spenddown-notice': { label: 'Spenddown notice', editions: spenddown, blanks: spenddownBlanks },
  'billing-authorization': {
    label: 'Billing Authorization',
    editions: authorization,
    blanks: authorizationBlanks,
  },
} satisfies Record<string, { label: string; editions: Editions; blanks: Values }>;

export type Catalogue = keyof typeof CATALOGUES;
export const Catalogue = z.enum(Object.keys(CATALOGUES) as Catalogue[], 'Choose a letter.');

export type TextKey<Name extends Catalogue> = string &
  keyof (typeof CATALOGUES)[Name]['editions'][number]['texts'];

export const shippedTexts = (catalogue: Catalogue, day: Day): ReadonlyMap<string, string> =>
  textsOn(CATALOGUES[catalogue].editions, day);

/** What a letter puts in place of a blank. */
export function findMeaning(catalogue: Catalogue, blank: string): string | undefined {
  const meanings: Values = CATALOGUES[catalogue].blanks;
  return meanings[blank];
}
