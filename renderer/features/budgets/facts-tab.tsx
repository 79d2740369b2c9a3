import { Group } from '@mantine/core';
import { INCOME_TYPES, isIncomeType } from '@shared/features/budget-templates';
import {
  answersOf,
  type CaseItem,
  exemptionsOf,
  holdsIn,
  itemName,
  itemsOf,
  monthsInWords,
  replyText,
} from '@shared/features/budgets';
import { personName } from '@shared/features/cases';
import { formatMonth, monthName, monthOf } from '@shared/kernel/calendar';
import { formatMoney, sum } from '@shared/kernel/money';
import type { Identified } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';

const actionsOf = (memberId: string, ...forms: string[]): Column<Identified> => ({
  heading: 'Actions',
  kind: 'actions',
  cell: ({ id }) => (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      {[...forms, 'void-fact'].map((form) => (
        <FormButton key={form} memberId={memberId} form={form} recordId={id} {...ROW_BUTTON} />
      ))}
    </Group>
  ),
});

function Items({ memberId, records, isIncome }: MemberProps & { isIncome: boolean }): ReactElement {
  const month = monthOf(useToday());
  const rows = itemsOf(records)
    .filter(({ type }) => isIncomeType(type) === isIncome)
    .sort((a, b) => b.from.localeCompare(a.from));
  const title = isIncome ? 'Income' : 'Expenses';
  const detailOf = ({ type, dependentId }: CaseItem): string => {
    if (isIncomeType(type)) return INCOME_TYPES[type].isEarned ? ', earned' : '';
    return dependentId ? `, for ${personName(records, dependentId)}` : '';
  };
  return (
    <Panel
      title={title}
      actions={<FormButton memberId={memberId} form={isIncome ? 'add-income' : 'add-expense'} />}
    >
      {rows.length === 0 ? (
        <Empty>None is on file. Budgets read each person's {title.toLowerCase()} from here.</Empty>
      ) : (
        <DataTable
          label={title}
          rows={rows}
          keyOf={({ id }) => id}
          isFaded={({ through }) => through !== null && through < month}
          columns={[
            {
              heading: 'Person',
              cell: ({ personId }) => personName(records, personId),
              footer: `In ${monthName(month)}`,
            },
            { heading: 'Type', cell: (item) => itemName(item) + detailOf(item) },
            { heading: 'Months', kind: 'tight', cell: monthsInWords },
            {
              heading: 'A month',
              kind: 'figure',
              cell: ({ amount }) => formatMoney(amount),
              footer: formatMoney(sum(rows.flatMap((item) => (holdsIn(item, month) ? item.amount : [])))),
            },
            actionsOf(memberId, 'change-amount', 'correct-amount'),
          ]}
        />
      )}
    </Panel>
  );
}

/** A template brings its own questions, so the first answer is given on its worksheet. */
function Answers({ memberId, records }: MemberProps): ReactElement | null {
  const rows = answersOf(records).reverse();
  if (rows.length === 0) return null;
  return (
    <Panel title="Questions that budgets ask">
      <DataTable
        label="Answers"
        rows={rows}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'Question', cell: ({ words }) => words },
          { heading: 'Answer', kind: 'tight', cell: replyText },
          { heading: 'From', kind: 'tight', cell: ({ from }) => formatMonth(from) },
          actionsOf(memberId, 'answer-again'),
        ]}
      />
    </Panel>
  );
}

function Exemptions({ memberId, records }: MemberProps): ReactElement | null {
  const rows = exemptionsOf(records).reverse();
  if (rows.length === 0) return null;
  return (
    <Panel
      title="Earned income exemptions"
      actions={<FormButton memberId={memberId} form="exemption-months" />}
    >
      <DataTable
        label="Exemption months"
        rows={rows}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'Person', cell: ({ personId }) => personName(records, personId) },
          { heading: 'Counting from', kind: 'tight', cell: ({ from }) => formatMonth(from) },
          { heading: 'Months of the $30', kind: 'figure', cell: ({ thirty }) => thirty },
          { heading: 'Months of the one-third', kind: 'figure', cell: ({ third }) => third },
          actionsOf(memberId),
        ]}
      />
    </Panel>
  );
}

export const FactsTab = (props: MemberProps): ReactElement => (
  <>
    <Items {...props} isIncome />
    <Items {...props} isIncome={false} />
    <Answers {...props} />
    <Exemptions {...props} />
  </>
);
