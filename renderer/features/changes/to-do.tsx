import { Group } from '@mantine/core';
import { personName } from '@shared/features/cases';
import {
  asksFrom,
  awaitingTest,
  changeLabel,
  dropExpected,
  expectedOf,
  expectingIn,
  findAskedOn,
  findBirthProgram,
  STEPS,
} from '@shared/features/changes';
import { type Day, formatDay, formatMonth } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { listInWords } from '@shared/kernel/text';
import type { ReactElement, ReactNode } from 'react';
import { ConfirmButton } from '../../components/confirm-button';
import { DataTable } from '../../components/data-table';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useMay, useToday } from '../../components/session';
import { Tag } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { stepsOf } from './follow-up-forms';

type Form = [path: string, recordId?: string];
type Row = { key: string; text: string; due: Day | null; forms: Form[]; more?: ReactNode };

export const RowButtons = ({
  memberId,
  forms,
  children,
}: {
  memberId: string;
  forms: Form[];
  children?: ReactNode;
}): ReactElement => (
  <Group gap={4} justify="flex-end" wrap="nowrap">
    {forms.map(([form, recordId]) => (
      <FormButton key={form} memberId={memberId} form={form} recordId={recordId} {...ROW_BUTTON} />
    ))}
    {children}
  </Group>
);

const stepRows = (records: Records): Row[] =>
  stepsOf(records)
    .filter(({ step }) => !step.done)
    .map(({ key, change, step: { name, clock } }) => ({
      key,
      text: `${STEPS[name].text}.`,
      due: clock?.due ?? null,
      forms: [
        ...(name === 'add-newborn' || name === 'add-person'
          ? [['add-to-benefits', change.id] satisfies Form]
          : []),
        ['follow-up', key],
        ...(clock ? [['correct-trigger', key] satisfies Form] : []),
      ],
    }));

function testRows(records: Records, today: Day): Row[] {
  const all = awaitingTest(records, today);
  const row = (
    key: string,
    some: typeof all,
    say: (names: string) => string,
    forms: Form[],
    due: Day | null = null,
  ): Row[] => {
    const names = [...new Set(some.map(({ coverage }) => personName(records, coverage.personId)))];
    return names.length > 0 ? [{ key, text: say(listInWords(names)), due, forms }] : [];
  };
  const later = all.filter(({ from }) => from > today);
  return [
    ...row(
      'test',
      all.filter(({ from, hasFailed }) => from <= today && !hasFailed),
      (names) => `Test Medicaid again for ${names}.`,
      [['retest']],
    ),
    ...row(
      'close',
      all.filter(({ hasFailed }) => hasFailed),
      (names) => `No longer eligible: ${names}.`,
      [['close-coverage'], ['retest']],
    ),
    ...row(
      'later',
      later,
      (names) => `Test Medicaid for ${names} once the yearly rise counts.`,
      [],
      later[0]?.from,
    ),
  ];
}

const birthRows = (records: Records, today: Day): Row[] =>
  expectingIn(records).map((person) => {
    const asked = findAskedOn(person, records);
    const isToAsk = !asked && today >= asksFrom(person) && findBirthProgram(records, today);
    return {
      key: person.id,
      text: `${person.name} expects a baby in ${formatMonth(person.dueMonth)}.${asked ? ` The family was asked on ${formatDay(asked)} to report the birth.` : ''}`,
      due: null,
      forms: isToAsk ? [['ask-about-birth', person.id]] : [],
    };
  });

/** What changes have left to do, and what is expected. */
export function ToDo({ memberId, records }: MemberProps): ReactElement | null {
  const [today, run, mayWrite] = [useToday(), useRun(), useMay('cases.write')];
  const expected = expectedOf(records).map(
    ({ id, on, text, ...change }): Row => ({
      key: id,
      text: `Expected: ${changeLabel(change, records)}. ${text}`,
      due: on,
      forms: [['expected-happened', id]],
      more: mayWrite && (
        <ConfirmButton
          label="Drop"
          question="Stop expecting this change?"
          onConfirm={() => run(dropExpected, { memberId, id })}
        >
          {text}
        </ConfirmButton>
      ),
    }),
  );
  const rows = [...stepRows(records), ...testRows(records, today), ...birthRows(records, today), ...expected];
  if (rows.length === 0) return null;
  return (
    <Panel title="To do and to come">
      <DataTable
        label="To do and to come"
        rows={rows}
        keyOf={({ key }) => key}
        columns={[
          { heading: 'What', cell: ({ text }) => text },
          {
            heading: 'By',
            kind: 'tight',
            cell: ({ due }) =>
              due && (due < today ? <Tag tone="problem">Overdue: {formatDay(due)}</Tag> : formatDay(due)),
          },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: ({ forms, more }) => (
              <RowButtons memberId={memberId} forms={forms}>
                {more}
              </RowButtons>
            ),
          },
        ]}
      />
    </Panel>
  );
}
