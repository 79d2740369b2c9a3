import { type Person, personsOf, RELATIONSHIPS } from '@shared/features/cases';
import type { RecordReader } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { ChecksField, type Choice, ChoiceField, type FieldProps } from '../../components/form';

/** Without `among`, all who are or have been in the household. */
type Props = FieldProps & { records: RecordReader; among?: readonly Person[] };

const personChoices = (persons: readonly Person[]): Choice[] =>
  persons.map(({ id, name, relationship }) => ({
    value: id,
    label: relationship === 'self' ? name : `${name} (${RELATIONSHIPS[relationship].toLowerCase()})`,
  }));

/** Holds one person's id. `none` names the choice of nobody, where that is allowed. */
export function PersonChooser({
  records,
  among = personsOf(records),
  ...props
}: Props & { none?: string }): ReactElement {
  return <ChoiceField {...props} choices={personChoices(among)} />;
}

/** Holds a list of persons' ids. */
export function PersonsChooser({ records, among = personsOf(records), ...props }: Props): ReactElement {
  return <ChecksField {...props} choices={personChoices(among)} />;
}
