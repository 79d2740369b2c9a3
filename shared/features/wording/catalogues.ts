import authorization from '@assets/wording/billing-authorization.json';
import notice from '@assets/wording/notice-of-obligation.json';
import worksheet from '@assets/wording/worksheet.json';
import type { Day } from '@shared/kernel/calendar';
import { type Editions, textsOn } from '@shared/letters/wording';
import { z } from 'zod';

export const CATALOGUES = {
  'notice-of-obligation': { label: 'Notice of Obligation', editions: notice },
  worksheet: { label: 'Worksheet', editions: worksheet },
  'billing-authorization': { label: 'Billing Authorization', editions: authorization },
} satisfies Record<string, { label: string; editions: Editions }>;

export type Catalogue = keyof typeof CATALOGUES;
export const Catalogue = z.enum(Object.keys(CATALOGUES) as Catalogue[], 'Choose a letter.');

export type TextKey<Name extends Catalogue> = string &
  keyof (typeof CATALOGUES)[Name]['editions'][number]['texts'];

export const shippedTexts = (catalogue: Catalogue, day: Day): ReadonlyMap<string, string> =>
  textsOn(CATALOGUES[catalogue].editions, day);
