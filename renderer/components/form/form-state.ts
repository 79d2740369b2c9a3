import type { Day } from '@shared/kernel/calendar';
import { valueAt, withValue } from '@shared/kernel/paths';
import { type Finding, INPUT_RULE, type Offer } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import { createContext, use, useEffect } from 'react';

/** A form holds what its command takes. Where typed text cannot be read, it holds the text, which is refused. */
export type Values = Record<string, unknown>;

export type FormState = {
  values: Values;
  today: Day;
  refusals: Finding[];
  /** Whether anything has been typed. */
  isBegun: boolean;
  wasSubmitted: boolean;
  /** The fields on screen. A refusal about any other is shown for the form as a whole. */
  fields: ReadonlySet<string>;
  /** The fields that the worker has been in and left. */
  visited: ReadonlySet<string>;
  change(changes: Values): void;
  visit(name: string): void;
  register(name: string): () => void;
  takeOffer(offer: Offer): void;
};

export const FormContext = createContext<FormState | undefined>(undefined);

export function useFormState(): FormState {
  const form = use(FormContext);
  if (!form) throw new Error('A field needs a form around it');
  return form;
}

export const valueIn = (values: Values, name: string): unknown => valueAt(values, name.split('.'));

/** A typed zero is an answer. An empty list and an unticked box are not. */
export function isFilled(values: Values, name: string): boolean {
  const value = valueIn(values, name);
  return Array.isArray(value) ? value.length > 0 : value === 0 || Boolean(value);
}

export const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export const withChanges = (values: Values, changes: Values): Values =>
  Object.entries(changes).reduce(
    (all, [name, value]) => withValue(all, name.split('.'), value) as Values,
    values,
  );

/** For commands that change only the fields that they are told of. */
export const editedFields = (values: Values, initial: Values): string[] =>
  Object.keys({ ...initial, ...values }).filter((name) => !isEqual(values[name], initial[name]));

/** A rule speaks from the first keystroke. Missing or malformed input waits until the worker has left the field. */
export function isShown(
  { field, rule, offer }: Finding,
  { wasSubmitted, isBegun, visited, values }: FormState,
): boolean {
  if (wasSubmitted) return true;
  if (!field) return rule !== INPUT_RULE;
  const value = valueIn(values, field) ?? '';
  const hasValue = value !== '' && value !== false;
  const isAboutTyping = rule === INPUT_RULE || rule.startsWith('ID-');
  return isAboutTyping ? hasValue && visited.has(field) : isBegun && (hasValue || offer !== undefined);
}

export type Field = {
  value: unknown;
  refusal?: Finding;
  set(value: unknown): void;
  leave(): void;
};

export function useField(name: string): Field {
  const form = useFormState();
  const { register } = form;
  useEffect(() => register(name), [register, name]);
  return {
    value: valueIn(form.values, name),
    refusal: form.refusals.find((each) => each.field === name && isShown(each, form)),
    set: (value) => form.change({ [name]: value }),
    leave: () => form.visit(name),
  };
}
