import { Text } from '@mantine/core';
import { actionKind, coverageKind, isTold } from '@shared/features/cases';
import {
  type CaseChange,
  CLOSURE_REASONS,
  type Closure,
  changeLabel,
  changesOf,
  closable,
  closureKind,
  coverageLabel,
  FINDINGS,
  findHearingOf,
  HEARING_OUTCOMES,
  isAppealable,
  isMedicaid,
  lastDayCovered,
  lateInWords,
  STEPS,
} from '@shared/features/changes';
import { formatDay } from '@shared/kernel/calendar';
import { clockStatus } from '@shared/kernel/deadlines';
import { getGroup, getProgram } from '@shared/kernel/packs';
import { formatPeriod } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';
import { RowButtons, ToDo } from './to-do';

const Lines = ({ lines, isDim }: { lines: string[]; isDim?: boolean }): ReactElement[] =>
  [...new Set(lines)].filter(Boolean).map((line) => (
    <Text key={line} size="sm" c={isDim ? 'dimmed' : undefined}>
      {line}
    </Text>
  ));

const effectLines = ({ effects }: CaseChange): string[] =>
  effects.map(({ program, effective, late }) =>
    [
      `${getProgram(program).label}: ${effective ? formatDay(effective) : 'no change'}`,
      late && lateInWords(late),
    ]
      .filter(Boolean)
      .join('. '),
  );

const doneLines = ({ steps, retests }: CaseChange, records: Records): string[] => [
  ...steps.flatMap(({ name, clock, done }) => {
    if (!done) return [];
    if (done === 'cancelled') return `${STEPS[name].text}: not needed.`;
    return `${STEPS[name].text}: done ${formatDay(done)}${clock && clockStatus(clock, done) === 'met-late' ? ', late' : ''}.`;
  }),
  ...retests.flatMap(({ coverageId, found }) =>
    found
      ? `${coverageLabel(records.get(coverageKind, coverageId), records)}. ${FINDINGS[found.finding]}.`
      : [],
  ),
];

function Reported({ memberId, records }: MemberProps): ReactElement {
  const rows = changesOf(records).reverse();
  const actions = (
    <>
      <FormButton memberId={memberId} form="expect-change" />
      <FormButton memberId={memberId} form="report-change" variant="filled">
        Record a change
      </FormButton>
    </>
  );
  return (
    <Panel title="Changes" actions={actions}>
      {rows.length === 0 ? (
        <Empty>No change is on file. Record each change of income, assets, household or address.</Empty>
      ) : (
        <DataTable
          label="Changes"
          rows={rows}
          keyOf={({ id }) => id}
          columns={[
            { heading: 'Happened', kind: 'tight', cell: ({ occurred }) => formatDay(occurred) },
            {
              heading: 'Change',
              cell: (change) => (
                <>
                  {changeLabel(change, records)}
                  <Lines isDim lines={[change.details, ...doneLines(change, records)]} />
                </>
              ),
            },
            { heading: 'Learned', kind: 'tight', cell: ({ learned }) => formatDay(learned) },
            { heading: 'Takes effect', cell: (change) => <Lines lines={effectLines(change)} /> },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: ({ id }) => <RowButtons memberId={memberId} forms={[['void-change', id]]} />,
            },
          ]}
        />
      )}
    </Panel>
  );
}

function Open({ memberId, records }: MemberProps): ReactElement | null {
  const rows = closable(records, useToday());
  if (rows.length === 0) return null;
  return (
    <Panel title="Open coverage" actions={<FormButton memberId={memberId} form="close-coverage" />}>
      <DataTable
        label="Open coverage"
        rows={rows}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'Coverage', cell: (coverage) => coverageLabel(coverage, records) },
          { heading: 'Dates', kind: 'tight', cell: formatPeriod },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: (coverage) =>
              isMedicaid(coverage) && (
                <RowButtons memberId={memberId} forms={[['move-group', coverage.id]]} />
              ),
          },
        ]}
      />
    </Panel>
  );
}

function Standing({ closure, records }: { closure: Closure; records: Records }): ReactElement {
  const action = records.get(actionKind, closure.actionId);
  const hearing = findHearingOf(closure, records);
  if (hearing && !hearing.decided)
    return (
      <Tag tone="caution">{hearing.isContinued ? 'Goes on until the hearing' : 'Awaits the hearing'}</Tag>
    );
  if (closure.takenBack) return <Tag>Taken back {formatDay(closure.takenBack)}</Tag>;
  if (action.needsNoLetter) return <Tag>No notice needed</Tag>;
  if (isTold(action, records)) return <Tag tone="good">Notice issued</Tag>;
  return (
    <Tag tone="caution">
      {action.adverse ? `Mail by ${formatDay(action.adverse.mailBy)}` : 'Notice to issue'}
    </Tag>
  );
}

function hearingLines(closure: Closure, records: Records): string[] {
  const hearing = findHearingOf(closure, records);
  if (!hearing) return [];
  const { requested, decided } = hearing;
  return [
    `Hearing asked for ${formatDay(requested)}.`,
    decided ? `${HEARING_OUTCOMES[decided.outcome]}, ${formatDay(decided.day)}.` : '',
  ];
}

function formsFor(closure: Closure, records: Records): [string, string][] {
  const hearing = findHearingOf(closure, records);
  const forms: ([string, string] | false)[] = [
    isAppealable(closure, records) && ['request-hearing', closure.id],
    hearing?.decided === null && ['decide-hearing', hearing.id],
    !closure.takenBack && ['take-back', closure.id],
  ];
  return forms.filter((each) => each !== false);
}

function Closures({ memberId, records }: MemberProps): ReactElement | null {
  const rows = records.all(closureKind).toReversed();
  if (rows.length === 0) return null;
  const why = ({ reason, openedId }: Closure): string =>
    reason
      ? CLOSURE_REASONS[reason].label
      : `Moved to ${getGroup(records.get(coverageKind, openedId ?? '').group).label}`;
  return (
    <Panel title="Closures and moves">
      <DataTable
        label="Closures and moves"
        rows={rows}
        keyOf={({ id }) => id}
        isFaded={({ takenBack }) => takenBack !== null}
        columns={[
          {
            heading: 'Coverage',
            cell: ({ ended }) => (
              <Lines
                lines={ended.map(({ coverageId }) =>
                  coverageLabel(records.get(coverageKind, coverageId), records),
                )}
              />
            ),
          },
          {
            heading: 'Why',
            cell: (closure) => (
              <>
                {why(closure)}
                <Lines isDim lines={hearingLines(closure, records)} />
              </>
            ),
          },
          {
            heading: 'Last day',
            kind: 'tight',
            cell: (closure) => formatDay(lastDayCovered(closure, records)),
          },
          {
            heading: 'Standing',
            kind: 'tight',
            cell: (closure) => <Standing closure={closure} records={records} />,
          },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: (closure) => <RowButtons memberId={memberId} forms={formsFor(closure, records)} />,
          },
        ]}
      />
    </Panel>
  );
}

export const ChangesTab = (props: MemberProps): ReactElement => (
  <>
    <ToDo {...props} />
    <Reported {...props} />
    <Closures {...props} />
    <Open {...props} />
  </>
);
