import { Stack } from '@mantine/core';
import {
  assessmentKind,
  deleteAssessment,
  printoutOf,
  restoreAssessment,
  setAssessmentActive,
} from '@shared/features/assessments';
import { type ReactElement, useMemo, useState } from 'react';
import { CommandForm, DateField, LongTextField, Row } from '../../components/form';
import { TextLink } from '../../components/links';
import { ReportView } from '../../components/report-view';
import { type MemberProps, memberPath } from '../../components/screens';
import { useToday } from '../../components/session';

const tabOf = (memberId: string): string => memberPath(memberId, 'assessments');

export function ActiveForm({ memberId, records, recordId: id = '' }: MemberProps): ReactElement {
  const [{ controlNumber, isActive }] = useState(() => records.get(assessmentKind, id));
  return (
    <CommandForm
      title={`Make assessment ${controlNumber} ${isActive ? 'inactive' : 'active'}`}
      lead="An inactive assessment stays on file. No care rests on it, and it raises no task or letter."
      command={setAssessmentActive}
      records={records}
      initial={{ memberId, id, isActive: !isActive, statusDate: useToday() }}
      back={tabOf(memberId)}
    >
      <Row>
        <DateField name="statusDate" label={isActive ? 'Inactive from' : 'Active from'} />
      </Row>
    </CommandForm>
  );
}

export function DeleteForm({ memberId, records, recordId: id = '' }: MemberProps): ReactElement {
  return (
    <CommandForm
      title={`Delete assessment ${records.get(assessmentKind, id).controlNumber}`}
      lead="For a duplicate or a mistake. It leaves the tasks and reports, and can be restored."
      command={deleteAssessment}
      records={records}
      initial={{ memberId, id }}
      submitLabel="Delete"
      back={tabOf(memberId)}
    >
      <LongTextField name="comment" label="Why" hint="This goes into the comments." />
    </CommandForm>
  );
}

export function RestoreForm({ memberId, records, recordId: id = '' }: MemberProps): ReactElement {
  return (
    <CommandForm
      title={`Restore assessment ${records.get(assessmentKind, id).controlNumber}`}
      lead="It comes back as it was when it was deleted."
      command={restoreAssessment}
      records={records}
      initial={{ memberId, id }}
      submitLabel="Restore"
      back={tabOf(memberId)}
    />
  );
}

export function Printout({ memberId, records, recordId = '' }: MemberProps): ReactElement {
  const today = useToday();
  const report = useMemo(
    () => printoutOf(records.get(assessmentKind, recordId), records, today),
    [records, recordId, today],
  );
  return (
    <Stack gap="xs">
      <TextLink to={tabOf(memberId)}>Back to the assessments</TextLink>
      <ReportView report={report} />
    </Stack>
  );
}
