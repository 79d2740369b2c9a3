import { changedSubjects, defineDigest, digestOf } from '@shared/kernel/digest';
import {
  findCard,
  findMember,
  keptIdOf,
  keysOf,
  type Likeness,
  likenessesOf,
  type MemberCard,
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

/** Finds the pairs through an index of what members can share, and indexes only what has changed. */
export class PairFinder {
  private readonly sides = new Map<string, Side>();
  private readonly holders = new Map<string, Side[]>();
  private readonly sharedKeys = new Set<string>();
  private readonly retired = new Map<Side, string>();
  private seen: Summaries = new Map();
  private pairs: readonly Pair[] = [];

  pairsIn(summaries: Summaries): readonly Pair[] {
    if (summaries === this.seen) return this.pairs;
    for (const id of changedSubjects(this.seen, summaries)) {
      const [side, card] = [this.sides.get(id), findCard(id, summaries)];
      if (side?.card === card) continue;
      if (side) this.remove(side);
      if (card) this.add({ id, card });
    }
    this.seen = summaries;
    const found = [
      ...[...this.retired].flatMap(([side, intoId]) => findUnsettled(side, intoId, summaries) ?? []),
      ...[...this.sharedKeys].flatMap((key) => pairsAmong(this.holders.get(key) ?? [], summaries)),
    ];
    const idsOf = ({ sides }: Pair): string => String(sides.map(({ id }) => id).sort());
    this.pairs = [...new Map(found.map((pair) => [idsOf(pair), pair])).values()];
    return this.pairs;
  }

  private add(side: Side): void {
    this.sides.set(side.id, side);
    if (side.card.mergedInto) this.retired.set(side, side.card.mergedInto);
    else this.changeHolders(side, (holders) => [...holders, side]);
  }

  private remove(side: Side): void {
    this.sides.delete(side.id);
    this.retired.delete(side);
    this.changeHolders(side, (holders) => holders.filter((each) => each !== side));
  }

  private changeHolders({ card }: Side, change: (holders: Side[]) => Side[]): void {
    for (const key of keysOf(card)) {
      const holders = change(this.holders.get(key) ?? []);
      this.holders.set(key, holders);
      if (holders.length > 1) this.sharedKeys.add(key);
      else this.sharedKeys.delete(key);
    }
  }
}

/** Where many share a key, each is paired with one of them, and settling that pair brings up the next. */
function pairsAmong(holders: readonly Side[], summaries: Summaries): Pair[] {
  return holders.flatMap((side) => {
    for (const earlier of holders) {
      if (earlier === side) break;
      const pair = findAlike(earlier, side, summaries);
      if (pair) return [pair];
    }
    return [];
  });
}

/** The records that were merged into this one. */
export function absorbedBy(id: string, summaries: Summaries): Side[] {
  return [...new Set(mergeCardOf(id, summaries).absorbed)].flatMap((otherId) => {
    const card = findCard(otherId, summaries);
    return card?.mergedInto ? [{ id: otherId, card }] : [];
  });
}
