import { Stack, Text } from '@mantine/core';
import {
  EXAMPLE_TABLE,
  ownTableCodes,
  PUBLISHED_TABLES,
  publishTable,
  rowsInForce,
  rowsOfTable,
  tableCodes,
} from '@shared/features/budget-templates';
import { daysOf } from '@shared/features/office';
import { firstDayOf, monthAfter } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { formatPeriod } from '@shared/kernel/period';
import { STANDARDS } from '@shared/kernel/standard-names';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import {
  ChoiceField,
  CommandForm,
  DateField,
  type FieldProps,
  ListField,
  MoneyField,
  Row,
  TextField,
} from '../../components/form';
import { LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import { useReference, useStandards, useToday } from '../../components/session';
import { Tag } from '../../components/tone';
import { useMayEdit } from './parts';
import { templatesPath } from './paths';

function tableName(code: string): string {
  const published = PUBLISHED_TABLES[code];
  if (published) return `${code} · ${STANDARDS[published].label}`;
  return code === EXAMPLE_TABLE ? `${code} · Example, not policy` : code;
}

export const TableChoice = (props: FieldProps): ReactElement => (
  <ChoiceField
    {...props}
    choices={tableCodes(useStandards()).map((value) => ({ value, label: tableName(value) }))}
  />
);

function OwnTable({ table }: { table: string }): ReactElement {
  const [standards, today, mayEdit] = [useStandards(), useToday(), useMayEdit()];
  const isInForceOn = (row: object, day: string): boolean =>
    rowsInForce(standards, table, day).some((each) => each.row === row);
  const rows = rowsOfTable(standards, table)
    .map((each, place) => ({ ...each, place }))
    .sort((a, b) => b.row.effective.localeCompare(a.row.effective));
  const standingOf = ({ row }: (typeof rows)[number]): ReactElement | false => {
    if (isInForceOn(row, today)) return <Tag tone="good">In force</Tag>;
    return row.effective > today && isInForceOn(row, row.effective) && <Tag>To come</Tag>;
  };
  const publish = mayEdit && table !== EXAMPLE_TABLE && (
    <LinkButton
      size="xs"
      variant="default"
      aria-label={`Publish new amounts for ${table}`}
      to={templatesPath('tables', 'publish', table)}
    >
      Publish new amounts
    </LinkButton>
  );
  return (
    <Panel title={tableName(table)} actions={publish}>
      <DataTable
        label={table}
        rows={rows}
        keyOf={({ place }) => String(place)}
        isFaded={(each) => !standingOf(each)}
        columns={[
          { heading: 'Index', kind: 'tight', cell: ({ span }) => span },
          { heading: 'Amount', kind: 'figure', cell: ({ row }) => formatMoney(row.value) },
          {
            heading: 'Days',
            kind: 'tight',
            cell: (each) => (
              <>
                {formatPeriod(daysOf(each.row))} {standingOf(each)}
              </>
            ),
          },
          { heading: 'Source', cell: ({ row }) => row.source },
        ]}
      />
    </Panel>
  );
}

export function Tables(): ReactElement {
  const [standards, mayEdit] = [useStandards(), useMayEdit()];
  return (
    <Stack gap="sm" maw="60rem">
      {mayEdit && (
        <div>
          <LinkButton to={templatesPath('tables', 'publish')}>Add a table</LinkButton>
        </div>
      )}
      {ownTableCodes(standards).map((table) => (
        <OwnTable key={table} table={table} />
      ))}
      <Panel title="Published standards">
        <Text size="sm" c="dimmed">
          A line can also read these. They are kept under Standards.
        </Text>
        <Facts
          facts={Object.entries(PUBLISHED_TABLES).map(([code, name]) => [code, STANDARDS[name].label])}
        />
      </Panel>
    </Stack>
  );
}

export function TableForm({ table }: { table?: string }): ReactElement {
  const begin = firstDayOf(monthAfter(useToday()));
  const rows = rowsInForce(useStandards(), table ?? '', begin).map(({ span, row }) => ({
    span,
    amount: row.value,
  }));
  return (
    <CommandForm
      title={table ? `Publish new amounts for ${table}` : 'Add a table'}
      lead="For their days, these amounts take the place of any on file, in every office."
      command={publishTable}
      records={useReference()}
      initial={{ table, begin, rows: rows.length > 0 ? rows : [{ span: '1' }] }}
      submitLabel="Publish"
      back={templatesPath('tables')}
    >
      <Row>
        {!table && <TextField name="table" label="Name" />}
        <DateField name="begin" label="First day" />
        <DateField name="end" label="Last day" kind="end" />
      </Row>
      <TextField name="source" label="Where it is published" />
      <Text size="sm" c="dimmed">
        An index is what a line looks the table up by, such as the number of people: 3, 1-3 or 4+.
      </Text>
      <ListField name="rows" noun="row" blank={{}}>
        {(name, number) => (
          <>
            <TextField name={`${name}.span`} label={`Index ${number}`} />
            <MoneyField name={`${name}.amount`} label={`Amount ${number}`} />
          </>
        )}
      </ListField>
    </CommandForm>
  );
}
