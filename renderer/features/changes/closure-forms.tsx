import { Button, Checkbox, SimpleGrid, Text } from '@mantine/core';
import { type Coverage, coverageKind, personName } from '@shared/features/cases';
import {
  awaitingTest,
  CLOSURE_REASONS,
  ClosureReason,
  closable,
  close,
  closureDates,
  closureKind,
  coverageLabel,
  type GroupToTest,
  moveGroup,
  otherGroups,
  programsFrom,
  reasonsFor,
  takeBack,
  WAIVERS,
  type Waiver,
  waiversOf,
} from '@shared/features/changes';
import type { Day } from '@shared/kernel/calendar';
import { getGroup, getProgram } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChecksField,
  ChoiceField,
  Fold,
  LongTextField,
  MonthField,
  Row,
  Section,
  TextField,
  textOf,
  useField,
  useFormState,
  type Values,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { Frame } from './frame';
import { ClosurePreview } from './previews';
import { otherGroupChoices } from './retest-form';

const listOf = (value: unknown): string[] => (Array.isArray(value) ? value : []);
const idsIn = (coverages: Coverage[], program: unknown): string[] =>
  coverages.flatMap((each) => (each.program === program ? each.id : []));

/** CW-39: the one that this program allows for this reason. */
function findWaiver({ program, reason }: Values, today: Day): Waiver | undefined {
  const known = ClosureReason.safeParse(reason).data;
  return waiversOf(textOf(program), today).find(
    ({ waiver }) => known && waiver === CLOSURE_REASONS[known].waiver,
  )?.waiver;
}

function GroupsToTest({
  name,
  personId,
  groups,
}: {
  name: string;
  personId: string;
  groups: GroupToTest[];
}): ReactElement {
  const field = useField(`ticked.${personId}`);
  const [open, barred] = [groups.filter(({ why }) => !why), groups.filter(({ why }) => why)];
  return (
    <Section title={`Tested for ${name}, and does not fit`}>
      <Checkbox.Group
        aria-label={`Groups tested for ${name}`}
        value={listOf(field.value)}
        onChange={field.set}
      >
        <SimpleGrid cols={{ base: 1, sm: 2 }} spacing={6}>
          {open.map(({ group }) => (
            <Checkbox key={group} value={group} label={getGroup(group).label} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
      {barred.map(({ group, why }) => (
        <Text key={group} size="xs" c="dimmed">
          {getGroup(group).label} is ruled out by the record. {why}
        </Text>
      ))}
      <div>
        <Button variant="default" size="compact-sm" onClick={() => field.set(open.map(({ group }) => group))}>
          None of these fits {name}
        </Button>
      </div>
    </Section>
  );
}

function CloseFields({ records }: { records: Records }): ReactElement {
  const [{ values, change }, today, standards] = [useFormState(), useToday(), useStandards()];
  const open = closable(records, today);
  const programs = [...new Set(open.map(({ program }) => program))].map(getProgram);
  const program = programs.find(({ id }) => id === values.program);
  const closing = open.filter(
    (each) => each.program === program?.id && listOf(values.coverageIds).includes(each.id),
  );
  const [reason, waiver] = [ClosureReason.safeParse(values.reason).data, findWaiver(values, today)];
  const groups =
    program && reason && !CLOSURE_REASONS[reason].endsAll
      ? otherGroups(
          closing,
          records,
          closureDates({ program: program.id, reason, waiver: null }, closing, { today, standards })
            .effective,
        )
      : [];
  return (
    <>
      <Row>
        <ChoiceField
          name="program"
          label="Program"
          choices={programs.map(({ id, label }) => ({ value: id, label }))}
          onChoose={(chosen) => change({ coverageIds: idsIn(open, chosen), reason: null })}
        />
        <ChoiceField
          name="reason"
          label="Reason"
          share={1.5}
          choices={(program ? reasonsFor(program) : []).map((value) => ({
            value,
            label: CLOSURE_REASONS[value].label,
          }))}
        />
      </Row>
      <ChecksField
        name="coverageIds"
        label="What ends"
        choices={open.flatMap((each) =>
          each.program === program?.id ? { value: each.id, label: coverageLabel(each, records) } : [],
        )}
      />
      {waiver && <CheckField name="isWaived" label={`${WAIVERS[waiver]}: close without the wait`} />}
      {program?.kind === 'cash' && programsFrom(records, today).some(({ kind }) => kind === 'food') && (
        <CheckField name="isEnoughForSnap" label="The record is enough for SNAP to carry on" />
      )}
      <TextField
        name="details"
        label="What we found, for the notice"
        hint="Give the facts, such as the income counted and the limit."
      />
      {[...new Set(groups.map(({ personId }) => personId))].map((personId) => (
        <GroupsToTest
          key={personId}
          personId={personId}
          name={personName(records, personId)}
          groups={groups.filter((each) => each.personId === personId)}
        />
      ))}
      <Fold title="Cite a closer rule" fields={['basis']}>
        <TextField name="basis" label="The rule relied on" />
      </Fold>
    </>
  );
}

export function CloseForm(props: MemberProps): ReactElement {
  const [{ records, recordId }, today] = [props, useToday()];
  const open = closable(records, today);
  const failed = awaitingTest(records, today).flatMap(({ coverage, hasFailed }) =>
    hasFailed ? coverage : [],
  );
  const likely =
    [open.filter(({ id }) => id === recordId), failed, open].find((each) => each.length > 0) ?? [];
  const program = likely[0]?.program;
  const toInput = ({ ticked, isWaived, ...values }: Values): Values => ({
    ...values,
    waiver: (isWaived === true && findWaiver(values, today)) || null,
    tested: Object.entries(ticked ?? {}).map(([personId, groups]) => ({ personId, groups })),
  });
  return (
    <Frame
      {...props}
      title="Close coverage"
      lead="Programs close one at a time. The others go on."
      submitLabel="Close it"
      command={close}
      initial={{ program, coverageIds: idsIn(likely, program), isEnoughForSnap: true, ticked: {} }}
      toInput={toInput}
      preview={({ result, after }) => <ClosurePreview closure={result} after={after} />}
    >
      <CloseFields records={records} />
    </Frame>
  );
}

export function MoveForm(props: MemberProps): ReactElement {
  const coverage = props.records.get(coverageKind, props.recordId ?? '');
  return (
    <Frame
      {...props}
      title="Move to another group"
      lead={`${coverageLabel(coverage, props.records)}. There is no gap, and the redetermination stays where it is.`}
      command={moveGroup}
      initial={{ coverageId: coverage.id }}
      preview={({ result, after }) => <ClosurePreview closure={result} after={after} />}
    >
      <Row>
        <ChoiceField name="group" label="New group" choices={otherGroupChoices(coverage)} share={1.5} />
        <MonthField name="from" label="First month, if not the next" />
      </Row>
      <TextField name="details" label="What we found, for the notice" />
    </Frame>
  );
}

export const TakeBackForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Take it back"
    lead={`${closureKind.describe(props.records.get(closureKind, props.recordId ?? ''), props.records)}. Coverage will go on as before, with no gap.`}
    submitLabel="Take it back"
    command={takeBack}
    initial={{ closureId: props.recordId }}
  >
    <LongTextField name="comment" label="Why" />
  </Frame>
);
