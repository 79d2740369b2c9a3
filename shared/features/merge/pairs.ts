import { defineDigest, digestOf } from '@shared/kernel/digest';
import {
  findCard,
  findMember,
  keptIdOf,
  keysOf,
  type Likeness,
  likenessesOf,
  type MemberCard,
  memberCard,
  type Summaries,
} from '../members';
import { caseworkKeys } from './casework';
import { originsOf } from './papers';
import { type Distinction, distinctionKind, mergeKind } from './records';

type MergeCard = {
  absorbed: string[];
  papers: string[];
  /** The keys of a merged record's own casework, and of what this member's merges saw of others'. */
  casework: string[];
  compared: string[];
  distinctions: readonly Distinction[];
};

const UNTOUCHED: MergeCard = { absorbed: [], papers: [], casework: [], compared: [], distinctions: [] };

export const mergeCard = defineDigest<MergeCard>({
  name: 'merge',
  compute(records) {
    const [merges, distinctions] = [records.all(mergeKind), records.all(distinctionKind)];
    const isRetired = Boolean(findMember(records)?.mergedInto);
    if (!isRetired && merges.length === 0)
      return distinctions.length > 0 ? { ...UNTOUCHED, distinctions } : undefined;
    return {
      absorbed: merges.map(({ otherId }) => otherId),
      papers: originsOf(records),
      casework: isRetired ? caseworkKeys(records) : [],
      compared: merges.flatMap(({ compared }) => compared),
      distinctions,
    };
  },
});

export type Side = { id: string; card: MemberCard };

/** Two records that need a worker's decision. In an unfinished merge the kept one comes first. */
export type Pair = {
  sides: readonly [Side, Side];
  state: 'alike' | 'unfinished' | 'circular';
  likenesses: Likeness[];
};

function mergeCardOf(id: string, summaries: Summaries): MergeCard {
  const summary = summaries.get(id);
  return (summary && digestOf(summary, mergeCard)) ?? UNTOUCHED;
}

/** The flag of a merged record: its first half is missing, or a letter has reached it since. */
function findUnsettled(side: Side, intoId: string, summaries: Summaries): Pair | undefined {
  const keptId = keptIdOf(side.id, summaries);
  const isCircular = keptId === side.id;
  const id = isCircular ? intoId : keptId;
  const card = findCard(id, summaries);
  // The kept member may have been transferred since.
  if (!card) return undefined;
  const sides = [{ id, card }, side] as const;
  if (isCircular) return { sides, state: 'circular', likenesses: [] };
  const [own, kept] = [mergeCardOf(side.id, summaries), mergeCardOf(id, summaries)];
  const tookItIn = ({ absorbed, compared }: MergeCard): boolean =>
    absorbed.includes(side.id) && own.casework.every((key) => compared.includes(key));
  const isDone =
    [kept, mergeCardOf(intoId, summaries)].some(tookItIn) &&
    own.papers.every((origin) => kept.papers.includes(origin));
  return isDone ? undefined : { sides, state: 'unfinished', likenesses: [] };
}

function findAlike(one: Side, other: Side, summaries: Summaries): Pair | undefined {
  const orders = [
    [one, other],
    [other, one],
  ] as const;
  const excused: Likeness[] = orders.flatMap(([first, second]) =>
    mergeCardOf(first.id, summaries).distinctions.flatMap(({ otherId, despite }) =>
      otherId === second.id ? despite : [],
    ),
  );
  const likenesses = likenessesOf(one.card, other.card);
  if (likenesses.every((rule) => excused.includes(rule))) return undefined;
  const begun = orders.find(([first, second]) =>
    mergeCardOf(first.id, summaries).absorbed.includes(second.id),
  );
  return { sides: begun ?? [one, other], state: begun ? 'unfinished' : 'alike', likenesses };
}

/** One pass. Where many share a key, each is paired with one of them, and settling that pair brings up the next. */
function findPairs(summaries: Summaries): Pair[] {
  const pairs = new Map<string, Pair>();
  const add = (pair: Pair | undefined): boolean => {
    if (pair)
      pairs.set(
        pair.sides
          .map(({ id }) => id)
          .sort()
          .join(),
        pair,
      );
    return pair !== undefined;
  };
  const holders = new Map<string, Side[]>();
  for (const [id, summary] of summaries) {
    const card = digestOf(summary, memberCard);
    if (!card) continue;
    const side = { id, card };
    if (card.mergedInto) {
      add(findUnsettled(side, card.mergedInto, summaries));
      continue;
    }
    for (const key of keysOf(card)) {
      const earlier = holders.get(key);
      earlier?.some((other) => add(findAlike(other, side, summaries)));
      if (earlier) earlier.push(side);
      else holders.set(key, [side]);
    }
  }
  return [...pairs.values()];
}

const pairsBySummaries = new WeakMap<Summaries, readonly Pair[]>();

export function flaggedPairs(summaries: Summaries): readonly Pair[] {
  const pairs = pairsBySummaries.get(summaries) ?? findPairs(summaries);
  pairsBySummaries.set(summaries, pairs);
  return pairs;
}

/** The records that were merged into this one. */
export function absorbedBy(id: string, summaries: Summaries): Side[] {
  return [...new Set(mergeCardOf(id, summaries).absorbed)].flatMap((otherId) => {
    const card = findCard(otherId, summaries);
    return card?.mergedInto ? [{ id: otherId, card }] : [];
  });
}
