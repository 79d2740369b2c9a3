import { findCard } from '@shared/features/members';
import { type Mismatch, mismatchedShares } from '@shared/features/penalty';
import { type ReactElement, useMemo } from 'react';
import { FormButton } from '../../components/links';
import { type AgendaRow, type MemberProps, memberPath } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import type { Snapshot } from '../../store';

export function useMismatches(memberId: string): Mismatch[] {
  const { summaries } = useSnapshot();
  return useMemo(
    () => mismatchedShares(summaries).filter((each) => each.memberId === memberId),
    [summaries, memberId],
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

export const shareRows = ({ summaries }: Snapshot): AgendaRow[] =>
  mismatchedShares(summaries).flatMap(({ memberId, text }) => {
    const card = findCard(memberId, summaries);
    if (!card) return [];
    const to = memberPath(memberId, 'penalty');
    const { name, workerId } = card;
    return [
      { id: memberId + text, group: 'Transfer penalties', name, to, text, due: null, workerIds: [workerId] },
    ];
  });
