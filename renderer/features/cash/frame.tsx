import { Text } from '@mantine/core';
import { actionsOf } from '@shared/features/cases';
import { CASH, CASH_TAB, coveragesIn, METHODS, PAYING_PROGRAMS, shortName } from '@shared/features/cash';
import { dayInWords, formatMonth } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader, Records } from '@shared/kernel/records';
import type { ReactElement, ReactNode } from 'react';
import { DataTable } from '../../components/data-table';
import { ChoiceField, MoneyField, Row } from '../../components/form';
import { type FrameProps, MemberCommandForm } from '../../components/member-command-form';
import { casePath, type MemberForm } from '../../components/screens';
import { LettersFallingDue } from '../letters';
import { isIssuance, linesOf } from './ledger-lines';
import { What } from './what';

export type CashForm = Omit<MemberForm, 'permission' | 'module'>;

/** The programs that have ever been open on the case. */
export const programsOn = (records: RecordReader): string[] =>
  PAYING_PROGRAMS.filter((program) => coveragesIn(records, program).length > 0);

export const hasCash = (records: RecordReader): boolean => programsOn(records).includes(CASH);

function Consequences({ before, after }: { before: Records; after: Records }): ReactElement {
  const isNew = ({ id }: { id: string }): boolean => !before.findStored(id);
  const lines = linesOf(after).filter(isNew);
  return (
    <>
      {actionsOf(after)
        .filter(isNew)
        .map(({ id, about, adverse }) => (
          <Text key={id} size="sm" fw={700}>
            {about} {adverse && `It takes effect on ${dayInWords(adverse.effective)}.`}
          </Text>
        ))}
      {lines.length > 0 && (
        <DataTable
          label="New in the ledger"
          rows={lines}
          keyOf={({ id }) => id}
          columns={[
            { heading: 'New in the ledger', cell: (line) => <What line={line} /> },
            { heading: 'For', kind: 'tight', cell: ({ month }) => month && formatMonth(month) },
            { heading: 'How', cell: (line) => isIssuance(line) && METHODS[line.method] },
            { heading: 'Amount', kind: 'figure', cell: ({ amount }) => amount > 0 && formatMoney(amount) },
          ]}
        />
      )}
      <LettersFallingDue before={before} after={after} />
    </>
  );
}

export type CashFrameProps<Result> = FrameProps<Result> & {
  /** How the result was worked out. */
  working?(result: Result): ReactNode;
};

export function Frame<Result>({ working, ...props }: CashFrameProps<Result>): ReactElement {
  return (
    <MemberCommandForm
      {...props}
      back={casePath(props.memberId, CASH_TAB)}
      preview={({ result, after }) => (
        <>
          {working?.(result)}
          <Consequences before={props.records} after={after} />
        </>
      )}
    />
  );
}

type ProgramProps = { among: readonly string[]; onChoose?(program: string | null): void };

/** Asked only where there is a choice. */
export const ProgramField = ({ among, onChoose }: ProgramProps): ReactNode =>
  among.length > 1 && (
    <ChoiceField
      name="program"
      label="Program"
      choices={among.map((value) => ({ value, label: shortName(value) }))}
      onChoose={onChoose}
    />
  );

export const BenefitFields = ({ label = 'Monthly benefit' }: { label?: string }): ReactElement => (
  <Row>
    <MoneyField name="amount" label={label} />
    <MoneyField name="specialNeeds" label="Special needs a month" placeholder="0.00" />
  </Row>
);
