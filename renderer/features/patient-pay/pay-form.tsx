import type { Effects } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import { CommandForm } from '../../components/form';
import type { FrameProps } from '../../components/member-command-form';
import { memberPath } from '../../components/screens';
import { EnterMissingFigure } from '../office';
import { ChoicesMade } from './budget-fields';
import { Consequences } from './consequences';

type Props = Omit<FrameProps<Effects>, 'wayOn'> & {
  /** The tab to go back to. */
  tab?: string;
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
