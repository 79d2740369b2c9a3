import type { Effects } from '@shared/features/patient-pay';
import type { Command } from '@shared/kernel/command';
import type { Finding } from '@shared/kernel/refusal';
import type { ReactElement, ReactNode } from 'react';
import { CommandForm, type Values } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { EnterMissingFigure } from '../office';
import { ChoicesMade } from './budget-fields';
import { Consequences } from './consequences';

type Props = MemberProps & {
  title: string;
  lead?: string;
  command: Command<unknown, Effects, unknown>;
  initial?: Values;
  check?(values: Values): { warnings: Finding[] };
  submitLabel?: string;
  /** The tab to go back to. */
  tab?: string;
  children?: ReactNode;
};

/** The one form of patient pay: facts on the left, and the worksheet and what will happen on the right. */
export function PayForm({
  memberId,
  records,
  recordId: _,
  tab = 'patient-pay',
  initial,
  children,
  ...form
}: Props): ReactElement {
  return (
    <CommandForm
      {...form}
      records={records}
      initial={{ ...initial, memberId }}
      back={memberPath(memberId, tab)}
      wayOn={<EnterMissingFigure />}
      aside={(outcome, values) => <Consequences outcome={outcome} values={values} records={records} />}
    >
      {children}
      <ChoicesMade />
    </CommandForm>
  );
}
