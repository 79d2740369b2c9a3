import { Text } from '@mantine/core';
import { isIncomeType } from '@shared/features/budget-templates';
import {
  addItem,
  answerQuestion,
  caseAnswerKind,
  caseItemKind,
  changeItem,
  correctItem,
  exemptionKind,
  setExemption,
  voidFact,
} from '@shared/features/budgets';
import { personsOf } from '@shared/features/cases';
import { monthOf } from '@shared/kernel/calendar';
import type { RecordKind } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { CommandForm, MoneyField, MonthField, Row, type Values } from '../../components/form';
import type { FrameProps } from '../../components/member-command-form';
import { casePath, type MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { AnswerFields, ExemptionFields, ItemFields } from './fact-fields';

export const FACTS_TAB = 'income';

const Frame = ({ memberId, recordId: _, initial, ...form }: FrameProps): ReactElement => (
  <CommandForm {...form} initial={{ ...initial, memberId }} back={casePath(memberId, FACTS_TAB)} />
);

const useStart = ({ records }: MemberProps): Values => ({
  personId: personsOf(records)[0]?.id,
  from: monthOf(useToday()),
});

export const AddIncomeForm = (props: MemberProps): ReactElement => (
  <Frame {...props} title="Add income" command={addItem} initial={useStart(props)}>
    <ItemFields records={props.records} isIncome />
  </Frame>
);

export const AddExpenseForm = (props: MemberProps): ReactElement => (
  <Frame {...props} title="Add an expense" command={addItem} initial={useStart(props)}>
    <ItemFields records={props.records} isIncome={false} />
  </Frame>
);

export function CorrectItemForm(props: MemberProps): ReactElement {
  const { isVoid: _, ...item } = props.records.get(caseItemKind, props.recordId ?? '');
  return (
    <Frame
      {...props}
      title="Correct or end an amount"
      lead="A budget that is complete keeps the old figure until it is redone."
      command={correctItem}
      initial={item}
    >
      <ItemFields records={props.records} isIncome={isIncomeType(item.type)} />
    </Frame>
  );
}

export function ChangeItemForm(props: MemberProps): ReactElement {
  const { records, recordId: id = '' } = props;
  return (
    <Frame
      {...props}
      title="The amount changed"
      lead={`${caseItemKind.describe(records.get(caseItemKind, id), records)}. Earlier months keep this amount.`}
      command={changeItem}
      initial={{ id, from: monthOf(useToday()) }}
    >
      <Row>
        <MoneyField name="amount" label="New amount a month" />
        <MonthField name="from" label="First month" />
      </Row>
    </Frame>
  );
}

export function AnswerForm(props: MemberProps): ReactElement {
  const { question, words } = props.records.get(caseAnswerKind, props.recordId ?? '');
  const initial = { question, words, from: monthOf(useToday()) };
  return (
    <Frame {...props} title="Answer again" command={answerQuestion} initial={initial}>
      <AnswerFields />
    </Frame>
  );
}

export const ExemptionForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="Enter exemption months"
    lead="Each month that passes uses one up. After a break in earnings, enter what is left again."
    command={setExemption}
    initial={useStart(props)}
  >
    <ExemptionFields records={props.records} />
  </Frame>
);

export function VoidFactForm(props: MemberProps): ReactElement {
  const { records, recordId: id = '' } = props;
  const kinds: RecordKind[] = [caseItemKind, caseAnswerKind, exemptionKind];
  const kind = kinds.find((each) => records.find(each, id));
  return (
    <Frame
      {...props}
      title={voidFact.title}
      lead="It stays in the history."
      submitLabel="Void it"
      command={voidFact}
      initial={{ id }}
    >
      <Text>{kind?.describe(records.get(kind, id), records)}</Text>
    </Frame>
  );
}
