import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { detailOf, type Line, titleOf } from './ledger-lines';

export const What = ({ line }: { line: Line }): ReactElement => (
  <>
    {titleOf(line)}{' '}
    <Text span inherit c="dimmed">
      {detailOf(line)}
    </Text>
  </>
);
