import { Text } from '@mantine/core';
import { findParagraph } from '@shared/features/wording';
import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { TextLink } from '../../components/links';
import { useReference, useToday } from '../../components/session';
import { paragraphPath } from '../wording';

const OPENING_LENGTH = 60;

const linesOf = (records: RecordReader, key: string, today: Day): string[] =>
  (findParagraph(records, key, today)?.template ?? '').split('\n').filter(Boolean);

const unmarked = (line: string): string => line.replace(/^# /, '').replace(/^- /, '• ');

/** A paragraph's key with its first words. */
export function openingOf(records: RecordReader, key: string, today: Day): string {
  const words = unmarked(linesOf(records, key, today)[0] ?? '');
  return `${key}: ${words.length > OPENING_LENGTH ? `${words.slice(0, OPENING_LENGTH).replace(/ \S*$/, '')}…` : words}`;
}

/** Today's words. */
export function ParagraphWords({ name }: { name: string }): ReactElement {
  const lines = linesOf(useReference(), name, useToday());
  return (
    <div>
      <Text size="sm" c="dimmed">
        <TextLink to={paragraphPath(name)}>Paragraph {name}</TextLink>
      </Text>
      {[...lines.entries()].map(([place, line]) => (
        <Text
          key={place}
          size="sm"
          fw={line.startsWith('# ') ? 700 : undefined}
          style={{ overflowWrap: 'anywhere' }}
        >
          {unmarked(line)}
        </Text>
      ))}
    </div>
  );
}
