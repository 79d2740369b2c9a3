import type { Decision } from '@shared/kernel/command';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { CommandForm } from '../../components/form';
import { casePath, type MemberProps } from '../../components/screens';
import { WhatWillHappen } from '../../components/what-will-happen';
import { LettersFallingDue } from '../letters';

export const TAB = 'changes';

type Props<Result> = MemberProps &
  Omit<ComponentProps<typeof CommandForm<Result>>, 'back' | 'aside'> & {
    tab?: string;
    preview?(decision: Decision<Result>): ReactNode;
  };

/** A form about a case, beside what saving it would do. */
export function Frame<Result>({
  memberId,
  recordId: _,
  initial,
  tab = TAB,
  preview,
  ...form
}: Props<Result>): ReactElement {
  return (
    <CommandForm
      {...form}
      initial={{ ...initial, memberId }}
      back={casePath(memberId, tab)}
      aside={(outcome) => (
        <WhatWillHappen outcome={outcome}>
          {(decision) => (
            <>
              {preview?.(decision)}
              <LettersFallingDue before={form.records} after={decision.after} />
            </>
          )}
        </WhatWillHappen>
      )}
    />
  );
}
