import { Text } from '@mantine/core';
import { findParagraph } from '@shared/features/wording';
import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { TextLink } from '../../components/links';
import { useIsHeadquarters, useReference, useToday } from '../../components/session';

const OPENING_LENGTH = 60;

const linesOf = (records: RecordReader, key: string, today: Day): string[] =>
  (findParagraph(records, key, today)?.template ?? '').split('\n').filter(Boolean);

const unmarked = (line: string): string => line.replace(/^# /, '').replace(/^- /, '• ');

/** A paragraph's key with its first words. */
export function openingOf(records: RecordReader, key: string, today: Day): string {
  const words = linesOf(records, key, today).map(unmarked).join(' ');
  return `${key}: ${words.length > OPENING_LENGTH ? `${words.slice(0, OPENING_LENGTH).replace(/ \S*$/, '')}…` : words}`;
}

/** Today's words. Only headquarters has the library to go to. */
export function ParagraphWords({ name }: { name: string }): ReactElement {
  const [lines, isHeadquarters] = [linesOf(useReference(), name, useToday()), useIsHeadquarters()];
  const label = `Paragraph ${name}`;
  return (
    <div>
      <Text size="sm" c="dimmed">
        {isHeadquarters ? <TextLink to={`/wording/paragraphs/en/${name}`}>{label}</TextLink> : label}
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
