import { findCard, memberCard } from '@shared/features/members';
import { type Mismatch, mismatchedShares, sharesCard } from '@shared/features/penalty';
import { digestOf } from '@shared/kernel/digest';
import { type ReactElement, useMemo } from 'react';
import { defineGathering } from '../../components/gathering';
import { FormButton } from '../../components/links';
import { type AgendaRow, type MemberProps, memberPath } from '../../components/screens';
import { useSession, useSnapshot } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import type { Snapshot, Store } from '../../store';

/** The member IDs of both spouses of each share. */
const sharers = defineGathering({
  picker: () => (summary) => {
    const card = digestOf(summary, sharesCard);
    return card ? [card.member, ...[...card.given, ...card.taken].map(({ spouse }) => spouse)] : [];
  },
});
const everyone = defineGathering({
  picker: () => (summary) => [{ number: digestOf(summary, memberCard)?.number, summary }],
});

/** Looks only at the few members who have a share, or are named in one. */
function mismatchesIn(snapshot: Snapshot, store: Store): Mismatch[] {
  const numbers = new Set<string | undefined>(sharers(snapshot, store).map(({ number }) => number));
  if (numbers.size === 0) return [];
  const concerned = everyone(snapshot, store).filter(({ number }) => numbers.has(number));
  return mismatchedShares(new Map(concerned.map(({ summary }) => [summary.subject, summary])));
}

export function useMismatches(memberId: string): Mismatch[] {
  const [snapshot, { store }] = [useSnapshot(), useSession()];
  return useMemo(
    () => mismatchesIn(snapshot, store).filter((each) => each.memberId === memberId),
    [snapshot, store, memberId],
  );
}

export function SharePrompts({ memberId }: MemberProps): ReactElement {
  return (
    <>
      {useMismatches(memberId).map(({ text, toRecord }) => (
        <Callout
          key={text}
          tone="caution"
          action={
            toRecord && (
              <FormButton memberId={memberId} form="take-over-penalty">
                Record this member's part
              </FormButton>
            )
          }
        >
          {text} <RuleId rule="POL-58" />
        </Callout>
      ))}
    </>
  );
}

export const shareRows = (snapshot: Snapshot, store: Store): AgendaRow[] =>
  mismatchesIn(snapshot, store).flatMap(({ memberId, text }) => {
    const card = findCard(memberId, snapshot.summaries);
    if (!card) return [];
    const to = memberPath(memberId, 'penalty');
    const { name, workerId } = card;
    return [
      { id: memberId + text, group: 'Transfer penalties', name, to, text, due: null, workerIds: [workerId] },
    ];
  });
