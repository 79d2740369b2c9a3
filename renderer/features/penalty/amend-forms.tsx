import { Checkbox, Text } from '@mantine/core';
import { grantHardship, returnAssets, voidPenalty } from '@shared/features/patient-pay';
import {
  findLastEntered,
  findReferralDue,
  happeningInWords,
  penaltyKind,
  referPenalty,
} from '@shared/features/penalty';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  CommandForm,
  DateField,
  LongTextField,
  MoneyField,
  Row,
  useFormState,
} from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { PenaltyForm } from './penalty-form';

function ReturnFields(): ReactElement {
  const { values, change } = useFormState();
  const isAll = values.amount === null;
  return (
    <>
      <Row>
        <DateField name="returned" label="Returned on" kind="past" />
        {!isAll && <MoneyField name="amount" label="Value that came back" />}
      </Row>
      <Checkbox
        label="All of it came back"
        checked={isAll}
        onChange={() => change({ amount: isAll ? undefined : null })}
      />
    </>
  );
}

export const ReturnForm = (props: MemberProps): ReactElement => (
  <PenaltyForm
    {...props}
    title="Assets returned"
    lead="The assets came back, or were paid for. The penalty is worked out again from the same first day."
    command={returnAssets}
    initial={{ penaltyId: props.recordId }}
  >
    <ReturnFields />
  </PenaltyForm>
);

export const HardshipForm = (props: MemberProps): ReactElement => (
  <PenaltyForm
    {...props}
    title="Hardship granted"
    lead="Record this only once DMAS has granted the claim. It cancels the days from the claim on."
    command={grantHardship}
    initial={{ penaltyId: props.recordId }}
  >
    <Row>
      <DateField name="requested" label="Claimed on" kind="past" />
      <DateField name="granted" label="Granted on" kind="past" />
    </Row>
  </PenaltyForm>
);

export function VoidPenaltyForm(props: MemberProps): ReactElement {
  const { records, recordId = '' } = props;
  const penalty = records.get(penaltyKind, recordId);
  const last = findLastEntered(records, penalty);
  const whole = penaltyKind.describe(penalty, records);
  return (
    <PenaltyForm
      {...props}
      title="Penalty entered by mistake"
      lead="It stays in the history. A member who was told of it gets a new notice."
      command={voidPenalty}
      initial={{ penaltyId: recordId, what: last ? 'lastEvent' : 'penalty' }}
      submitLabel="Take it back"
    >
      {last ? (
        <ChoiceField
          name="what"
          label="Take back"
          choices={[
            { value: 'lastEvent', label: `Only this: ${happeningInWords(last.what)}` },
            { value: 'penalty', label: `All of ${whole}` },
          ]}
        />
      ) : (
        <Text>{whole}</Text>
      )}
      <LongTextField name="comment" label="What was wrong" />
    </PenaltyForm>
  );
}

export const ReferPenaltyForm = ({ memberId, records }: MemberProps): ReactElement => (
  <CommandForm
    title="The penalty was referred"
    lead={findReferralDue(records)?.text}
    command={referPenalty}
    records={records}
    initial={{ memberId }}
    back={memberPath(memberId, 'penalty')}
  >
    <LongTextField name="comment" label="How and when it was done" />
  </CommandForm>
);
