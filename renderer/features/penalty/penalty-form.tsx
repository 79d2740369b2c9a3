import { type Effects, notifiedDays } from '@shared/features/patient-pay';
import { findStanding, type Standing, type Step, standingsOf, stepsOf } from '@shared/features/penalty';
import type { Outcome } from '@shared/kernel/command';
import { formatPeriod, onward, overlaps } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import type { ReactElement, ReactNode } from 'react';
import { DataTable } from '../../components/data-table';
import { FindingCallout } from '../../components/findings';
import { CheckField, CommandForm, type Values } from '../../components/form';
import type { FrameProps } from '../../components/member-command-form';
import { Panel } from '../../components/page';
import { memberPath } from '../../components/screens';
import { useToday } from '../../components/session';
import { WhatWillHappen } from '../../components/what-will-happen';
import { LettersFallingDue } from '../letters';
import { StepsTable, useWords } from './steps-table';

const daysOf = (standing: Standing | undefined): string =>
  standing?.period ? formatPeriod(standing.period) : 'None';

type PreviewProps = { outcome: Outcome<Effects>; records: Records; stepsSoFar: Step[] };

function Preview({ outcome, records, stepsSoFar }: PreviewProps): ReactElement {
  const say = useWords();
  const before = ({ penalty }: Standing): Standing | undefined => findStanding(records, penalty.id);
  const changed = outcome.ok ? standingsOf(outcome.after).filter((each) => !isEqual(each, before(each))) : [];
  const [first] = changed;
  const steps = first && !first.penalty.isVoid ? stepsOf(first, say) : stepsSoFar;
  // For a penalty on file, most of the worksheet is old news.
  const isAmended = changed.some(before);
  const worksheet = steps.length > 0 && (
    <Panel title="Worksheet">
      <StepsTable label="Worksheet" steps={steps} />
    </Panel>
  );
  return (
    <>
      {!isAmended && worksheet}
      <WhatWillHappen outcome={outcome}>
        {({ result, after }) => (
          <>
            {isAmended && (
              <DataTable
                label="Days of penalty"
                rows={changed}
                keyOf={({ penalty }) => penalty.id}
                columns={[
                  { heading: 'Penalty', cell: ({ penalty }) => penalty.number },
                  { heading: 'Now', cell: (each) => daysOf(before(each)) },
                  { heading: 'After saving', cell: (each) => <b>{daysOf(each)}</b> },
                ]}
              />
            )}
            {result.notes.map((note) => (
              <FindingCallout key={note.message} finding={note} tone="plain" />
            ))}
            <LettersFallingDue before={records} after={after} />
          </>
        )}
      </WhatWillHappen>
      {isAmended && worksheet}
    </>
  );
}

type Props = FrameProps<Effects> & {
  /** The working, as far as it goes while the form is refused. */
  stepsSoFar?(values: Values): Step[];
};

/** Facts on the left, and the worksheet and what will happen on the right. */
export function PenaltyForm({
  memberId,
  records,
  recordId: _,
  initial,
  stepsSoFar,
  ...form
}: Props): ReactElement {
  return (
    <CommandForm
      {...form}
      records={records}
      initial={{ ...initial, memberId }}
      back={memberPath(memberId, 'penalty')}
      aside={(outcome, values) => (
        <Preview
          outcome={outcome}
          records={records}
          stepsSoFar={outcome.ok ? [] : (stepsSoFar?.(values) ?? [])}
        />
      )}
    />
  );
}

/** POL-60. It is not asked where a notice of patient pay already shows it. */
export function PaidAlreadyField({ records }: { records: Records }): ReactNode {
  const today = useToday();
  if (notifiedDays(records).some((days) => overlaps(days, onward(today)))) return null;
  return (
    <CheckField
      name="isPaidAlready"
      label="Medicaid already pays for this member's care"
      hint="The member is then warned before payment stops."
    />
  );
}
