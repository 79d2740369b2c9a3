import { Group } from '@mantine/core';
import { formatDay } from '@shared/kernel/calendar';
import { LANGUAGES } from '@shared/letters/language';
import type { ReactElement } from 'react';
import { Tag } from '../../components/tone';
import type { LetterText } from './letter-texts';

export function TextTags({
  text: { current, shipped, next, draft, lags },
}: {
  text: LetterText;
}): ReactElement {
  return (
    <Group gap={4}>
      {current && current.text !== shipped && <Tag>{shipped ? 'Changed' : 'Added'}</Tag>}
      {draft && <Tag>Draft</Tag>}
      {next && <Tag tone="caution">{`${current ? 'Changes' : 'Begins'} ${formatDay(next.effective)}`}</Tag>}
      {lags.map(({ language }) => (
        <Tag key={language} tone="caution">
          Check the {LANGUAGES[language]}
        </Tag>
      ))}
    </Group>
  );
}
