import { ActionIcon, Button } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { FindingCallout } from '../findings';
import classes from './form.module.css';
import { FIRST_FIELD } from './form-element';
import { useField } from './form-state';
import { Row } from './layout';

type Props = {
  name: string;
  noun: string;
  blank: unknown;
  /** For items of more than one row: each is a group with this title and its number. */
  title?: string;
  children(name: string, number: number): ReactNode;
};

/** Items that the worker adds and removes, such as employers. */
export function ListField({ name, noun, blank, title, children }: Props): ReactElement {
  const { value, set, refusal } = useField(name);
  const [list, addButton] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  const items: unknown[] = Array.isArray(value) ? value : [];

  function add(): void {
    flushSync(() => set([...items, blank]));
    list.current?.children[items.length]?.querySelector<HTMLElement>(FIRST_FIELD)?.focus();
  }

  const removeButton = (place: number): ReactElement => (
    <ActionIcon
      {...(title ? { pos: 'absolute', top: -2, right: 0 } : { mt: 27 })}
      variant="subtle"
      color="gray"
      aria-label={`Remove ${noun} ${place + 1}`}
      onClick={() => {
        set(items.toSpliced(place, 1));
        addButton.current?.focus();
      }}
    >
      <IconX size={16} />
    </ActionIcon>
  );
  return (
    <div ref={list} className={classes.list}>
      {[...items.keys()].map((place) =>
        title ? (
          <fieldset key={place} className={classes.item}>
            <legend>{`${title} ${place + 1}`}</legend>
            {children(`${name}.${place}`, place + 1)}
            {removeButton(place)}
          </fieldset>
        ) : (
          <Row key={place}>
            {children(`${name}.${place}`, place + 1)}
            {removeButton(place)}
          </Row>
        ),
      )}
      {refusal && <FindingCallout finding={refusal} tone="problem" />}
      {/* As with a form's own buttons: a field that is left may show a message, and move this from under the pointer. */}
      <div>
        <Button
          ref={addButton}
          variant="subtle"
          size="compact-sm"
          leftSection={<IconPlus size={14} />}
          onMouseDown={(event) => event.preventDefault()}
          onClick={add}
        >
          Add {noun}
        </Button>
      </div>
    </div>
  );
}
