import { Text } from '@mantine/core';
import { careOf, levelLabel } from '@shared/features/level-of-care';
import {
  addPriorAuthorization,
  correctEnrollment,
  correctPriorAuthorization,
  enrollInPlan,
  enrollmentKind,
  isWaiver,
  PLAN_TYPES,
  priorAuthorizationKind,
  voidEnrollment,
  voidPriorAuthorization,
  Waiver,
} from '@shared/features/managed-care';
import type { Command } from '@shared/kernel/command';
import type { ReactElement } from 'react';
import { ChoiceField, DateField, Row, TextField } from '../../components/form';
import { type FrameProps, MemberCommandForm } from '../../components/member-command-form';
import { type MemberProps, memberPath } from '../../components/screens';
import { LettersFallingDue } from '../letters';
import { ProviderField } from '../providers';

export const TAB = 'managed-care';

const PLAN_CHOICES = Object.entries(PLAN_TYPES).map(([value, label]) => ({ value, label }));
const WAIVER_CHOICES = Waiver.options.map((value) => ({ value, label: levelLabel(value) }));

const Frame = (props: FrameProps): ReactElement => (
  <MemberCommandForm
    {...props}
    back={memberPath(props.memberId, TAB)}
    preview={({ after }) => <LettersFallingDue before={props.records} after={after} />}
  />
);

const EnrollmentFields = (): ReactElement => (
  <>
    <Row>
      <ChoiceField name="type" label="Kind of plan" choices={PLAN_CHOICES} />
      <TextField name="name" label="Name of the plan or doctor" />
    </Row>
    <Row>
      <DateField name="begin" label="Enrolled from" />
      <DateField name="end" label="Enrolled through" kind="end" />
    </Row>
  </>
);

export const EnrollForm = (props: MemberProps): ReactElement => (
  <Frame {...props} title="Joined a managed care plan" command={enrollInPlan} initial={{ type: 'MCO' }}>
    <EnrollmentFields />
  </Frame>
);

export function CorrectEnrollmentForm(props: MemberProps): ReactElement {
  const { isVoid: _, ...initial } = props.records.get(enrollmentKind, props.recordId ?? '');
  return (
    <Frame {...props} title="Correct or end managed care" command={correctEnrollment} initial={initial}>
      <EnrollmentFields />
    </Frame>
  );
}

const AuthorizationFields = (): ReactElement => (
  <>
    <Row>
      <ChoiceField name="code" label="Waiver" choices={WAIVER_CHOICES} />
      <TextField name="number" label="Authorization number (optional)" />
    </Row>
    <ProviderField name="servicingProviderId" label="Servicing provider" />
    <ProviderField name="referringProviderId" label="Referring provider (optional)" />
    <Row>
      <DateField name="begin" label="Authorized from" />
      <DateField name="end" label="Authorized through" kind="end" />
    </Row>
  </>
);

export function AddAuthorizationForm(props: MemberProps): ReactElement {
  const waiver = careOf(props.records).findLast(({ code }) => isWaiver(code));
  const initial = waiver
    ? { code: waiver.code, servicingProviderId: waiver.providerId, begin: waiver.begin, end: waiver.end }
    : {};
  return (
    <Frame
      {...props}
      title="Prior authorization for a waiver"
      lead="Its providers are told whenever the member is also in a managed care organization."
      command={addPriorAuthorization}
      initial={initial}
    >
      <AuthorizationFields />
    </Frame>
  );
}

export function CorrectAuthorizationForm(props: MemberProps): ReactElement {
  const { isVoid: _, ...initial } = props.records.get(priorAuthorizationKind, props.recordId ?? '');
  return (
    <Frame
      {...props}
      title="Correct or end a prior authorization"
      command={correctPriorAuthorization}
      initial={initial}
    >
      <AuthorizationFields />
    </Frame>
  );
}

function VoidForm({
  command,
  what,
  ...props
}: MemberProps & { command: Command; what: string }): ReactElement {
  return (
    <Frame
      {...props}
      title={command.title}
      lead="It stays in the history. If a letter about it has gone out, tell that provider."
      submitLabel="Void it"
      command={command}
      initial={{ id: props.recordId }}
    >
      <Text>{what}</Text>
    </Frame>
  );
}

export function VoidEnrollmentForm(props: MemberProps): ReactElement {
  const { records, recordId = '' } = props;
  const what = enrollmentKind.describe(records.get(enrollmentKind, recordId), records);
  return <VoidForm {...props} command={voidEnrollment} what={what} />;
}

export function VoidAuthorizationForm(props: MemberProps): ReactElement {
  const { records, recordId = '' } = props;
  const what = priorAuthorizationKind.describe(records.get(priorAuthorizationKind, recordId), records);
  return <VoidForm {...props} command={voidPriorAuthorization} what={what} />;
}
