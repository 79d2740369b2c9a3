import { Button, Stack } from '@mantine/core';
import { localDay } from '@shared/kernel/calendar';
import { attempt, type Finding, parseOrRefuse } from '@shared/kernel/refusal';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { z } from 'zod';
import { explainFailure } from '../../store';
import { Callout } from '../tone';
import classes from './form.module.css';
import { FormElement, FormRefusals } from './form-element';
import { type Values, withChanges } from './form-state';
import { Actions } from './layout';
import { useForm } from './use-form';
import { useWarnings, Warnings } from './warnings';

type Props = {
  label: string;
  /** Without it, the fields bring their own button. */
  submitLabel?: string;
  initial?: Values;
  check?(values: Values): Finding[];
  /** What the worker must confirm first. */
  warn?(values: Values): Finding[];
  /** What it throws is shown to the worker. */
  onSubmit(values: Values): Promise<void> | void;
  otherActions?: ReactNode;
  /** For a few short fields, which stand on one line with the button. */
  isInline?: boolean;
  children: ReactNode;
};

export function refusalsOf(schema: z.ZodType, values: unknown): Finding[] {
  const outcome = attempt(() => ({ parsed: parseOrRefuse(schema, values) }));
  return outcome.ok ? [] : outcome.refusals;
}

/** A form that holds a secret, asks a question or opens over another form. Nothing typed in it is ever stored. */
export function PlainForm({
  label,
  submitLabel,
  initial = {},
  check,
  warn,
  onSubmit,
  otherActions,
  isInline,
  children,
}: Props): ReactElement {
  const [values, setValues] = useState(initial);
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const warnings = useWarnings(warn?.(values) ?? []);
  const form = useForm({
    values,
    isBegun: true,
    today: localDay(new Date()),
    refusals: check?.(values) ?? [],
    change: (changes) => setValues((current) => withChanges(current, changes)),
  });
  async function submit(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setFailure(undefined);
    try {
      await onSubmit(values);
    } catch (error) {
      setFailure(explainFailure(error));
    }
    setBusy(false);
  }
  const actions = submitLabel && (
    <Actions>
      <Button type="submit" loading={isBusy}>
        {submitLabel}
      </Button>
      {otherActions}
    </Actions>
  );
  return (
    <FormElement form={form} label={label} isBlocked={warnings.isUnconfirmed} onSubmit={submit}>
      <Stack gap="sm">
        {isInline ? (
          <div className={classes.inline}>
            {children}
            {actions}
          </div>
        ) : (
          children
        )}
        <FormRefusals />
        {failure && <Callout tone="problem">{failure}</Callout>}
        <Warnings {...warnings} />
        {!isInline && actions}
      </Stack>
    </FormElement>
  );
}
