import {
  addToBenefits,
  changeKind,
  changeLabel,
  expectChange,
  expectedKind,
  reportChange,
} from '@shared/features/changes';
import { dayInWords, earliest } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { ChoiceField, DateField, Row, TextField, type Values } from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { PersonChooser, PersonFields } from '../cases';
import { Frame } from './frame';
import { ChangePreview } from './previews';
import { cashPrograms, JoiningFields, ReportFields, TYPE_CHOICES } from './report-fields';

/** Someone who joins did so on their first day in the home. */
function toReport(values: Values): Values {
  const { type, person, learned } = values;
  return type === 'joined' ? { ...values, occurred: (person as Values | null)?.begin ?? learned } : values;
}

export function ReportForm(props: MemberProps): ReactElement {
  const [{ records, recordId = '' }, today] = [props, useToday()];
  const expected = records.find(expectedKind, recordId);
  const initial = {
    learned: today,
    source: 'client',
    bearing: 'none',
    payeeGrounds: 'new',
    programs: cashPrograms(records, today).map(({ value }) => value),
    ...(expected && {
      expectedId: expected.id,
      type: expected.type,
      personId: expected.personId,
      occurred: earliest(expected.on, today),
      details: expected.text,
    }),
  };
  return (
    <Frame
      {...props}
      title="A change in the case"
      command={reportChange}
      initial={initial}
      toInput={toReport}
      preview={({ result, after }) => <ChangePreview change={result} after={after} />}
    >
      <ReportFields records={records} />
    </Frame>
  );
}

export function AddToBenefitsForm(props: MemberProps): ReactElement {
  const [{ records, recordId = '' }, today] = [props, useToday()];
  const change = records.get(changeKind, recordId);
  const isBirth = change.type === 'birth';
  return (
    <Frame
      {...props}
      title={isBirth ? 'Add the newborn' : 'Add to the benefits'}
      lead={`${changeLabel(change, records)} on ${dayInWords(change.occurred)}.`}
      command={addToBenefits}
      initial={{
        changeId: recordId,
        ...(isBirth ? { person: {} } : { programs: cashPrograms(records, today).map(({ value }) => value) }),
      }}
      preview={({ result, after }) => <ChangePreview change={result} after={after} />}
    >
      {isBirth ? <PersonFields records={records} isNewborn /> : <JoiningFields records={records} />}
    </Frame>
  );
}

export const ExpectForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Expect a change"
    lead="It comes up on Today as its day nears."
    command={expectChange}
    initial={{}}
  >
    <Row>
      <ChoiceField name="type" label="What will change" choices={TYPE_CHOICES} share={1.5} />
      <PersonChooser name="personId" label="Whom it concerns" records={props.records} none="The household" />
      <DateField name="on" label="Expected on" />
    </Row>
    <TextField name="text" label="What to look for" />
  </Frame>
);
