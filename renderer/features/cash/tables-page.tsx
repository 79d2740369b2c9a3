import {
  findNamed,
  LOSS_POOLS,
  LossRule,
  lossRulesOn,
  publishLossRule,
  publishSupportLimit,
  SupportLimit,
  supportLimitsOn,
} from '@shared/features/cash';
import { dayOf, formatDay, LATEST_YEAR } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { ReactElement } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { type Column, DataTable } from '../../components/data-table';
import {
  CheckField,
  ChoiceField,
  CommandForm,
  choicesOf,
  DateField,
  MoneyField,
  Row,
  TextField,
} from '../../components/form';
import { LinkButton, ROW_BUTTON } from '../../components/links';
import { Page, Panel } from '../../components/page';
import { useReference, useToday } from '../../components/session';

export const TABLES_PATH = '/cash-tables';

/** The tables are shown with all that is published, including rows whose day has not come. */
const EVER = dayOf(LATEST_YEAR, 12, 31);
const LEAD =
  'A row takes the place of the one with its name, from its day. Offices get it at their next sync.';

function LossForm({ name }: { name: string }): ReactElement {
  const [reference, today] = [useReference(), useToday()];
  const row = findNamed(lossRulesOn(reference, EVER), name);
  return (
    <CommandForm
      title="Publish a kind of loss"
      lead={LEAD}
      headingOrder={1}
      submitLabel="Publish"
      command={publishLossRule}
      records={reference}
      initial={{ ...(row && LossRule.strip().parse(row)), effective: today }}
      back={TABLES_PATH}
    >
      <Row>
        <TextField name="name" label="Kind of loss" />
        <DateField name="effective" label="For losses from" />
      </Row>
      <CheckField name="isReplaced" label="It is replaced" />
      <CheckField name="isReportedInMonth" label="It may be reported at any time in the benefit's month" />
      <CheckField name="needsStatement" label="The client signs a statement" />
      <CheckField name="waits" label="The office waits for the mail" />
      <CheckField name="needsSupervisor" label="A supervisor decides" />
      <Row>
        <ChoiceField
          name="pool"
          label="Counts toward the limit on"
          none="No limit"
          choices={choicesOf(LOSS_POOLS)}
        />
        <TextField name="reasonCode" label="Reason code (optional)" />
      </Row>
    </CommandForm>
  );
}

function LimitForm({ name }: { name: string }): ReactElement {
  const [reference, today] = [useReference(), useToday()];
  const row = findNamed(supportLimitsOn(reference, EVER), name);
  return (
    <CommandForm
      title="Publish a support limit"
      lead={`${LEAD} A limit of zero ends payments for the expense.`}
      headingOrder={1}
      submitLabel="Publish"
      command={publishSupportLimit}
      records={reference}
      initial={{ ...(row && SupportLimit.strip().parse(row)), effective: today }}
      back={TABLES_PATH}
    >
      <Row>
        <TextField name="name" label="Expense" />
        <MoneyField name="amount" label="Most in a fiscal year" />
        <DateField name="effective" label="From" />
      </Row>
    </CommandForm>
  );
}

const lastColumns = (table: string): Column<{ name: string; effective: string }>[] => [
  { heading: 'From', kind: 'tight', cell: ({ effective }) => formatDay(effective) },
  {
    heading: 'Actions',
    kind: 'actions',
    cell: ({ name }) => (
      <LinkButton
        {...ROW_BUTTON}
        aria-label={`Change: ${name}`}
        to={`${TABLES_PATH}/${table}?${new URLSearchParams({ name })}`}
      >
        Change
      </LinkButton>
    ),
  },
];

const handlingOf = (rule: LossRule): string =>
  rule.isReplaced
    ? [
        'Replaced',
        rule.isReportedInMonth && 'reported in its month',
        rule.needsStatement && 'with a statement',
        rule.waits && 'after a wait',
        rule.needsSupervisor && 'if a supervisor agrees',
      ]
        .filter(Boolean)
        .join(', ')
    : 'Not replaced';

const AddButton = ({ table, children }: { table: string; children: string }): ReactElement => (
  <LinkButton to={`${TABLES_PATH}/${table}`} variant="default" size="xs">
    {children}
  </LinkButton>
);

export function TablesPage(): ReactElement {
  const [{ table }, [query], reference] = [useParams(), useSearchParams(), useReference()];
  const name = query.get('name') ?? '';
  if (table === 'losses') return <LossForm name={name} />;
  if (table === 'support') return <LimitForm name={name} />;
  return (
    <Page title="Cash tables" lead="The latest row for each kind of loss and each expense.">
      <Panel title="SNAP replacement" actions={<AddButton table="losses">Add a kind of loss</AddButton>}>
        <DataTable
          label="SNAP replacement"
          rows={lossRulesOn(reference, EVER)}
          keyOf={(row) => row.name}
          columns={[
            { heading: 'Kind of loss', cell: (row) => row.name },
            { heading: 'What is done', cell: handlingOf },
            { heading: 'Limit', kind: 'tight', cell: ({ pool }) => pool && LOSS_POOLS[pool] },
            { heading: 'Code', kind: 'tight', cell: ({ reasonCode }) => reasonCode },
            ...lastColumns('losses'),
          ]}
        />
      </Panel>
      <Panel title="Support limits" actions={<AddButton table="support">Add an expense</AddButton>}>
        <DataTable
          label="Support limits"
          rows={supportLimitsOn(reference, EVER)}
          keyOf={(row) => row.name}
          columns={[
            { heading: 'Expense', cell: (row) => row.name },
            { heading: 'Most in a fiscal year', kind: 'figure', cell: ({ amount }) => formatMoney(amount) },
            ...lastColumns('support'),
          ]}
        />
      </Panel>
    </Page>
  );
}
