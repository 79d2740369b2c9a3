import { SegmentedControl } from '@mantine/core';
import { exampleOfText, type Place } from '@shared/features/wording';
import { specimen } from '@shared/letters/specimen';
import { hasForms } from '@shared/letters/template';
import { type ReactElement, useState } from 'react';
import { useOffice, useReference, useToday } from '../../components/session';
import { TemplatePreview } from '../../components/template-editor';

export function TextPreview({ place, words }: { place: Place; words: string }): ReactElement {
  const [count, setCount] = useState('Several');
  const today = useToday();
  const content = exampleOfText(useReference(), place, words, today, count === 'One' && hasForms(words));
  const choice = (
    <SegmentedControl
      size="xs"
      aria-label="How many"
      data={['One', 'Several']}
      value={count}
      onChange={setCount}
    />
  );
  return (
    <TemplatePreview document={specimen(content, useOffice(), today)} choices={hasForms(words) && choice} />
  );
}
