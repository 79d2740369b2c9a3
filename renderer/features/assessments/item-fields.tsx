import { Button } from '@mantine/core';
import { answersOn, type Item, type ItemSection, type ListName } from '@shared/features/assessments';
import { isDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  DateField,
  type FieldProps,
  Section,
  TextField,
  textOf,
  useFormState,
  valueIn,
} from '../../components/form';
import { useReference } from '../../components/session';
import classes from './assessments.module.css';

const nameOf = ({ key }: Item): string => `answers.${key}`;

/** The answers of the assessment's date. Each begins with its code, so that typing the code from the paper picks it. */
export function AnswerField({
  list,
  ...props
}: FieldProps & { list: ListName; none?: string }): ReactElement {
  const { values, today } = useFormState();
  const [date, entered] = [textOf(values.date), textOf(valueIn(values, props.name))];
  const choices = answersOn(useReference(), list, isDay(date) ? date : today)
    .filter(({ isOffered }) => isOffered)
    .map(({ code, label }) => ({
      value: code,
      label: label.startsWith(code) ? label : `${code} · ${label}`,
    }));
  const isInvalid = entered !== '' && !choices.some(({ value }) => value === entered);
  const invalid = isInvalid ? [{ value: entered, label: `${entered} (not valid)` }] : [];
  return <ChoiceField {...props} choices={[...invalid, ...choices]} />;
}

function ItemField({ item, isFaulty }: { item: Item; isFaulty: boolean }): ReactElement {
  const label = `${isFaulty ? '** ' : ''}${item.label}${item.isOptional ? ' (optional)' : ''}`;
  const props = { name: nameOf(item), label };
  if (item.list) return <AnswerField {...props} list={item.list} none="" />;
  return item.isDate ? <DateField {...props} kind="past" /> : <TextField {...props} isOptional />;
}

/** With fewer, the button would save no work. */
const MANY_QUESTIONS = 4;

/** `faulty` are the keys of the items that the turnaround document marks. */
export function ItemFields({ section, faulty }: { section: ItemSection; faulty: string[] }): ReactElement {
  const { values, change } = useFormState();
  const questions = section.items.filter(({ list }) => list === 'yesNo').map(nameOf);
  const open = questions.filter((name) => !valueIn(values, name));
  return (
    <Section title={section.title}>
      <div className={classes.items}>
        {section.items.map((item) => (
          <ItemField key={item.key} item={item} isFaulty={faulty.includes(item.key)} />
        ))}
      </div>
      {questions.length >= MANY_QUESTIONS && (
        <div>
          <Button
            variant="subtle"
            size="compact-sm"
            aria-label={`Answer the rest with No: ${section.title}`}
            onClick={() => change(Object.fromEntries(open.map((name) => [name, 'N'])))}
          >
            Answer the rest with No
          </Button>
        </div>
      )}
    </Section>
  );
}
