import { findLocality, localitiesOn, localityLabel, stateOf } from '@shared/kernel/localities';
import type { PackId } from '@shared/kernel/packs';
import type { ReactElement } from 'react';
import { useOffice } from '../session';
import type { FieldProps } from './field-frame';
import { textOf, useFormState, valueIn } from './form-state';
import { Row } from './layout';
import { TextField } from './plain-fields';
import { SearchField } from './search-field';

/** A new address starts in the state of the office's county. */
export const useBlankAddress = (): { state: string } => ({ state: stateOf(useOffice().locality) });

export function AddressFields({ name }: { name: string }): ReactElement {
  return (
    <>
      <Row>
        <TextField name={`${name}.line1`} label="Street or box" share={2.2} />
        <TextField name={`${name}.line2`} label="Apartment or room" />
      </Row>
      <Row>
        <TextField name={`${name}.city`} label="City" share={1.7} />
        <TextField name={`${name}.state`} label="State" share={0.4} />
        <TextField name={`${name}.zip`} label="ZIP code" />
      </Row>
    </>
  );
}

export function LocalityField({
  states,
  ...props
}: FieldProps & { states: readonly PackId[] }): ReactElement {
  const { today, values } = useFormState();
  const chosen = findLocality(textOf(valueIn(values, props.name)));
  // A locality that has ended stays on the records that already name it.
  const codes = new Set([
    ...localitiesOn(today, states).map(({ code }) => code),
    ...(chosen ? [chosen.code] : []),
  ]);
  return (
    <SearchField {...props} choices={[...codes].map((value) => ({ value, label: localityLabel(value) }))} />
  );
}
