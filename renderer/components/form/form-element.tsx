import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { FindingCallout } from '../findings';
import { FormContext, isShown, useFormState } from './form-state';
import type { Form } from './use-form';

export const FIRST_FIELD = 'input:not([type=hidden], [readonly]), select, textarea';
const FIRST_PROBLEM = '[aria-invalid=true], [data-needs-attention] :is(button, input)';

type Props = {
  form: Form;
  label: string;
  isBlocked?: boolean;
  onSubmit(): Promise<void>;
  children: ReactNode;
};

/** Starts in the first field, and after a submit that fails goes to the first thing that needs attention. */
export function FormElement({ form, label, isBlocked, onSubmit, children }: Props): ReactElement {
  const element = useRef<HTMLFormElement>(null);
  const [tries, setTries] = useState(0);
  useEffect(() => {
    const find = (selector: string): HTMLElement | null | undefined =>
      element.current?.querySelector(selector);
    const target = (tries > 0 && find(FIRST_PROBLEM)) || find('[data-autofocus]') || find(FIRST_FIELD);
    target?.focus();
    // What is typed next replaces the old amount, or the wrong passphrase.
    if (target instanceof HTMLInputElement) target.select();
  }, [tries]);
  return (
    <FormContext value={form}>
      <form
        ref={element}
        aria-label={label}
        noValidate
        // A browser must not remember what is typed here.
        autoComplete="off"
        // The Enter that opened a form, pressed twice, must not save it too.
        onKeyDown={(event) => {
          if (event.key === 'Enter' && event.target instanceof HTMLInputElement && !form.isBegun)
            event.preventDefault();
        }}
        onSubmit={async (event) => {
          event.preventDefault();
          event.stopPropagation();
          form.markSubmitted();
          if (form.refusals.length === 0 && !isBlocked) await onSubmit();
          setTries((count) => count + 1);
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
