import { findLocality } from '@shared/kernel/localities';
import { PackId, PROGRAMS } from '@shared/kernel/packs';
import { type ReactElement, useEffect, useRef } from 'react';
import {
  AddressFields,
  ChecksField,
  LocalityField,
  Row,
  TextField,
  textOf,
  useFormState,
  valueIn,
} from './form';

const PROGRAM_CHOICES = PROGRAMS.map(({ id, label }) => ({ value: id, label }));

export const ProgramsField = ({ name }: { name: string }): ReactElement => (
  <ChecksField name={name} label="Programs that this office works" choices={PROGRAM_CHOICES} />
);

/** `prefix` is where the form holds the office. A county in another state takes the address with it, and a new office's programs. */
export function OfficeFields({ prefix = '', isNew }: { prefix?: string; isNew?: boolean }): ReactElement {
  const { values, change } = useFormState();
  const state = findLocality(textOf(valueIn(values, `${prefix}locality`)))?.state;
  const known = useRef(state ?? 'VA');
  useEffect(() => {
    if (!state || state === known.current) return;
    known.current = state;
    const programs = [PROGRAMS.find(({ pack }) => pack === state)?.id];
    change({ [`${prefix}address.state`]: state, ...(isNew && { [`${prefix}programs`]: programs }) });
  }, [state, prefix, isNew, change]);
  return (
    <>
      <TextField
        name={`${prefix}name`}
        label="Office name"
        hint="Such as Roanoke County Department of Social Services."
      />
      <Row>
        <LocalityField name={`${prefix}locality`} label="County or city" states={PackId.options} />
        <TextField name={`${prefix}phone`} label="Office phone" />
      </Row>
      <AddressFields name={`${prefix}address`} />
    </>
  );
}
