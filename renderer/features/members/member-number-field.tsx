import { Checkbox, TextInput } from '@mantine/core';
import { formatMemberNumber, isProvisional, provisionalKeyFor } from '@shared/kernel/identifiers';
import { type ReactElement, useState } from 'react';
import { TextField, textOf, useFormState } from '../../components/form';

/** LOC-2: the member ID or, for someone who has only been screened, a provisional key. */
export function MemberNumberField(): ReactElement {
  const number = textOf(useFormState().values.number);
  if (!isProvisional(number)) return <TextField name="number" label="Member ID" />;
  return (
    <TextInput
      label="Member ID"
      variant="filled"
      flex="1 1 11rem"
      readOnly
      value={formatMemberNumber(number)}
    />
  );
}

/** Only for a person who is new, or has not always had an ID. */
export function NoNumberYet({ isNew }: { isNew: boolean }): ReactElement | null {
  const { values, change } = useFormState();
  const [heldKey] = useState(() =>
    [values.number, values.formerNumbers].flat().map(textOf).find(isProvisional),
  );
  if (!isNew && !heldKey) return null;
  const key = heldKey ?? provisionalKeyFor(textOf(values.memberId));
  return (
    <Checkbox
      label="Was screened, and has no ID yet"
      checked={isProvisional(textOf(values.number))}
      onChange={({ currentTarget: { checked } }) => change({ number: checked ? key : '' })}
    />
  );
}
