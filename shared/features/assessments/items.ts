import shipped from '@assets/assessment-items.json';
import { z } from 'zod';
import { firstCodeOf, ListName } from './answers';
import type { Form } from './assessment';

const Item = z.strictObject({
  key: z.string(),
  /** No two are alike, since each also heads a column of the intake file. */
  label: z.string(),
  /** An item takes an answer from a list, a whole number in a range, or a date. */
  list: ListName.optional(),
  range: z.tuple([z.int(), z.int()]).optional(),
  isDate: z.boolean().optional(),
  isOptional: z.boolean().optional(),
  isFullOnly: z.boolean().optional(),
});
export type Item = z.infer<typeof Item>;

const ItemSection = z.strictObject({ title: z.string(), items: z.array(Item) });
export type ItemSection = z.infer<typeof ItemSection>;

const FULL = z.array(ItemSection).parse(shipped);
const SHORT = FULL.map(({ title, items }) => ({
  title,
  items: items.filter(({ isFullOnly }) => !isFullOnly),
})).filter(({ items }) => items.length > 0);

/** LOC-17. A reassessment asks what the short form asks. */
export const sectionsOf = (form: Form): readonly ItemSection[] => (form === 'full' ? FULL : SHORT);

export const itemsOf = (form: Form): Item[] => sectionsOf(form).flatMap(({ items }) => items);

export const ITEMS: readonly Item[] = itemsOf('full');

/** The first answer to everything that a form must have, for an example. */
export const firstAnswers = (form: Form): Record<string, string> =>
  Object.fromEntries(
    itemsOf(form)
      .filter(({ isOptional }) => !isOptional)
      .map(({ key, list, range }) => [key, list ? firstCodeOf(list) : String(range?.[0])]),
  );

/** The providers that an assessment names. */
export const PARTIES = {
  screenerId: 'Level I screener',
  secondScreenerId: 'Second Level I screener',
  levelTwoScreenerId: 'Level II screener',
  providerId: 'Care provider',
} as const;
export type Party = keyof typeof PARTIES;
export const PARTY_FIELDS = Object.keys(PARTIES) as Party[];
