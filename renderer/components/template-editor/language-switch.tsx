import { SegmentedControl } from '@mantine/core';
import { LANGUAGES, type Language } from '@shared/letters/language';
import type { ReactElement } from 'react';

type Props = { languages: readonly Language[]; value: Language; onChange(language: Language): void };

export function LanguageSwitch({ languages, ...choice }: Props): ReactElement | null {
  if (languages.length < 2) return null;
  const data = languages.map((value) => ({ value, label: LANGUAGES[value] }));
  return <SegmentedControl<Language> size="xs" aria-label="Language" data={data} {...choice} />;
}
