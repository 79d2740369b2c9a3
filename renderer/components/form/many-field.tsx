import { MultiSelect, Pill } from '@mantine/core';
import type { ReactElement } from 'react';
import { FieldFrame, type FieldProps, inputProps } from './field-frame';
import { useField } from './form-state';
import type { Choice } from './plain-fields';
import { matching } from './search-field';

/** Any number from a long list: type any part of a label. `none` says what it means to choose nothing. */
export function ManyField({
  choices,
  none,
  ...props
}: FieldProps & { choices: Choice[]; none: string }): ReactElement {
  const field = useField(props.name);
  const chosen: string[] = Array.isArray(field.value) ? field.value : [];
  return (
    <FieldFrame field={field} share={props.share}>
      <MultiSelect
        {...inputProps(props, field)}
        data={choices}
        value={chosen}
        onChange={field.set}
        placeholder={chosen.length === 0 ? none : undefined}
        searchable
        openOnFocus={false}
        // Mantine's own can be removed only with the mouse, or last first.
        renderPill={({ option, value, onRemove }) => (
          <Pill
            size="md"
            fz="sm"
            withRemoveButton
            onRemove={onRemove}
            removeButtonProps={{
              tabIndex: 0,
              'aria-hidden': false,
              'aria-label': `Remove ${option?.label ?? value}`,
            }}
          >
            {option?.label ?? value}
          </Pill>
        )}
        selectFirstOptionOnChange
        filter={({ search }) => matching(choices, search).filter(({ value }) => !chosen.includes(value))}
        nothingFoundMessage="Nothing else on file matches this."
        comboboxProps={{ keepMounted: false, withinPortal: false }}
      />
    </FieldFrame>
  );
}
