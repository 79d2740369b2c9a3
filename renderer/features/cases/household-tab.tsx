import { Group } from '@mantine/core';
import {
  type Coverage,
  coveragesOf,
  getCase,
  isCovered,
  type Person,
  personName,
  personsOf,
  RELATIONSHIPS,
} from '@shared/features/cases';
import { correctable } from '@shared/features/changes';
import { ageOn, type Day, formatDay, formatMonth } from '@shared/kernel/calendar';
import { getGroup, getProgram } from '@shared/kernel/packs';
import { formatPeriod } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { FormButton, ROW_BUTTON, TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';

const hasEnded = ({ end }: Person | Coverage, today: Day): boolean => end !== null && end < today;

function daysAtHome({ relationship, birthDate, begin, end }: Person): string {
  if (end) return formatPeriod({ begin, end });
  if (relationship === 'self') return '';
  return `Since ${begin === birthDate ? 'birth' : formatDay(begin)}`;
}

function People({ memberId, records }: MemberProps): ReactElement {
  const [today, { payeeId }] = [useToday(), getCase(records)];
  const persons = personsOf(records);
  const actions = (
    <>
      <FormButton memberId={memberId} form="domestic-violence" />
      {persons.length > 1 && !isCovered(records, today) && (
        <FormButton memberId={memberId} form="choose-payee" />
      )}
      <FormButton memberId={memberId} form="add-person" />
    </>
  );
  const button = ({ id, name }: Person, form: string, label: string): ReactElement => (
    <FormButton
      {...ROW_BUTTON}
      memberId={memberId}
      form={form}
      recordId={id}
      aria-label={`${label}: ${name}`}
    >
      {label}
    </FormButton>
  );
  return (
    <Panel title="Household" actions={actions}>
      <DataTable
        label="Household"
        rows={persons}
        keyOf={({ id }) => id}
        isFaded={(person) => hasEnded(person, today)}
        columns={[
          {
            heading: 'Name',
            cell: ({ id, memberId: own, name, dueMonth, deathDate }) => (
              <Group gap="xs">
                <TextLink to={memberPath(own)}>{name}</TextLink>
                {id === payeeId && <Tag>Payee</Tag>}
                {dueMonth && <Tag>Baby due {formatMonth(dueMonth)}</Tag>}
                {deathDate && <Tag tone="problem">Died {formatDay(deathDate)}</Tag>}
              </Group>
            ),
          },
          { heading: 'Relationship', cell: ({ relationship }) => RELATIONSHIPS[relationship] },
          {
            heading: 'Born',
            kind: 'tight',
            cell: ({ birthDate, deathDate }) =>
              `${formatDay(birthDate)} (age ${ageOn(birthDate, deathDate ?? today)})`,
          },
          { heading: 'In the home', kind: 'tight', cell: daysAtHome },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: (person) => (
              <Group gap={4} justify="flex-end" wrap="nowrap">
                {person.relationship !== 'self' && button(person, 'void-person', 'Void')}
                {button(person, 'correct-person', 'Correct')}
              </Group>
            ),
          },
        ]}
      />
    </Panel>
  );
}

function Coverages({ memberId, records }: MemberProps): ReactElement {
  const [coverages, today] = [coveragesOf(records).reverse(), useToday()];
  return (
    <Panel
      title="Coverage"
      actions={
        correctable(records).length > 0 &&
        ['correct-start', 'opened-in-error'].map((form) => (
          <FormButton key={form} memberId={memberId} form={form} />
        ))
      }
    >
      {coverages.length === 0 ? (
        <Empty>Nobody is covered. Coverage begins when an application is approved.</Empty>
      ) : (
        <DataTable
          label="Coverage"
          rows={coverages}
          keyOf={({ id }) => id}
          isFaded={(coverage) => hasEnded(coverage, today)}
          columns={[
            { heading: 'Person', cell: ({ personId }) => personName(records, personId) },
            { heading: 'Program', cell: ({ program }) => getProgram(program).label },
            { heading: 'Group', cell: ({ group }) => getGroup(group).label },
            { heading: 'Dates', kind: 'tight', cell: formatPeriod },
            {
              heading: 'Next step or ending',
              cell: ({ closureReason, redetermineIn: month }) =>
                closureReason || (month && `Redetermine in ${formatMonth(month)}`),
            },
          ]}
        />
      )}
    </Panel>
  );
}

export function HouseholdTab(props: MemberProps): ReactElement {
  return (
    <>
      <People {...props} />
      <Coverages {...props} />
    </>
  );
}
