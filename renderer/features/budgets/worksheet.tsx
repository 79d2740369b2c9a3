import { Text } from '@mantine/core';
import { isIncomeType, type Version } from '@shared/features/budget-templates';
import {
  addItem,
  answerQuestion,
  circumstancesOf,
  Entries,
  itemName,
  type Placing,
  questionsOf,
  type Sheet,
  type SheetLine,
  Supposed,
  setExemption,
  supposing,
  workOut,
} from '@shared/features/budgets';
import { personName, personsOf } from '@shared/features/cases';
import { type Day, formatMonth, Month } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { includes } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { ChoiceField, Row, Section, type Values } from '../../components/form';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { MonthsLeftFields, OptionFields, PlacingFields, QuestionFields } from './entry-fields';
import { FactButton } from './fact-button';
import { AnswerFields, ExemptionFields, ItemFields, personChoices } from './fact-fields';
import { SheetView } from './sheet-view';
import { entriesOnScreen, readablePart, WHILE_TYPING } from './typing';

const USUAL_PARTS: Record<string, Placing['part']> = { self: 'both', spouse: 'income' };

/** Everyone in the case has a row. In a budget that was begun, whoever has joined since is left out. */
export function startingEntries(records: Records, today: Day, begun?: Entries): Values {
  const people = personsOf(records).map((person) => {
    const part = (!begun && includes(person, today) && USUAL_PARTS[person.relationship]) || null;
    return begun?.people.find(({ personId }) => personId === person.id) ?? { personId: person.id, part };
  });
  return { months: 1, clientId: people[0]?.personId, ...begun, people };
}

/** The worksheet as it stands while the worker types. */
type Live = {
  version: Version;
  month: Month;
  readable: Entries;
  sheet: Sheet;
  entries: Values;
  isPartial: boolean;
};

const WhileTyping = Entries.extend(WHILE_TYPING);

export function findLive(
  values: Values,
  version: Version | undefined,
  records: Records,
  standards: Standards,
): Live | undefined {
  const [month, readable] = [Month.safeParse(values.month).data, readablePart(WhileTyping, values.entries)];
  if (!version || !month || !readable) return undefined;
  // Only a trial has anything `supposed`.
  const supposed = readablePart(Supposed, values.supposed);
  const real = circumstancesOf(records, month);
  const circumstances = supposed ? supposing(real, version, supposed) : real;
  const sheet = workOut({ version, entries: readable, circumstances, standards });
  const entries = entriesOnScreen(values.entries, readable, sheet);
  return { version, month, readable, sheet, entries, isPartial: !Entries.safeParse(entries).success };
}

type Props = MemberProps & { live: Live };

function Mend({
  memberId,
  records,
  live,
  lacks,
}: Props & { lacks: NonNullable<SheetLine['lacks']> }): ReactElement {
  const start = { memberId, from: live.month };
  if ('exemptionOf' in lacks) {
    return (
      <FactButton
        label="Enter exemption months"
        command={setExemption}
        records={records}
        initial={{ ...start, personId: lacks.exemptionOf }}
      >
        <ExemptionFields records={records} />
      </FactButton>
    );
  }
  const asked = questionsOf(live.version).find(({ question }) => question === lacks.question);
  return (
    <FactButton
      label="Answer the question"
      command={answerQuestion}
      records={records}
      initial={{ ...start, ...asked }}
    >
      <AnswerFields />
    </FactButton>
  );
}

/** Who is in the budget, and its lines. */
export function Worksheet({ isTrial, ...props }: Props & { isTrial?: boolean }): ReactElement {
  const { version, readable, sheet } = props.live;
  return (
    <>
      {version.template.instructions && <Text size="sm">{version.template.instructions}</Text>}
      <Section title="Who is in it">
        {readable.people.map(({ personId }, place) => (
          <Row key={personId}>
            <PlacingFields
              version={version}
              path={`entries.people.${place}`}
              label={personName(props.records, personId)}
              isClient={personId === readable.clientId}
            />
          </Row>
        ))}
        {readable.people.length > 1 && (
          <ChoiceField name="entries.clientId" label="Client" choices={personChoices(props.records)} />
        )}
        <OptionFields version={version} path="entries" sheet={sheet} />
        {isTrial && <QuestionFields version={version} path="supposed" />}
        {isTrial && <MonthsLeftFields version={version} path="supposed" />}
      </Section>
      <SheetView
        sheet={sheet}
        editing={{ path: 'entries', mend: (lacks) => !isTrial && <Mend {...props} lacks={lacks} /> }}
      />
    </>
  );
}

/** What the lines can read, with the way to add to it. */
export function MonthFacts({ memberId, records, live: { month, readable } }: Props): ReactElement {
  const rows = circumstancesOf(records, month).items.map((item, place) => ({ ...item, place }));
  const adding = {
    command: addItem,
    records,
    initial: { memberId, personId: readable.clientId, from: month },
  };
  const title = `On file for ${formatMonth(month)}`;
  return (
    <Panel
      title={title}
      actions={[true, false].map((isIncome) => (
        <FactButton key={String(isIncome)} {...adding} label={isIncome ? 'Add income' : 'Add an expense'}>
          <ItemFields records={records} isIncome={isIncome} />
        </FactButton>
      ))}
    >
      {rows.length === 0 ? (
        <Text size="sm" c="dimmed">
          No income or expense.
        </Text>
      ) : (
        <DataTable
          label={title}
          rows={rows}
          keyOf={({ place }) => String(place)}
          columns={[
            { heading: 'Person', cell: ({ personId }) => personName(records, personId) },
            { heading: 'Type', cell: itemName },
            ...[true, false].map((isIncome) => ({
              heading: isIncome ? 'Income' : 'Expense',
              kind: 'figure' as const,
              cell: ({ type, amount }: (typeof rows)[number]) =>
                isIncomeType(type) === isIncome && formatMoney(amount),
            })),
          ]}
        />
      )}
    </Panel>
  );
}
