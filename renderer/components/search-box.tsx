import { TextInput, type TextInputProps } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { ReactElement } from 'react';

type Props = Pick<TextInputProps, 'size' | 'flex' | 'mb' | 'autoFocus' | 'onKeyDown'> & {
  label: string;
  placeholder: string;
  value: string;
  onChange(value: string): void;
};

/** Narrows the list beneath it. */
export const SearchBox = ({ label, onChange, ...shown }: Props): ReactElement => (
  <TextInput
    flex="0 1 340px"
    maw={340}
    {...shown}
    aria-label={label}
    leftSection={<IconSearch size={16} />}
    onChange={({ currentTarget }) => onChange(currentTarget.value)}
  />
);
