import { Text } from '@mantine/core';
import type { Coverage } from '@shared/features/cases';
import { correctable, correctStart, coverageLabel, markOpenedInError } from '@shared/features/changes';
import { formatPeriod, periodInWords } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { ChoiceField, DateField, Row, TextField, type Values } from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { Frame } from './frame';

const CoverageField = ({ records }: { records: Records }): ReactElement => (
  <ChoiceField
    name="coverageId"
    label="Coverage"
    choices={correctable(records).map((each) => ({
      value: each.id,
      label: `${coverageLabel(each, records)}, ${formatPeriod(each)}`,
    }))}
  />
);

function initialFor(records: Records): Values {
  const [only, ...others] = correctable(records);
  return others.length === 0 ? { coverageId: only?.id } : {};
}

const Outcome = ({ coverage, records }: { coverage: Coverage; records: Records }): ReactElement => (
  <Text size="sm" fw={700}>
    {coverageLabel(coverage, records)}, {periodInWords(coverage)}
    {coverage.replacedBy && ', no longer counts'}
  </Text>
);

export const CorrectStartForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Correct a start date"
    lead="It can always move back. It can move later only until the household has been told."
    submitLabel="Correct it"
    tab="household"
    command={correctStart}
    initial={initialFor(props.records)}
    preview={({ result, after }) => <Outcome coverage={result} records={after} />}
  >
    <CoverageField records={props.records} />
    <Row>
      <DateField name="begin" label="Starts on" />
      <TextField name="comment" label="What was wrong" share={2.2} />
    </Row>
  </Frame>
);

export const OpenedInErrorForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Coverage opened in error"
    lead="None of its days will count. If the household has been told, there must be time for an advance notice before it starts."
    submitLabel="Cancel the coverage"
    tab="household"
    command={markOpenedInError}
    initial={initialFor(props.records)}
    preview={({ result, after }) => <Outcome coverage={result} records={after} />}
  >
    <CoverageField records={props.records} />
    <TextField
      name="comment"
      label="What was wrong"
      hint="A notice of the correction gives this as its reason."
    />
  </Frame>
);
