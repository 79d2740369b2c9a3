import {
  findWhyUnreadable,
  linesOf,
  OPERATORS,
  Operator,
  type Section,
  type Version,
} from '@shared/features/budget-templates';
import type { ReactElement } from 'react';
import { type Choice, ChoiceField, ListField, TextField, useFormState, valueIn } from '../../components/form';
import { labelledChoices } from './parts';

export type Place = { version: Version; section: Section; ownKey?: string };

/** The lines that a step may read, its own section's first. One that is chosen stays, for the refusal to explain. */
export function useOperandChoices(
  { version, section, ownKey }: Place,
  operator: Operator,
  name: string,
): Choice[] {
  const { values } = useFormState();
  const number = valueIn(values, 'line.number');
  const reader = {
    section,
    line: { number: typeof number === 'number' ? number : Number.POSITIVE_INFINITY },
  };
  const isOwn = (other: Section): boolean => other.code === section.code;
  return linesOf(version)
    .filter(
      (each) =>
        each.line.key === valueIn(values, name) ||
        (each.line.key !== ownKey && !findWhyUnreadable(each, reader, operator)),
    )
    .sort((a, b) => Number(isOwn(b.section)) - Number(isOwn(a.section)))
    .map(({ section: other, line }) => ({
      value: line.key,
      label: `${isOwn(other) ? '' : `${other.code} `}${line.number} ${line.description}`,
    }));
}

function StepFields({ name, number, ...place }: Place & { name: string; number: number }): ReactElement {
  const { values, change } = useFormState();
  const operator = Operator.safeParse(valueIn(values, `${name}.operator`)).data;
  const operand = operator && OPERATORS[operator].operand;
  const lines = useOperandChoices(place, operator ?? 'AD', `${name}.line`);
  function keepFitting(chosen: string | null): void {
    const takes = OPERATORS[Operator.safeParse(chosen).data ?? 'NA'].operand;
    change({
      ...(takes !== 'line' && { [`${name}.line`]: null }),
      ...(takes !== 'constant' && { [`${name}.constant`]: null }),
    });
  }
  return (
    <>
      <ChoiceField
        name={`${name}.operator`}
        label={`Step ${number}`}
        choices={labelledChoices(OPERATORS).filter(({ value }) => value !== 'TA')}
        onChoose={keepFitting}
      />
      {operand === 'line' && (
        <ChoiceField name={`${name}.line`} label={`Line of step ${number}`} choices={lines} />
      )}
      {operand === 'constant' && (
        <TextField name={`${name}.constant`} label={`Number of step ${number}`} isOptional />
      )}
    </>
  );
}

export const FormulaFields = (place: Place): ReactElement => (
  <ListField name="line.steps" noun="step" blank={{ operator: 'AD' }}>
    {(name, number) => <StepFields {...place} name={name} number={number} />}
  </ListField>
);
