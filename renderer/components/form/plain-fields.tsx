import { Checkbox, NativeSelect, PasswordInput, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { FieldFrame, type FieldProps, inputProps } from './field-frame';
import { textOf, useField } from './form-state';

/** An `isOptional` field is null while empty. */
export function TextField(props: FieldProps & { isOptional?: boolean }): ReactElement {
  const field = useField(props.name);
  return (
    <FieldFrame field={field} share={props.share}>
      <TextInput
        {...inputProps(props, field)}
        value={textOf(field.value)}
        onChange={({ currentTarget: { value } }) =>
          field.set(props.isOptional && !value.trim() ? null : value)
        }
      />
    </FieldFrame>
  );
}

export function LongTextField(props: FieldProps): ReactElement {
  const field = useField(props.name);
  return (
    <FieldFrame field={field} share={props.share}>
      <Textarea
        {...inputProps(props, field)}
        rows={3}
        resize="vertical"
        value={textOf(field.value)}
        onChange={({ currentTarget }) => field.set(currentTarget.value)}
      />
    </FieldFrame>
  );
}

export function SecretField(props: FieldProps): ReactElement {
  const field = useField(props.name);
  return (
    <FieldFrame field={field} share={props.share}>
      <PasswordInput
        {...inputProps(props, field)}
        aria-invalid={field.refusal !== undefined}
        visibilityToggleButtonProps={{ 'aria-label': 'Show what is typed', tabIndex: 0 }}
        value={textOf(field.value)}
        onChange={({ currentTarget }) => field.set(currentTarget.value)}
      />
    </FieldFrame>
  );
}

export function CheckField(props: FieldProps): ReactElement {
  const field = useField(props.name);
  return (
    <Checkbox
      {...inputProps(props, field)}
      aria-invalid={field.refusal !== undefined}
      checked={field.value === true}
      onChange={({ currentTarget }) => field.set(currentTarget.checked)}
    />
  );
}

type OptionalProps = { name: string; label: string; blank: unknown; children: ReactNode };

/** A part of the record that is either null or filled in, such as a spouse. */
export function OptionalPart({ name, label, blank, children }: OptionalProps): ReactElement {
  const field = useField(name);
  return (
    <>
      <Checkbox
        label={label}
        checked={Boolean(field.value)}
        error={field.refusal?.message}
        onChange={({ currentTarget }) => field.set(currentTarget.checked ? blank : null)}
      />
      {Boolean(field.value) && children}
    </>
  );
}

export type Choice = { value: string; label: string };

export const choicesOf = (labels: Readonly<Record<string, string>>): Choice[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

/** Any number from a short list, kept in the list's order. */
export function ChecksField({ choices, name, label }: FieldProps & { choices: Choice[] }): ReactElement {
  const field = useField(name);
  return (
    <Checkbox.Group
      label={label}
      error={field.refusal?.message}
      value={Array.isArray(field.value) ? field.value : []}
      onChange={(chosen) =>
        field.set(choices.map(({ value }) => value).filter((value) => chosen.includes(value)))
      }
    >
      <Stack gap={6} mt={4}>
        {choices.map((choice) => (
          <Checkbox key={choice.value} {...choice} />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}

type ChoiceProps = FieldProps & { choices: Choice[]; none?: string; onChoose?(value: string | null): void };

/** For a short list. `none` names the choice of nothing, where that is allowed. */
export function ChoiceField({ choices, none, onChoose, ...props }: ChoiceProps): ReactElement {
  const field = useField(props.name);
  const blank = none !== undefined || !field.value ? [{ value: '', label: none ?? 'Choose…' }] : [];
  return (
    <FieldFrame field={field} share={props.share}>
      <NativeSelect
        {...inputProps(props, field)}
        data={[...blank, ...choices]}
        value={textOf(field.value)}
        onChange={({ currentTarget: { value } }) => {
          field.set(value || null);
          onChoose?.(value || null);
        }}
      />
    </FieldFrame>
  );
}
