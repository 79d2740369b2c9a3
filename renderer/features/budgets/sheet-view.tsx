import { Stack, Text, Title } from '@mantine/core';
import { figureText, partTitle, type Sheet, type SheetBills, type SheetPart } from '@shared/features/budgets';
import { formatDay } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { DateField, ListField, MoneyField, TextField } from '../../components/form';
import { type Editing, LineFigure, LineWords } from './line-row';
import classes from './sheet.module.css';

const shown = (value: number | null): string => (value === null ? '' : figureText(value));

type BillsProps = { bills: SheetBills; editing?: Editing };

function Bills({ bills: { excess, rows, usual }, editing }: BillsProps): ReactElement {
  return (
    <>
      {excess !== null && <Text size="sm">Excess to spend down: {figureText(excess)}</Text>}
      {editing && (
        <ListField name={`${editing.path}.bills`} noun="bill" blank={{ description: usual }}>
          {(name, number) => (
            <>
              <DateField name={`${name}.day`} label={`Date ${number}`} kind="past" />
              <TextField name={`${name}.description`} label={`Bill ${number}`} share={1.3} />
              <MoneyField name={`${name}.amount`} label={`Amount ${number}`} share={0.8} />
            </>
          )}
        </ListField>
      )}
      {rows.length === 0 ? (
        !editing && <Text size="sm">No bill is entered.</Text>
      ) : (
        <DataTable
          label="Bills"
          rows={rows.map((row, place) => ({ ...row, place }))}
          keyOf={({ place }) => String(place)}
          columns={[
            { heading: 'Date', kind: 'tight', cell: ({ day }) => formatDay(day), footer: 'Total' },
            { heading: 'Description', cell: ({ description }) => description },
            {
              heading: 'Amount',
              kind: 'figure',
              cell: ({ amount }) => figureText(amount),
              footer: figureText(sum(rows.map(({ amount }) => amount))),
            },
            { heading: 'Balance', kind: 'figure', cell: ({ balance }) => shown(balance) },
          ]}
        />
      )}
    </>
  );
}

function Part({ part, editing }: { part: SheetPart; editing?: Editing }): ReactElement {
  const title = partTitle(part);
  return (
    <Stack component="fieldset" aria-label={title} gap={4} m={0} p={0} bd={0} miw={0}>
      <Title order={3}>{title}</Title>
      {part.instructions && (
        <Text size="sm" c="dimmed">
          {part.instructions}
        </Text>
      )}
      {part.bills ? (
        <Bills bills={part.bills} editing={editing} />
      ) : (
        <div className={classes.lines}>
          <DataTable
            label={title}
            rows={part.lines}
            keyOf={({ slot }) => slot}
            columns={[
              { heading: 'Line', kind: 'tight', cell: ({ number }) => number },
              { heading: 'Description', cell: (line) => <LineWords line={line} editing={editing} /> },
              {
                heading: 'Amount',
                kind: 'figure',
                cell: (line) => <LineFigure line={line} editing={editing} />,
              },
            ]}
          />
        </div>
      )}
    </Stack>
  );
}

/** Every line, with how it was reached. */
export const SheetView = ({ sheet, editing }: { sheet: Sheet; editing?: Editing }): ReactElement => (
  <Stack gap="md">
    {sheet.parts.map((part) => (
      <Part key={part.lines[0]?.slot ?? part.sectionId} part={part} editing={editing} />
    ))}
  </Stack>
);
