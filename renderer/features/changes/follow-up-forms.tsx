import { Text } from '@mantine/core';
import { personName } from '@shared/features/cases';
import {
  askAboutBirth,
  type CaseChange,
  changeKind,
  changeLabel,
  changesOf,
  correctTrigger,
  finishStep,
  outcomesOf,
  STEP_OUTCOMES,
  STEPS,
  type Step,
  voidChange,
} from '@shared/features/changes';
import { dayInWords } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { ChoiceField, DateField, LongTextField, Row } from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { Frame } from './frame';
import { ChangePreview } from './previews';

/** A step has no id of its own, so a form's address names it by this. */
type Placed = { key: string; change: CaseChange; step: Step };

export const stepsOf = (records: Records): Placed[] =>
  changesOf(records).flatMap((change) =>
    change.steps.map((step) => ({ key: `${change.id}_${step.name}`, change, step })),
  );

export const findStep = (records: Records, key: string | undefined): Placed | undefined =>
  stepsOf(records).find((each) => each.key === key);

const leadOf = (change: CaseChange, records: Records): string =>
  `${changeLabel(change, records)} on ${dayInWords(change.occurred)}.`;

export function StepForm(props: MemberProps): ReactElement | null {
  const [placed, today] = [findStep(props.records, props.recordId), useToday()];
  if (!placed) return null;
  const { change, step } = placed;
  const outcomes = outcomesOf(step);
  return (
    <Frame
      {...props}
      title="Follow up a change"
      lead={`${leadOf(change, props.records)} ${STEPS[step.name].text}.`}
      command={finishStep}
      initial={{ changeId: change.id, step: step.name, outcome: outcomes[0], day: today }}
    >
      <Row>
        <ChoiceField
          name="outcome"
          label="Outcome"
          choices={outcomes.map((value) => ({ value, label: STEP_OUTCOMES[value] }))}
        />
        <DateField name="day" label="On" />
      </Row>
      <LongTextField name="comment" label="Comment" />
    </Frame>
  );
}

export function TriggerForm(props: MemberProps): ReactElement | null {
  const placed = findStep(props.records, props.recordId);
  if (!placed) return null;
  const { change, step } = placed;
  return (
    <Frame
      {...props}
      title="Correct a deadline's first day"
      lead={`${leadOf(change, props.records)} ${STEPS[step.name].text}.`}
      command={correctTrigger}
      initial={{ changeId: change.id, step: step.name, trigger: step.clock?.trigger }}
      preview={({ result, after }) => <ChangePreview change={result} after={after} />}
    >
      <DateField name="trigger" label="The deadline runs from" />
      <LongTextField name="comment" label="Comment (optional)" />
    </Frame>
  );
}

export const VoidChangeForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Change entered by mistake"
    lead={`${leadOf(props.records.get(changeKind, props.recordId ?? ''), props.records)} Its tasks go, and it stays in the history.`}
    submitLabel="Void it"
    command={voidChange}
    initial={{ changeId: props.recordId }}
  >
    <LongTextField name="comment" label="How the mistake came about" />
  </Frame>
);

export const AskAboutBirthForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Ask the family to report the birth"
    submitLabel="Write the letter"
    command={askAboutBirth}
    initial={{ personId: props.recordId }}
  >
    <Text>
      The letter asks for the name and birth date of the baby that{' '}
      {personName(props.records, props.recordId ?? '')} expects.
    </Text>
  </Frame>
);
