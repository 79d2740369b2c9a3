import { Text } from '@mantine/core';
import {
  AID_CATEGORIES,
  addEligibility,
  aidCategoryLabel,
  correctEligibility,
  eligibilityKind,
  findCancelled,
  voidEligibility,
} from '@shared/features/members';
import type { ReactElement } from 'react';
import { CommandForm, DateField, Row, SearchField, TextField } from '../../components/form';
import { FormButton } from '../../components/links';
import { type MemberProps, memberPath } from '../../components/screens';
import { Callout } from '../../components/tone';

const AID_CHOICES = AID_CATEGORIES.map(({ code }) => ({ value: code, label: aidCategoryLabel(code) }));

export function EligibilityFields({ prefix = '' }: { prefix?: string }): ReactElement {
  return (
    <>
      <SearchField
        name={`${prefix}aidCategory`}
        label="Aid category"
        placeholder="Code or name"
        choices={AID_CHOICES}
      />
      <Row>
        <DateField name={`${prefix}begin`} label="Eligible from" />
        <DateField name={`${prefix}end`} label="Eligible through" kind="end" />
        <TextField name={`${prefix}benefitPlan`} label="Benefit plan (optional)" />
      </Row>
    </>
  );
}

export function AddEligibilityForm({ memberId, records }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Add eligibility"
      lead="A period that is in force on the first day ends on the day before."
      command={addEligibility}
      records={records}
      initial={{ memberId }}
      back={memberPath(memberId)}
    >
      {findCancelled(records) && (
        <Callout tone="plain" action={<FormButton memberId={memberId} form="reinstate" />}>
          The latest eligibility was cancelled. A reinstatement also settles the level of care.
        </Callout>
      )}
      <EligibilityFields />
    </CommandForm>
  );
}

export function CorrectEligibilityForm({ memberId, records, recordId = '' }: MemberProps): ReactElement {
  const { isVoid: _, cancellation, ...period } = records.get(eligibilityKind, recordId);
  return (
    <CommandForm
      title="Correct or end eligibility"
      lead={
        cancellation &&
        'This period was cancelled. To take back a cancellation that was a mistake, empty its last day.'
      }
      command={correctEligibility}
      records={records}
      initial={{ ...period, memberId }}
      back={memberPath(memberId)}
    >
      <EligibilityFields />
    </CommandForm>
  );
}

export function VoidEligibilityForm({ memberId, records, recordId = '' }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Eligibility entered by mistake"
      lead="It stays in the history. Patient pay is not changed; if it no longer fits, a task will say so."
      command={voidEligibility}
      records={records}
      initial={{ memberId, id: recordId }}
      submitLabel="Void it"
      back={memberPath(memberId)}
    >
      <Text>{eligibilityKind.describe(records.get(eligibilityKind, recordId), records)}</Text>
    </CommandForm>
  );
}
