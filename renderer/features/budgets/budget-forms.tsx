import { Text } from '@mantine/core';
import { findVersionFor, type Version } from '@shared/features/budget-templates';
import {
  budgetName,
  type CaseBudget,
  caseBudgetKind,
  completeBudget,
  discardBudget,
  needsConfirming,
  saveBudget,
  sheetOn,
  templateTitle,
} from '@shared/features/budgets';
import { Month, monthOf } from '@shared/kernel/calendar';
import { getGroup, programsOf } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  CommandForm,
  MonthField,
  Row,
  textOf,
  useFormState,
  type Values,
} from '../../components/form';
import { Panel } from '../../components/page';
import { casePath, type MemberProps } from '../../components/screens';
import { useOffice, useStandards, useToday } from '../../components/session';
import { MonthsField, usualMonths } from './entry-fields';
import { Outcome } from './outcome';
import { SheetView } from './sheet-view';
import { findLive, MonthFacts, startingEntries, Worksheet } from './worksheet';

export const BUDGETS_TAB = 'budgets';
export const budgetPath = (memberId: string, id: string): string =>
  casePath(memberId, `${BUDGETS_TAB}/${id}`);

function versionIn({ group, month }: Values, records: Records): Version | undefined {
  const known = Month.safeParse(month).data;
  return known ? findVersionFor(records, textOf(group), known) : undefined;
}

function useServedGroups(records: Records, month: unknown): string[] {
  const groups = programsOf(useOffice()).flatMap((program) => program.groups.map(({ id }) => id));
  return groups.filter((group) => versionIn({ group, month }, records));
}

function BudgetFields(props: MemberProps): ReactElement {
  const { records } = props;
  const { values, change } = useFormState();
  const version = versionIn(values, records);
  const live = findLive(values, version, records, useStandards());
  const groups = [...new Set([...useServedGroups(records, values.month), textOf(values.group)])].filter(
    Boolean,
  );
  function follow(group: string | null): void {
    const chosen = versionIn({ ...values, group }, records);
    if (chosen) change({ 'entries.months': usualMonths(chosen) });
  }
  return (
    <>
      <Row>
        <ChoiceField
          name="group"
          label="Coverage group"
          share={1.6}
          choices={groups.map((id) => ({ value: id, label: getGroup(id).label }))}
          onChoose={follow}
        />
        <MonthField name="month" label="First month" />
        {version && <MonthsField version={version} path="entries" />}
      </Row>
      <Text size="sm" c="dimmed">
        {version
          ? templateTitle(version)
          : 'A coverage group is listed once headquarters has released a template for its month.'}
      </Text>
      {live && <Worksheet {...props} live={live} />}
    </>
  );
}

type FormProps = MemberProps & { title: string; lead?: string; begun?: CaseBudget; keys?: Values };

function BudgetForm({ title, lead, begun, keys, ...props }: FormProps): ReactElement {
  const { memberId, records } = props;
  const [today, standards] = [useToday(), useStandards()];
  const month = begun?.month ?? monthOf(today);
  const served = useServedGroups(records, month);
  const group = begun?.group ?? (served.length === 1 ? served[0] : undefined);
  const usual = !begun && versionIn({ group, month }, records);
  const entries = {
    ...startingEntries(records, today, begun?.entries),
    ...(usual && { months: usualMonths(usual) }),
  };
  const liveOf = (values: Values): ReturnType<typeof findLive> =>
    findLive(values, versionIn(values, records), records, standards);
  return (
    <CommandForm
      {...{ title, lead, records }}
      command={saveBudget}
      initial={{ memberId, ...keys, group, month, entries }}
      toInput={(values) => ({ ...values, entries: liveOf(values)?.entries ?? values.entries })}
      back={begun ? budgetPath(memberId, begun.id) : casePath(memberId, BUDGETS_TAB)}
      next={({ result }) => budgetPath(memberId, result.id)}
      aside={(_, values) => {
        const live = liveOf(values);
        return (
          <>
            <Panel title="Outcome">
              {live ? (
                <Outcome {...live} />
              ) : (
                <Text size="sm" c="dimmed">
                  Choose a coverage group and a month.
                </Text>
              )}
            </Panel>
            {live && <MonthFacts {...props} live={live} />}
          </>
        );
      }}
    >
      <BudgetFields {...props} />
    </CommandForm>
  );
}

const budgetIn = ({ records, recordId = '' }: MemberProps): CaseBudget =>
  records.get(caseBudgetKind, recordId);

export const NewBudgetForm = (props: MemberProps): ReactElement => (
  <BudgetForm {...props} title="Work out a budget" />
);

export function ContinueBudgetForm(props: MemberProps): ReactElement {
  const begun = budgetIn(props);
  return (
    <BudgetForm
      {...props}
      title="Change the budget"
      begun={begun}
      keys={{ id: begun.id, redoes: begun.redoes }}
    />
  );
}

export function RedoBudgetForm(props: MemberProps): ReactElement {
  const begun = budgetIn(props);
  const lead = "This makes a new budget from the case's facts as they are now. The old one stays as it is.";
  return (
    <BudgetForm {...props} title="Redo the budget" lead={lead} begun={begun} keys={{ redoes: begun.id }} />
  );
}

export function CompleteBudgetForm(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const [budget, standards] = [budgetIn(props), useStandards()];
  const version = findVersionFor(records, budget.group, budget.month);
  const sheet = version && sheetOn(version, budget, records, standards);
  return (
    <CommandForm
      title="Complete the budget"
      lead={`${budgetName(budget, records)}. Once it is complete it never changes, and a decision can rest on it.`}
      submitLabel="Complete it"
      command={completeBudget}
      records={records}
      initial={{ memberId, id: budget.id }}
      back={budgetPath(memberId, budget.id)}
      aside={() =>
        sheet && (
          <Panel title="Lines">
            <SheetView sheet={sheet} />
          </Panel>
        )
      }
    >
      {sheet?.outcome && <Outcome sheet={sheet} hidesCautions />}
      {sheet && needsConfirming(sheet) && (
        <CheckField name="isConfirmed" label="Every post-eligibility section is done" />
      )}
    </CommandForm>
  );
}

export function DiscardBudgetForm(props: MemberProps): ReactElement {
  const { memberId, records, recordId: id = '' } = props;
  return (
    <CommandForm
      title="Discard the budget"
      lead="It stays in the history."
      submitLabel="Discard it"
      command={discardBudget}
      records={records}
      initial={{ memberId, id }}
      back={budgetPath(memberId, id)}
      next={() => casePath(memberId, BUDGETS_TAB)}
    >
      <Text>{budgetName(budgetIn(props), records)}</Text>
    </CommandForm>
  );
}
