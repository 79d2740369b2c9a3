import { TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { ReactElement } from 'react';

type Props = { label: string; placeholder: string; value: string; onChange(value: string): void };

/** Narrows the list beneath it. */
export const SearchBox = ({ label, onChange, ...shown }: Props): ReactElement => (
  <TextInput
    {...shown}
    aria-label={label}
    leftSection={<IconSearch size={16} />}
    flex="0 1 320px"
    onChange={({ currentTarget }) => onChange(currentTarget.value)}
  />
);
