import { Group } from '@mantine/core';
import {
  advanceRedetermination,
  completeRedetermination,
  isOverdue,
  opensOn,
  type Redetermination,
  redeterminationsOf,
} from '@shared/features/applications';
import { getMember } from '@shared/features/members';
import { formatDay, formatMonth, lastDayOf } from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import { getProgram } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import { may } from '@shared/kernel/roles';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { ChoiceField, LongTextField, MonthField, Row } from '../../components/form';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';
import { Frame } from './frame';

/** Opened from a task, it is the earliest. */
export const findRedetermination = (
  records: Records,
  recordId: string | undefined,
): Redetermination | undefined =>
  redeterminationsOf(records)
    .sort((a, b) => a.month.localeCompare(b.month))
    .find(({ ownerId }) => !recordId || ownerId === recordId);

function useDue({ records, recordId }: MemberProps): { program?: string; lead: string } {
  const [due] = useState(() => findRedetermination(records, recordId));
  const lead = due ? `${getProgram(due.program).label} is due in ${formatMonth(due.month)}.` : '';
  return { program: due?.program, lead };
}

export function RedetermineForm(props: MemberProps): ReactElement {
  const { program, lead } = useDue(props);
  return (
    <Frame
      {...props}
      title="Redetermined: still eligible"
      lead={`${lead} If anyone is no longer eligible, or belongs in another group, record that change first.`}
      command={completeRedetermination}
      initial={{ program }}
    >
      <LongTextField name="comment" label="What you reviewed (optional)" />
    </Frame>
  );
}

export function AdvanceForm(props: MemberProps): ReactElement {
  const { program, lead } = useDue(props);
  const workers = props.records.all(workerKind).filter((each) => each.active && may(each, 'cases.write'));
  return (
    <Frame
      {...props}
      title="Bring the redetermination forward"
      lead={`${lead} The worker and a supervisor must agree on an earlier month.`}
      command={advanceRedetermination}
      initial={{ program, workerId: getMember(props.records).workerId }}
    >
      <Row>
        <MonthField name="month" label="Redetermine in" />
        <ChoiceField
          name="workerId"
          label="Agreed with"
          choices={workers.map(({ id, name }) => ({ value: id, label: name }))}
        />
      </Row>
      <LongTextField name="comment" label="Why" />
    </Frame>
  );
}

export function RedeterminationPanel({ memberId, records }: MemberProps): ReactElement | null {
  const [rows, today] = [redeterminationsOf(records), useToday()];
  if (rows.length === 0) return null;
  const buttons = ({ month, ownerId }: Redetermination): ReactElement => (
    <Group gap={4} justify="flex-end">
      {(today >= opensOn(month) ? ['checklist', 'redetermine'] : ['advance-redetermination']).map((form) => (
        <FormButton key={form} memberId={memberId} form={form} recordId={ownerId} {...ROW_BUTTON} />
      ))}
    </Group>
  );
  return (
    <Panel title="Redetermination">
      <DataTable
        label="Redeterminations"
        rows={rows}
        keyOf={({ program }) => program}
        columns={[
          { heading: 'Program', cell: ({ program }) => getProgram(program).label },
          {
            heading: 'Due by',
            kind: 'tight',
            cell: ({ month }) => (
              <>
                {formatDay(lastDayOf(month))} {isOverdue(month, today) && <Tag tone="problem">Overdue</Tag>}
              </>
            ),
          },
          { heading: 'Actions', kind: 'actions', cell: buttons },
        ]}
      />
    </Panel>
  );
}
