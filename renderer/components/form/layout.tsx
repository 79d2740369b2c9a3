import { Group, Stack } from '@mantine/core';
import { type ReactElement, type ReactNode, type Ref, useEffect, useRef } from 'react';
import classes from './form.module.css';
import { isFilled, useFormState } from './form-state';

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

type FoldProps = {
  title: string;
  hint?: string;
  fields: string[];
  isExpected?: boolean;
  children: ReactNode;
};

type DisclosureProps = Pick<FoldProps, 'title' | 'hint' | 'children'> & { ref?: Ref<HTMLDetailsElement> };

/** A section that is closed until it is wanted. */
export function Disclosure({ ref, title, hint, children }: DisclosureProps): ReactElement {
  return (
    <details ref={ref} className={classes.fold}>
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

/** A rare section. It opens when it `isExpected`, one of its `fields` is filled, or any field in it is refused. */
export function Fold({ title, hint, fields, isExpected, children }: FoldProps): ReactElement {
  const { values } = useFormState();
  const fold = useRef<HTMLDetailsElement>(null);
  const isNeeded = isExpected || fields.some((name) => isFilled(values, name));
  useEffect(() => {
    if (fold.current && isNeeded) fold.current.open = true;
  }, [isNeeded]);
  useEffect(() => {
    if (fold.current?.querySelector('[aria-invalid=true], [role=alert]')) fold.current.open = true;
  });
  return (
    <Disclosure ref={fold} title={title} hint={hint}>
      {children}
    </Disclosure>
  );
}

/** A field that only sometimes applies. It is emptied when it goes, so that nothing unseen is saved. */
export function OnlyIf({
  is,
  field,
  children,
}: {
  is: boolean;
  field: string;
  children: ReactNode;
}): ReactNode {
  const { change } = useFormState();
  const was = useRef(is);
  useEffect(() => {
    if (was.current && !is) change({ [field]: undefined });
    was.current = is;
  }, [is, field, change]);
  return is && children;
}

/** A form's buttons. They leave the focus in its field, whose message would move them from under the pointer. */
export const Actions = ({ children }: { children: ReactNode }): ReactElement => (
  <Group gap="xs" onMouseDown={(event) => event.preventDefault()}>
    {children}
  </Group>
);
