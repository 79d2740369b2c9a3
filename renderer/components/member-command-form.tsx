import type { Decision } from '@shared/kernel/command';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { CommandForm, type Values } from './form';
import type { MemberProps } from './screens';
import { WhatWillHappen } from './what-will-happen';

/** What each form of a feature gives to that feature's frame, which adds the way back and the preview. */
export type FrameProps<Result = unknown> = MemberProps &
  Omit<ComponentProps<typeof CommandForm<Result>>, 'initial' | 'back' | 'aside'> & { initial?: Values };

type Props<Result> = FrameProps<Result> & { back: string; preview(decision: Decision<Result>): ReactNode };

/** A form about one member or case, beside what saving it would do. */
export function MemberCommandForm<Result>({
  memberId,
  recordId: _,
  initial,
  preview,
  ...form
}: Props<Result>): ReactElement {
  return (
    <CommandForm
      {...form}
      initial={{ ...initial, memberId }}
      aside={(outcome) => <WhatWillHappen outcome={outcome}>{preview}</WhatWillHappen>}
    />
  );
}
