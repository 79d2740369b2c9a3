import { LIKENESSES } from '@shared/features/members';
import { type Pair, PairFinder, type Side } from '@shared/features/merge';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { type AgendaRow, memberPath } from '../../components/screens';
import type { Snapshot, Store } from '../../store';

/** Weak, so that the index goes when the workstation locks. */
const finders = new WeakMap<Store, PairFinder>();

export function flaggedPairs({ summaries }: Snapshot, store: Store): readonly Pair[] {
  const finder = finders.get(store) ?? new PairFinder();
  finders.set(store, finder);
  return finder.pairsIn(summaries);
}

export const nameOf = ({ card }: Side): string => `${card.name} (${formatMemberNumber(card.number)})`;

/** A sentence that the other record's name completes. */
export function flagText({ state, likenesses }: Pair): string {
  if (state === 'circular')
    return 'Two merges went opposite ways. Undo the one on the record to keep: this, or';
  if (state === 'unfinished') return 'A merge was not finished, or was undone, with';
  const shared = likenesses.map((rule) => `the same ${LIKENESSES[rule]}`).join(', and ');
  return `May have been entered twice. Has ${shared} as`;
}

export function duplicateRows(snapshot: Snapshot, store: Store): AgendaRow[] {
  return flaggedPairs(snapshot, store).map((pair) => {
    const [one, other] = pair.sides;
    return {
      id: one.id + other.id,
      group: 'Possible duplicates',
      name: one.card.name,
      to: memberPath(one.id),
      text: `${flagText(pair)} ${nameOf(other)}.`,
      due: null,
      workerIds: [one.card.workerId, other.card.workerId],
    };
  });
}
