import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { FindingText, OfferButton } from '../findings';
import classes from './form.module.css';
import { type Field, useFormState } from './form-state';

export type FieldProps = {
  name: string;
  label: string;
  hint?: ReactNode;
  /** Its share of a row's width. Most fields have 1. */
  share?: number;
  startsHere?: boolean;
};

type InputProps = {
  label: string;
  description: ReactNode;
  error: ReactNode;
  onBlur(): void;
  'data-autofocus'?: true;
};

export function inputProps({ label, hint, startsHere }: FieldProps, { refusal, leave }: Field): InputProps {
  return {
    label,
    description: hint,
    error: refusal && <FindingText finding={refusal} />,
    onBlur: leave,
    ...(startsHere && { 'data-autofocus': true }),
  };
}

type Props = { field: Field; share?: number; isShort?: boolean; children: ReactNode };

/** A field's place in its row, with the way on from its refusal beneath it. */
export function FieldFrame({ field: { refusal }, share = 1, isShort, children }: Props): ReactElement {
  const { takeOffer } = useFormState();
  return (
    <div
      className={classes.field}
      data-short={isShort || undefined}
      style={{ '--share': share } as CSSProperties}
    >
      {children}
      {refusal?.offer && (
        <div style={{ marginTop: 4 }}>
          <OfferButton finding={refusal} onOffer={takeOffer} />
        </div>
      )}
    </div>
  );
}
