import { ENTRY_MONTH_QUESTION, EXPENSE_TYPES, INCOME_TYPES } from '@shared/features/budget-templates';
import { DEPENDENT_CARE, REPLIES } from '@shared/features/budgets';
import { personsOf } from '@shared/features/cases';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  type Choice,
  ChoiceField,
  choicesOf,
  MoneyField,
  MonthField,
  NumberField,
  OnlyIf,
  Row,
  TextField,
  textOf,
  useFormState,
} from '../../components/form';

export const personChoices = (records: Records): Choice[] =>
  personsOf(records).map(({ id, name }) => ({ value: id, label: name }));

export const typeChoices = (types: Record<string, { label: string }>): Choice[] =>
  Object.entries(types).map(([value, { label }]) => ({ value, label }));

export function ItemFields({ records, isIncome }: { records: Records; isIncome: boolean }): ReactElement {
  const { values } = useFormState();
  return (
    <>
      <Row>
        <ChoiceField
          name="personId"
          label={isIncome ? 'Who gets it' : 'Who pays it'}
          choices={personChoices(records)}
        />
        <ChoiceField
          name="type"
          label="Type"
          choices={typeChoices(isIncome ? INCOME_TYPES : EXPENSE_TYPES)}
          startsHere
        />
      </Row>
      <OnlyIf is={values.type === DEPENDENT_CARE} field="dependentId">
        <ChoiceField name="dependentId" label="Who is cared for" choices={personChoices(records)} />
      </OnlyIf>
      <Row>
        <MoneyField name="amount" label={isIncome ? 'Gross amount a month' : 'Amount a month'} />
        <TextField name="source" label={isIncome ? 'Paid by (optional)' : 'Paid to (optional)'} />
      </Row>
      <Row>
        <MonthField name="from" label="First month" />
        <MonthField name="through" label="Last month (if it ends)" />
      </Row>
    </>
  );
}

export function AnswerFields(): ReactElement {
  const { values } = useFormState();
  const isEntry = values.question === ENTRY_MONTH_QUESTION;
  return (
    <>
      <ChoiceField name="reply" label={textOf(values.words)} choices={choicesOf(REPLIES)} />
      <OnlyIf is={values.reply === 'figure'} field="figure">
        <NumberField name="figure" label="Figure" inHundredths />
      </OnlyIf>
      <MonthField
        name="from"
        label={isEntry ? 'Month' : 'From'}
        hint={isEntry ? 'For any later month it counts as no.' : 'It holds until there is a later answer.'}
      />
    </>
  );
}

export const ExemptionFields = ({ records }: { records: Records }): ReactElement => (
  <>
    <Row>
      <ChoiceField name="personId" label="Whose earnings" choices={personChoices(records)} />
      <MonthField name="from" label="Counting from" />
    </Row>
    <Row>
      <NumberField name="thirty" label="Months left of the $30" startsHere />
      <NumberField name="third" label="Months left of the one-third" />
    </Row>
  </>
);
