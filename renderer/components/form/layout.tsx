import { Stack } from '@mantine/core';
import { type ReactElement, type ReactNode, useState } from 'react';
import classes from './form.module.css';
import { isShown, useFormState, valueIn } from './form-state';

export const Row = ({ children }: { children: ReactNode }): ReactElement => (
  <div className={classes.row}>{children}</div>
);

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <fieldset className={classes.section}>
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

type FoldProps = { title: string; hint?: string; fields: string[]; children: ReactNode };

const isFilled = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/** A rare section. It starts open if any of its `fields` is filled, and opens when one is refused. */
export function Fold({ title, hint, fields, children }: FoldProps): ReactElement {
  const form = useFormState();
  const [isOpen, setOpen] = useState(() => fields.some((name) => isFilled(valueIn(form.values, name))));
  const isRefused = form.refusals.some(
    (each) => isShown(each, form) && fields.some((name) => `${each.field}.`.startsWith(`${name}.`)),
  );
  return (
    <details
      className={classes.fold}
      open={isOpen || isRefused}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        {title}
        {hint && <span>{hint}</span>}
      </summary>
      <Stack gap="xs" mt="xs">
        {children}
      </Stack>
    </details>
  );
}
