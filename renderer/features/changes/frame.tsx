import type { Decision } from '@shared/kernel/command';
import type { ReactElement, ReactNode } from 'react';
import { type FrameProps, MemberCommandForm } from '../../components/member-command-form';
import { casePath } from '../../components/screens';
import { LettersFallingDue } from '../letters';

export const TAB = 'changes';

type Props<Result> = FrameProps<Result> & { tab?: string; preview?(decision: Decision<Result>): ReactNode };

/** Its preview ends with the letters that fall due. */
export function Frame<Result>({ tab = TAB, preview, ...props }: Props<Result>): ReactElement {
  return (
    <MemberCommandForm
      {...props}
      back={casePath(props.memberId, tab)}
      preview={(decision) => (
        <>
          {preview?.(decision)}
          <LettersFallingDue before={props.records} after={decision.after} />
        </>
      )}
    />
  );
}
