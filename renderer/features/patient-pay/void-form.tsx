import { Checkbox, Stack } from '@mantine/core';
import {
  activeSegments,
  canBeVoided,
  replacedBy,
  type Segment,
  segmentKind,
  voidPatientPay,
} from '@shared/features/patient-pay';
import type { Day } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { CheckField, useField } from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { PayForm } from './pay-form';

export const voidableSegments = (records: Records, today: Day): Segment[] =>
  activeSegments(records).filter((segment) => canBeVoided(segment, records, today));

function SegmentChoices({ segments, records }: { segments: Segment[]; records: Records }): ReactElement {
  const { value, set, refusal } = useField('segmentIds');
  return (
    <Checkbox.Group
      label="What to void"
      error={refusal?.message}
      value={Array.isArray(value) ? value : []}
      onChange={set}
    >
      <Stack gap="xs" my="xs">
        {segments.map((segment) => (
          <Checkbox key={segment.id} value={segment.id} label={segmentKind.describe(segment, records)} />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}

export function VoidForm(props: MemberProps): ReactElement {
  const { records } = props;
  const segments = voidableSegments(records, useToday());
  const lastEntry = Math.max(...segments.map(({ terms }) => terms.entry));
  const canReopen = segments.some((segment) => replacedBy(segment, records).length > 0);
  return (
    <PayForm
      {...props}
      title="Entered by mistake"
      lead="Patient pay can be voided on the day it was entered, until its notice is issued. It stays in the history."
      command={voidPatientPay}
      initial={{
        segmentIds: segments.filter(({ terms }) => terms.entry === lastEntry).map(({ id }) => id),
        reopen: canReopen,
      }}
      submitLabel="Void it"
    >
      <SegmentChoices segments={segments} records={records} />
      {canReopen && <CheckField name="reopen" label="Put back the amount that it replaced" />}
    </PayForm>
  );
}
