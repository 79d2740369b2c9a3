import { Text } from '@mantine/core';
import { coverageKind } from '@shared/features/cases';
import { coverageLabel } from '@shared/features/changes';
import {
  codeInWords,
  continuationsOf,
  countsAsOther,
  ENTRY_OUTCOMES,
  entryKind,
  needInWords,
  needsOf,
  openSsi,
  protectionOf,
  recordContinuation,
  recordListing,
  type SdxEntry,
  workEntry,
} from '@shared/features/ssi';
import { dayInWords } from '@shared/kernel/calendar';
import { getProgram } from '@shared/kernel/packs';
import { periodInWords } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  LongTextField,
  MoneyField,
  MonthField,
  OptionalPart,
  Row,
  TextField,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { RuleId } from '../../components/tone';
import { Frame } from '../changes';

export const TAB = 'ssi';

export function Needs({ entry, records }: { entry: SdxEntry; records: Records }): ReactElement[] {
  const standards = useStandards();
  return needsOf(entry, records, useToday()).map((need) => (
    <Text key={need} size="sm">
      {needInWords(need, entry, standards)}
    </Text>
  ));
}

export const ListingForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    tab={TAB}
    title="Social Security's status"
    lead="From a printed list, or from the answer to a query. Someone who gets SSI need not apply for Medicaid."
    command={recordListing}
    initial={{ listed: useToday() }}
    preview={({ result, after }) => (
      <>
        <Text size="sm" fw={700}>
          {codeInWords(result.code)}
        </Text>
        {result.openedId && (
          <Text size="sm">
            SSI Medicaid opens {periodInWords(after.get(coverageKind, result.openedId))}.{' '}
            <RuleId rule="CW-15" />
          </Text>
        )}
        <Needs entry={result} records={after} />
      </>
    )}
  >
    <Row>
      <DateField name="listed" label="Date of the list" />
      <TextField name="code" label="Payment status code" />
      <MonthField name="medicaidFrom" label="Medicaid from (MEDEFFDT)" />
    </Row>
    <Row>
      <MoneyField name="amount" label="SSI amount (optional)" />
      <TextField name="claimNumber" label="Claim number (optional)" />
    </Row>
  </Frame>
);

export function WorkEntryForm(props: MemberProps): ReactElement {
  const entry = props.records.get(entryKind, props.recordId ?? '');
  const isToQuery = entry.needs.includes('query') && !entry.queried;
  return (
    <Frame
      {...props}
      tab={TAB}
      title="Work Social Security's code"
      lead={`${codeInWords(entry.code)}. Listed on ${dayInWords(entry.listed)}.`}
      command={workEntry}
      initial={{ id: entry.id, outcome: isToQuery ? 'queried' : 'done' }}
    >
      <Needs entry={entry} records={props.records} />
      <ChoiceField
        name="outcome"
        label="Outcome"
        choices={choicesOf(ENTRY_OUTCOMES).filter(({ value }) => value === 'done' || !entry.queried)}
      />
      <LongTextField name="comment" label="Comment" />
    </Frame>
  );
}

/** `recordId` is the coverage. Without one it is the case's open SSI Medicaid. */
export function ContinuationForm(props: MemberProps): ReactElement {
  const [{ records, recordId = '' }, today] = [props, useToday()];
  const coverage = records.find(coverageKind, recordId) ?? openSsi(records, today)[0];
  const was = continuationsOf(records).find(({ coverageId }) => coverageId === coverage?.id);
  const groups = coverage
    ? getProgram(coverage.program).groups.filter(({ id }) => id !== coverage.group)
    : [];
  return (
    <Frame
      {...props}
      tab={TAB}
      title="Disability ended"
      lead={
        coverage &&
        `${coverageLabel(coverage, records)}. Record Social Security's notice, and then each step of an appeal.`
      }
      command={recordContinuation}
      initial={{
        coverageId: coverage?.id,
        noticeDate: was?.noticeDate,
        appeal: was?.appeal ?? null,
        otherGroup: was?.otherGroup ?? null,
      }}
      preview={({ result }) => {
        const { rule, why } = protectionOf(result);
        return (
          <Text size="sm">
            {result.isOver ? 'Medicaid goes on as for anyone with SSI.' : why} <RuleId rule={rule} />
          </Text>
        );
      }}
    >
      <Row>
        <DateField name="noticeDate" label="Date of Social Security's notice" />
        <ChoiceField
          name="otherGroup"
          label="Best other group that fits"
          none="None"
          share={1.5}
          choices={groups.map((group) => ({
            value: group.id,
            label: `${group.label}${countsAsOther(group) ? '' : ' (does not count)'}`,
          }))}
        />
      </Row>
      <OptionalPart name="appeal" label="They have appealed to Social Security" blank={{ isTimely: true }}>
        <TextField name="appeal.proof" label="Social Security's letter or statement that shows it" />
        <CheckField name="appeal.isTimely" label="Social Security took the appeal as timely" />
        <Row>
          <DateField name="appeal.judgeDenied" label="The judge denied it on" />
          <DateField name="appeal.councilBegun" label="Council review began on" />
          <DateField name="appeal.councilDenied" label="The Council ended it on" />
        </Row>
      </OptionalPart>
      {was && <CheckField name="isOver" label="SSI was restored, or this was recorded by mistake" />}
    </Frame>
  );
}
