import { type Evenness, lastNamesBetween } from '@shared/features/reassign';
import type { Case } from './cases';

export const EVERYONE = 'everyone';

/** What the supervisor has chosen so far. `from` is a worker's id, `EVERYONE`, or empty. */
export type Wish = {
  from: string;
  which: 'all' | 'names' | 'ticked';
  first: string;
  last: string;
  ticked: ReadonlySet<string>;
  to: string[];
  evenness: Evenness;
};

export const newWish = (from: string): Wish => ({
  from,
  which: 'all',
  first: '',
  last: '',
  ticked: new Set(),
  to: [],
  evenness: 'shares',
});

export const casesFrom = (from: string, cases: readonly Case[]): readonly Case[] =>
  from === EVERYONE ? cases : cases.filter(({ workerId }) => workerId === from);

export function chosenBy(
  { from, which, first, last, ticked }: Wish,
  cases: readonly Case[],
): readonly Case[] {
  const own = casesFrom(from, cases);
  if (which === 'all') return own;
  const isBetween = lastNamesBetween(first, last);
  return own.filter(({ id, lastLetters }) => (which === 'names' ? isBetween(lastLetters) : ticked.has(id)));
}
