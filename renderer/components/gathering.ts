import { changedSubjects, type Summary } from '@shared/kernel/digest';
import type { Snapshot, Store } from '../store';
import { useSession, useSnapshot } from './session';

/** What the summaries give between them. It is the same array for as long as that stays the same. */
type Gathering<Item> = (snapshot: Snapshot, store: Store) => readonly Item[];

type Basis = 'today' | 'reference';

type Recipe<Item, Uses extends Basis> = {
  /** What an item depends on besides its summary. When that changes, every summary is read again. */
  restsOn?: readonly Uses[];
  /** Called once for each basis, so that it can do first what is the same for all summaries. */
  picker(basis: Pick<Snapshot, Uses>): (summary: Summary) => readonly Item[];
  order?(a: NoInfer<Item>, b: NoInfer<Item>): number;
};

type Known<Item> = {
  snapshot: Snapshot;
  pick(summary: Summary): readonly Item[];
  bySubject: Map<string, readonly Item[]>;
  items: readonly Item[];
};

/** For a list that a screen needs at every save: it reads only the summaries that were replaced. */
export function defineGathering<Item extends object, Uses extends Basis = never>({
  restsOn = [],
  picker,
  order,
}: Recipe<Item, Uses>): Gathering<Item> {
  // Weak, so that the items go when the workstation locks.
  const byStore = new WeakMap<Store, Known<Item>>();
  return (snapshot, store) => {
    const last = byStore.get(store);
    const known: Known<Item> =
      last && restsOn.every((name) => last.snapshot[name] === snapshot[name])
        ? last
        : { snapshot, pick: picker(snapshot), bySubject: new Map(), items: [] };
    const { summaries } = snapshot;
    const subjects = known === last ? changedSubjects(last.snapshot.summaries, summaries) : summaries.keys();
    const [gone, fresh] = [new Set<Item>(), [] as Item[]];
    for (const subject of subjects) {
      const summary = summaries.get(subject);
      const items = summary ? known.pick(summary) : [];
      for (const item of known.bySubject.get(subject) ?? []) gone.add(item);
      if (items.length > 0) known.bySubject.set(subject, items);
      else known.bySubject.delete(subject);
      fresh.push(...items);
    }
    if (gone.size + fresh.length > 0) {
      const items = known.items.filter((item) => !gone.has(item)).concat(fresh);
      // Starting from the old order makes the sort nearly free.
      known.items = order ? items.sort(order) : items;
    }
    known.snapshot = snapshot;
    byStore.set(store, known);
    return known.items;
  };
}

export const useGathered = <Item>(gathering: Gathering<Item>): readonly Item[] =>
  gathering(useSnapshot(), useSession().store);

/** For an `order` over text that was folded beforehand, which is far quicker than a collator. */
export const byRank = (a: { rank: string }, b: { rank: string }): number =>
  a.rank < b.rank ? -1 : a.rank > b.rank ? 1 : 0;
