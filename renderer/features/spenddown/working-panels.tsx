import { Text } from '@mantine/core';
import {
  activeSegments,
  explanationsOf,
  findLine,
  linesOf,
  worksheetWords,
} from '@shared/features/patient-pay';
import {
  type Expense,
  findMeeting,
  incurred,
  isMonthly,
  type Spenddown,
  spanInWords,
} from '@shared/features/spenddown';
import { dateOf, dayInWords, monthName } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { formatPeriod, overlaps } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { ReactElement, ReactNode } from 'react';
import { DataTable } from '../../components/data-table';
import { Panel } from '../../components/page';
import { useToday } from '../../components/session';
import { Callout, RuleId, Tag } from '../../components/tone';
import { WorksheetTable } from '../patient-pay';

const KINDS: Record<Expense['kind'], string> = {
  old: 'Earlier bill',
  premium: 'Premium',
  bill: 'Bill',
  care: 'Care',
};

type Props = { decision: Spenddown; records: Records };

export function ResultPanel({ decision, records, children }: Props & { children?: ReactNode }): ReactElement {
  const { working, facts } = decision;
  const say = worksheetWords(records, useToday());
  const line = findLine(working.lines, 'spenddown');
  const [liability, expenses] = [formatMoney(working.liability), formatMoney(incurred(working))];
  return (
    <Panel title={`Spenddown for ${spanInWords(decision)}`}>
      <Callout tone={working.metOn ? 'good' : 'caution'}>
        <b>
          {working.metOn
            ? `Met on ${dayInWords(working.metOn)}.`
            : `Not met: short ${formatMoney(working.shortfall)}.`}
        </b>{' '}
        Expenses come to {expenses}, against a {isMonthly(facts) ? 'liability' : 'balance'} of {liability}.{' '}
        <RuleId rule={isMonthly(facts) ? 'POL-35' : 'POL-38'} />
      </Callout>
      {line?.how?.[0] && (
        <Text size="xs" c="dimmed">
          {explanationsOf(line, say).join(' ')} <RuleId rule={line.rule} />
        </Text>
      )}
      {working.provisional && (
        <Callout tone="caution">
          Provisional: the liability rests on an earlier standard. <RuleId rule="POL-4" />
        </Callout>
      )}
      {children}
    </Panel>
  );
}

export function DayByDay({ decision: { working } }: Pick<Props, 'decision'>): ReactElement {
  const meeting = findMeeting(working);
  return (
    <Panel title="Day by day">
      <DataTable
        label="Running total"
        rows={working.steps}
        keyOf={({ total }) => String(total)}
        isChosen={(step) => step === meeting}
        isFaded={({ used }) => working.metOn !== null && used === 0}
        columns={[
          {
            heading: 'Day',
            kind: 'tight',
            cell: ({ day }) => `${monthName(day).slice(0, 3)} ${dateOf(day)}`,
          },
          {
            heading: 'Expense',
            cell: (step) => (
              <>
                {KINDS[step.kind]}
                {step.name && `: ${step.name}`} {step === meeting && <Tag tone="good">Met</Tag>}
              </>
            ),
          },
          { heading: 'Amount', kind: 'figure', cell: ({ amount }) => formatMoney(amount) },
          { heading: 'Total', kind: 'figure', cell: ({ total }) => formatMoney(total) },
        ]}
      />
    </Panel>
  );
}

export function PayWorksheets({ decision, records }: Props): ReactElement {
  const segments = activeSegments(records).filter((segment) => overlaps(segment, decision));
  return (
    <>
      {segments.map((segment) => (
        <Panel key={segment.id} title={`Patient pay, ${formatPeriod(segment)}`}>
          <WorksheetTable lines={linesOf(segment)} worksheet={segment.terms.worksheet} />
        </Panel>
      ))}
    </>
  );
}
