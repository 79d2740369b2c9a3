import { fold } from '@shared/kernel/text';
import type { MemberCard } from './card';

type Identity = Pick<MemberCard, 'number' | 'formerNumbers' | 'ssn' | 'lastName' | 'birthDate'>;

/** What two records of one person may have in common, surest first. */
export const LIKENESSES = {
  'ID-5': 'member ID',
  'ID-8': 'SSN',
  'ID-4': 'last name and birth date',
} as const;
export type Likeness = keyof typeof LIKENESSES;

/** Two people are alike if they share a `key`. `field` is where the form holds it. */
type Mark = { rule: Likeness; field: string; key: string };

/** ID-4, ID-5 and ID-8. Only the first word of a last name counts, since a second is often left off. */
export function marksOf({ number, formerNumbers, ssn, lastName, birthDate }: Identity): Mark[] {
  const name = fold(lastName).match(/[\p{L}\p{N}]+/u)?.[0];
  const mark = (rule: Likeness, field: string, value: string | null | undefined): Mark[] =>
    value ? [{ rule, field, key: `${rule} ${value}` }] : [];
  return [
    ...mark('ID-5', 'number', number),
    ...formerNumbers.flatMap((former, place) => mark('ID-5', `formerNumbers.${place}`, former)),
    ...mark('ID-8', 'ssn', ssn),
    ...mark('ID-4', 'birthDate', name && birthDate && `${name} ${birthDate}`),
  ];
}

/** A card outlives most snapshots, so its keys are worked out once. */
const keysByCard = new WeakMap<MemberCard, string[]>();

export function keysOf(card: MemberCard): string[] {
  const keys = keysByCard.get(card) ?? marksOf(card).map(({ key }) => key);
  keysByCard.set(card, keys);
  return keys;
}

export function likenessesOf(one: Identity, other: Identity): Likeness[] {
  const keys = marksOf(other).map(({ key }) => key);
  return [...new Set(marksOf(one).flatMap(({ rule, key }) => (keys.includes(key) ? [rule] : [])))];
}
