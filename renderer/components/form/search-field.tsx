import { Combobox, TextInput, useCombobox } from '@mantine/core';
import { INPUT_RULE } from '@shared/kernel/refusal';
import { fold } from '@shared/kernel/text';
import { type ReactElement, useEffect, useId, useState } from 'react';
import { FieldFrame, type FieldProps, inputProps } from './field-frame';
import { textOf, useField } from './form-state';
import type { Choice } from './plain-fields';

const MOST_LISTED = 200;
const NO_MATCH = 'Nothing in the list matches this.';

const searchable = (text: string): string => fold(text).replace(/\p{Pd}/gu, '');

/** Whether every word typed is some part of the text, accents and hyphens aside. */
export function matchesWords(text: string, typed: string): boolean {
  return searchable(typed)
    .split(/\s+/)
    .every((word) => searchable(text).includes(word));
}

/** Those that begin with what is typed come first. */
export function matching(choices: Choice[], typed: string): Choice[] {
  const begins = ({ label }: Choice): number =>
    Number(searchable(label).startsWith(searchable(typed.trim())));
  return choices
    .filter(({ label }) => matchesWords(label, typed))
    .sort((a, b) => begins(b) - begins(a))
    .slice(0, MOST_LISTED);
}

type Props = FieldProps & { choices: Choice[]; placeholder?: string };

/**
 * For a long list: type any part of a label. The form holds the best match from the first letter on, so no way
 * of leaving the field loses it. Text that matches nothing is held as typed, for the command to judge.
 */
export function SearchField({ choices, placeholder = 'Type to search', ...props }: Props): ReactElement {
  const field = useField(props.name);
  const [typed, setTyped] = useState<string>();
  const listId = useId();
  const list = useCombobox({ onDropdownClose: () => list.resetSelectedOption() });
  const { selectFirstOption, resetSelectedOption } = list;
  useEffect(
    () => void (typed ? selectFirstOption() : resetSelectedOption()),
    [typed, selectFirstOption, resetSelectedOption],
  );
  const listed = matching(choices, typed ?? '');
  const chosen = choices.find(({ value }) => value === field.value);
  const refusal =
    field.refusal && field.value && !chosen ? { rule: INPUT_RULE, message: NO_MATCH } : field.refusal;
  const settle = (): void => {
    setTyped(undefined);
    list.closeDropdown();
  };
  return (
    <FieldFrame field={field} share={props.share}>
      <Combobox
        store={list}
        keepMounted={false}
        withinPortal={false}
        position="bottom-start"
        onOptionSubmit={(value) => {
          field.set(value);
          settle();
        }}
      >
        <Combobox.Target withExpandedAttribute aria-controls={list.dropdownOpened ? listId : undefined}>
          <TextInput
            {...inputProps(props, { ...field, refusal })}
            placeholder={placeholder}
            rightSection={<Combobox.Chevron />}
            rightSectionPointerEvents="none"
            value={typed ?? chosen?.label ?? textOf(field.value)}
            onChange={({ currentTarget: { value: text } }) => {
              setTyped(text);
              field.set(text.trim() ? (matching(choices, text)[0]?.value ?? text) : null);
              list.openDropdown();
            }}
            onFocus={({ currentTarget }) => currentTarget.select()}
            onClick={() => list.openDropdown()}
            onKeyDown={({ key }) => key === 'Tab' && list.dropdownOpened && list.clickSelectedOption()}
            onBlur={() => {
              settle();
              field.leave();
            }}
          />
        </Combobox.Target>
        <Combobox.Dropdown hidden={listed.length === 0} miw="min(22rem, 70vw)">
          <Combobox.Options
            id={listId}
            aria-label={`Choices for ${props.label}`}
            mah={220}
            tabIndex={-1}
            style={{ overflowY: 'auto' }}
          >
            {listed.map(({ value, label }) => (
              <Combobox.Option key={value} value={value} active={value === field.value}>
                {label}
              </Combobox.Option>
            ))}
          </Combobox.Options>
        </Combobox.Dropdown>
      </Combobox>
    </FieldFrame>
  );
}
