import { Day } from '@shared/kernel/calendar';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import { onward, overlaps } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { type Care, CareTerms, careOf, LevelCode } from '../level-of-care';
import { mainNumber, providerKind } from '../providers';

export const Place = z.strictObject({
  providerId: Id.describe("The key of the provider's record."),
  site: CareTerms.shape.site.unwrap().describe("The provider's site: two digits."),
});
export type Place = z.infer<typeof Place>;

/** LOC-34: a request whose values have been checked. */
export const Order = z.strictObject({
  from: Place.describe('The old provider.'),
  to: Place.describe('The new provider.'),
  date: Day.describe('The first day with the new provider.'),
  code: LevelCode.describe('The code of the level of care.'),
});
export type Order = z.infer<typeof Order>;

export const isSamePlace = (a: Pick<Care, 'providerId' | 'site'>, b: Place): boolean =>
  a.providerId === b.providerId && a.site === b.site;

/** One sale takes an order for each level of care. */
export const isSameSale = (a: Order, b: Order): boolean =>
  isSamePlace(a.from, b.from) && isSamePlace(a.to, b.to) && a.date === b.date;

/** All care with the old provider from the day on, whatever its site or level. */
export const careAtOldProvider = ({ from, date }: Order, records: RecordReader): Care[] =>
  careOf(records).filter((care) => care.providerId === from.providerId && overlaps(care, onward(date)));

/** LOC-35 */
export const matchesOf = (order: Order, records: RecordReader): Care[] =>
  careAtOldProvider(order, records).filter(
    (care) => isSamePlace(care, order.from) && care.code === order.code,
  );

/** "115-437-8347 01", as the reports print a provider. */
export function placeNumber({ providerId, site }: Place, records: RecordReader): string {
  const provider = records.find(providerKind, providerId);
  return `${provider ? formatProviderNumber(mainNumber(provider)) : 'Not on file'} ${site}`;
}
