import { Text } from '@mantine/core';
import { DENIAL_REASONS } from '@shared/features/applications';
import {
  approveSpenddown,
  billSpenddownKind,
  decidesApplication,
  denySpenddown,
  ledgerOf,
  moveStartLater,
  reviewSpenddown,
  wasToldMet,
} from '@shared/features/bill-spenddown';
import { dayInWords } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import { formatMoney } from '@shared/kernel/money';
import type { Identified, RecordKind } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  LongTextField,
  TextField,
  useFormState,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { Frame } from './frame';
import { resultInWords } from './ledger-table';

const spenddownOf = ({ records, recordId = '' }: MemberProps) => records.get(billSpenddownKind, recordId);

const Result = (props: MemberProps): ReactElement => (
  <Text>{resultInWords(ledgerOf(spenddownOf(props), props.records))}</Text>
);

export function ApproveForm(props: MemberProps): ReactElement {
  const lead = decidesApplication(spenddownOf(props), props.records)
    ? 'This approves the application too.'
    : 'This leaves the application as it is.';
  return (
    <Frame
      {...props}
      title="Approve the spenddown"
      lead={lead}
      submitLabel="Approve"
      command={approveSpenddown}
      initial={{}}
    >
      <Result {...props} />
    </Frame>
  );
}

const OTHER_REASONS = choicesOf(DENIAL_REASONS).filter(({ value }) => value !== 'spenddown');

export function DenyForm(props: MemberProps): ReactElement {
  const isFinal = decidesApplication(spenddownOf(props), props.records);
  return (
    <Frame
      {...props}
      title="Deny the spenddown"
      lead={`${isFinal ? 'This denies the application too. ' : ''}Bills that come later can still meet it.`}
      submitLabel="Deny"
      command={denySpenddown}
      initial={{}}
    >
      <Result {...props} />
      {isFinal && (
        <ChoiceField name="otherGroups" label="Why no other coverage group fits" choices={OTHER_REASONS} />
      )}
      <LongTextField name="detail" label="More for the notice (optional)" />
    </Frame>
  );
}

function ReviewFields(props: MemberProps): ReactElement {
  const [spenddown, isCorrecting] = [spenddownOf(props), useFormState().values.choice === 'correct'];
  const [{ met }, isTold] = [ledgerOf(spenddown, props.records), wasToldMet(spenddown, props.records)];
  const told = met ? 'Correct it, with advance notice' : 'End the coverage, with advance notice';
  const untold = met
    ? 'Correct it now, since no notice has been issued'
    : 'Take the approval back, since no notice has been issued';
  return (
    <>
      <ChoiceField
        name="choice"
        label="What to do"
        choices={choicesOf({ stand: 'Let the decision stand', correct: isTold ? told : untold })}
      />
      {isCorrecting && isTold && !met && (
        <CheckField
          name="hasTestedOthers"
          label="I have tested every other coverage group from the record, and none fits"
        />
      )}
      <LongTextField
        name="reason"
        label={isCorrecting && isTold ? 'Reason, as the notice will give it' : 'Reason'}
      />
    </>
  );
}

export function ReviewForm(props: MemberProps): ReactElement {
  const { met } = spenddownOf(props);
  return (
    <Frame
      {...props}
      title="Review the decision"
      lead={
        met
          ? `It was approved from ${dayInWords(met.on)}, with a share of ${formatMoney(met.share)} for that day.`
          : undefined
      }
      command={reviewSpenddown}
      initial={{}}
    >
      <Result {...props} />
      <ReviewFields {...props} />
    </Frame>
  );
}

export const MoveStartForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Carry out the later start"
    lead="Wait if the household has appealed in time."
    command={moveStartLater}
    initial={{}}
  >
    <Result {...props} />
  </Frame>
);

export function voidFormOf<Data extends Identified>(command: Command, kind: RecordKind<Data>) {
  return (props: MemberProps): ReactElement => (
    <Frame
      {...props}
      title={command.title}
      lead="It stays in the history."
      submitLabel="Void it"
      command={command}
      initial={{}}
    >
      <Text>{kind.describe(props.records.get(kind, props.recordId ?? ''), props.records)}</Text>
      <TextField name="reason" label="Reason" />
    </Frame>
  );
}
