import type { ReactElement } from 'react';
import { AddressFields, LocalityField, Row, TextField } from './form';

/** `prefix` is where the form holds the office. */
export function OfficeFields({ prefix = '' }: { prefix?: string }): ReactElement {
  return (
    <>
      <TextField
        name={`${prefix}name`}
        label="Office name"
        hint="Such as Roanoke County Department of Social Services."
      />
      <Row>
        <LocalityField name={`${prefix}locality`} label="County or city" />
        <TextField name={`${prefix}phone`} label="Office phone" />
      </Row>
      <AddressFields name={`${prefix}address`} />
    </>
  );
}
