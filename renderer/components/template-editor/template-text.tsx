import { Text } from '@mantine/core';
import type { Language } from '@shared/letters/language';
import type { ReactElement } from 'react';

/** A template as it was typed. */
export const TemplateText = ({
  children,
  language,
}: {
  children: string;
  language: Language;
}): ReactElement => (
  <Text size="sm" lang={language} style={{ overflowWrap: 'anywhere', whiteSpace: 'pre-line' }}>
    {children}
  </Text>
);
