import type { Effects } from '@shared/features/patient-pay';
import type { Command } from '@shared/kernel/command';
import type { Identified } from '@shared/kernel/records';
import type { ReactElement, ReactNode } from 'react';
import { CommandForm, type Values } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { EnterMissingFigure } from '../office';
import { ChoicesMade, Consequences } from '../patient-pay';

export const LEDGERS = 'ledgers';

type Props = MemberProps & {
  title: string;
  lead?: string;
  command: Command<unknown, Effects, unknown>;
  initial: Values;
  children: ReactNode;
};

export function LedgerForm({
  memberId,
  records,
  recordId: _,
  initial,
  children,
  ...form
}: Props): ReactElement {
  return (
    <CommandForm
      {...form}
      records={records}
      initial={{ ...initial, memberId }}
      back={memberPath(memberId, LEDGERS)}
      wayOn={<EnterMissingFigure />}
      aside={(outcome, values) => <Consequences outcome={outcome} values={values} records={records} />}
    >
      {children}
      <ChoicesMade />
    </CommandForm>
  );
}

/** The record that a form was opened on. Of several that it could be about, none is guessed. */
export const chosenOf = (candidates: Identified[], recordId: string | undefined): string | undefined =>
  recordId ?? (candidates.length === 1 ? candidates[0]?.id : undefined);
