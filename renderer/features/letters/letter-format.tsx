import { Group } from '@mantine/core';
import type { LetterFormat } from '@shared/features/members';
import { LANGUAGES } from '@shared/letters/language';
import type { ReactElement } from 'react';
import { Callout, Tag } from '../../components/tone';

type Props = { format: LetterFormat };

/** Nothing for the usual letter, in English and ordinary print. */
export function FormatTags({
  format: { language, isLargePrint, translateInto },
}: Props): ReactElement | null {
  if (language === 'en' && !isLargePrint && !translateInto) return null;
  return (
    <Group gap={4} mt={2}>
      {language !== 'en' && <Tag>In {LANGUAGES[language]}</Tag>}
      {translateInto && <Tag tone="caution">Needs translation</Tag>}
      {isLargePrint && <Tag>Large print</Tag>}
    </Group>
  );
}

export function TranslationNeeded({ format: { translateInto } }: Props): ReactElement | null {
  if (!translateInto) return null;
  return (
    <Callout tone="caution">
      This letter is in English. Member's language: {translateInto}. Arrange a translation or an interpreter,
      at no cost to the member.
    </Callout>
  );
}
