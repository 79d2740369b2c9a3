import { findWaitingTransfer } from '@shared/features/members';
import type { ReactElement } from 'react';
import { FormButton } from '../../components/links';
import type { MemberProps } from '../../components/screens';
import { useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import { findUnassigned } from './unassigned';

export function TransferPrompt({ memberId, records }: MemberProps): ReactElement | null {
  const { summaries, reference } = useSnapshot();
  const waiting = findWaitingTransfer(records);
  if (waiting) {
    return (
      <Callout tone="caution">
        The transfer to <b>{waiting.to.name}</b> is waiting to be sent to headquarters. Until then you can
        print and mail this member's letters, and change nothing else.
      </Callout>
    );
  }
  const summary = summaries.get(memberId);
  const task = summary && findUnassigned(summary, reference);
  if (!task) return null;
  return (
    <Callout
      tone="caution"
      action={
        <FormButton memberId={memberId} form="edit">
          Choose a worker
        </FormButton>
      }
    >
      {task.text}
    </Callout>
  );
}
