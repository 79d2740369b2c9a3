import { Text } from '@mantine/core';
import { type Coverage, coveragesOf } from '@shared/features/cases';
import { coverageLabel } from '@shared/features/changes';
import {
  type Continuation,
  codeInWords,
  continuationsOf,
  entriesOf,
  needsOf,
  openSsi,
  protectionOf,
} from '@shared/features/ssi';
import { type Day, formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { getGroup } from '@shared/kernel/packs';
import { formatPeriod } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import { RowButtons } from '../changes';
import { Needs } from './forms';

const dayOf = (day: Day | null | undefined): string => (day ? formatDay(day) : '');

function SsiCoverage({
  memberId,
  records,
  coverage,
  continuation,
  isOpen,
}: MemberProps & { coverage: Coverage; continuation?: Continuation; isOpen: boolean }): ReactElement {
  const today = useToday();
  const protection = continuation && isOpen ? protectionOf(continuation) : undefined;
  const hasRun = protection?.until != null && protection.until <= today;
  const { appeal, otherGroup } = continuation ?? {};
  const actions = (
    <>
      <FormButton memberId={memberId} form="ssi-continuation" recordId={coverage.id}>
        {continuation && 'Record the appeal, or correct'}
      </FormButton>
      {hasRun && <FormButton memberId={memberId} form="move-group" recordId={coverage.id} />}
      {hasRun && <FormButton memberId={memberId} form="close-coverage" recordId={coverage.id} />}
    </>
  );
  return (
    <Panel title={coverageLabel(coverage, records)} actions={actions}>
      {protection && (
        <Callout tone={hasRun ? 'caution' : 'good'}>
          {protection.why} <RuleId rule={protection.rule} />
        </Callout>
      )}
      <Facts
        layout="strip"
        facts={[
          ['Covered', formatPeriod(coverage)],
          ["Social Security's notice", dayOf(continuation?.noticeDate)],
          ['Appeal', appeal && `${appeal.isTimely ? 'Timely' : 'Late'}: ${appeal.proof}`],
          ['Judge denied', dayOf(appeal?.judgeDenied)],
          ['Council began', dayOf(appeal?.councilBegun)],
          ['Council ended', dayOf(appeal?.councilDenied)],
          ['Other group', otherGroup && getGroup(otherGroup).label],
        ]}
      />
    </Panel>
  );
}

function Listings({ memberId, records }: MemberProps): ReactElement {
  const [rows, today] = [entriesOf(records).reverse(), useToday()];
  return (
    <Panel title="Social Security's lists" actions={<FormButton memberId={memberId} form="ssi-status" />}>
      {rows.length === 0 ? (
        <Empty>
          No list has named this member. A supervisor loads the lists under Reports, Import and export.
        </Empty>
      ) : (
        <DataTable
          label="Social Security's lists"
          rows={rows}
          keyOf={({ id }) => id}
          columns={[
            { heading: 'Listed', kind: 'tight', cell: ({ listed }) => formatDay(listed) },
            { heading: 'Status', cell: ({ code }) => codeInWords(code) },
            { heading: 'Claim', kind: 'tight', cell: ({ claimNumber }) => claimNumber },
            {
              heading: 'SSI',
              kind: 'figure',
              cell: ({ amount }) => (amount === null ? '' : formatMoney(amount)),
            },
            {
              heading: 'What follows',
              cell: (entry) => (
                <>
                  {entry.openedId && <Text size="sm">It opened SSI Medicaid.</Text>}
                  {entry.done && <Text size="sm">Dealt with on {formatDay(entry.done)}.</Text>}
                  <Needs entry={entry} records={records} />
                </>
              ),
            },
            {
              heading: 'Actions',
              kind: 'actions',
              cell: (entry) =>
                needsOf(entry, records, today).length > 0 && (
                  <RowButtons memberId={memberId} forms={[['work-sdx', entry.id]]} />
                ),
            },
          ]}
        />
      )}
    </Panel>
  );
}

export function SsiTab(props: MemberProps): ReactElement {
  const { records } = props;
  const open = openSsi(records, useToday());
  return (
    <>
      {coveragesOf(records).map((coverage) => {
        const [continuation, isOpen] = [
          continuationsOf(records).find(({ coverageId }) => coverageId === coverage.id),
          open.includes(coverage),
        ];
        return (
          (continuation || isOpen) && (
            <SsiCoverage
              key={coverage.id}
              {...props}
              coverage={coverage}
              continuation={continuation}
              isOpen={isOpen}
            />
          )
        );
      })}
      <Listings {...props} />
    </>
  );
}
