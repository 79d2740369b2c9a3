import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { FindingCallout } from '../findings';
import { FormContext, isShown, useFormState } from './form-state';
import type { Form } from './use-form';

const FIRST_FIELD = 'input:not([type=hidden], [readonly]), select, textarea, button[type=submit]';
const FIRST_PROBLEM = '[aria-invalid=true], [data-needs-attention] :is(button, input)';

type Props = {
  form: Form;
  label: string;
  isBlocked?: boolean;
  focusesFirst?: boolean;
  onSubmit(): void;
  children: ReactNode;
};

/** Starts in the first field, and after a refused submit goes to the first thing that needs attention. */
export function FormElement({
  form,
  label,
  isBlocked,
  focusesFirst = true,
  onSubmit,
  children,
}: Props): ReactElement {
  const element = useRef<HTMLFormElement>(null);
  const [refusedTries, setRefusedTries] = useState(0);
  useEffect(() => {
    if (!focusesFirst) return;
    const within = element.current;
    const first =
      within?.querySelector<HTMLElement>('[data-autofocus]') ??
      within?.querySelector<HTMLElement>(FIRST_FIELD);
    first?.focus({ preventScroll: true });
  }, [focusesFirst]);
  useEffect(() => {
    if (refusedTries > 0) element.current?.querySelector<HTMLElement>(FIRST_PROBLEM)?.focus();
  }, [refusedTries]);
  return (
    <FormContext value={form}>
      <form
        ref={element}
        aria-label={label}
        noValidate
        // A browser must not remember what is typed here.
        autoComplete="off"
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          form.markSubmitted();
          if (form.refusals.length > 0 || isBlocked) setRefusedTries((tries) => tries + 1);
          else onSubmit();
        }}
      >
        {children}
      </form>
    </FormContext>
  );
}

/** The refusals that no field on screen can show. */
export function FormRefusals(): ReactElement {
  const form = useFormState();
  const unplaced = form.refusals.filter((each) => !form.fields.has(each.field ?? '') && isShown(each, form));
  return (
    <>
      {[...new Map(unplaced.map((each) => [each.message, each])).values()].map((refusal) => (
        <div key={refusal.message} data-needs-attention>
          <FindingCallout finding={refusal} tone="problem" onOffer={form.takeOffer} />
        </div>
      ))}
    </>
  );
}
